import { parseForm, validateSubmission } from '@formwright/core/model';
import cases from './submission-cases.json';
import { brief, checkbox, formOf, group, number, rows, text } from './support';

const judge = (definition, data, { plugins, ...options } = {}) =>
  validateSubmission(parseForm(definition, { plugins }), data, options);

describe('the value of each type', () => {
  const options = ['a', 0, false, { value: { id: 1 } }, { value: 'p', children: ['c'] }];
  const table = [
    [
      'text password tel textarea autocomplete mention color',
      {},
      null,
      ['x'],
      { type: [1, true, ['x'], {}] },
    ],
    [
      'email',
      {},
      null,
      ['a@b.co', 'ü@例え.jp'],
      { email: ['a', 'a@', 'a b@c', 'a@b..c', 'a@b@c'], type: [1] },
    ],
    ['url', {}, null, ['https://a.b/c?d'], { url: ['a.b', 'javascript://%0aalert(1)', 'http://'] }],
    ['number slider rate', {}, null, [0, -1.5], { type: ['1', true] }],
    ['integer', {}, null, [0, -3], { type: [1.5, '1'] }],
    ['checkbox switch', {}, false, [true, false], { type: [0, 'true'] }],
    [
      'select radio segmented tree-select',
      { options },
      null,
      ['a', 0, false, { id: 1 }, 'c'],
      { option: ['0', true, { id: 2 }], type: [['a']] },
    ],
    [
      'multiselect checkbox-group chips transfer',
      { options },
      [],
      [['a', 0, { id: 1 }]],
      { option: [['a', 'z']], type: ['a'] },
    ],
    [
      'cascader',
      { options },
      [],
      [['p', 'c'], ['a']],
      { option: [['c'], ['a', 'c']], type: ['p'] },
    ],
    ['tags', { options: ['a'] }, [], [['any']], { type: [[1], 'a'] }],
    [
      'date',
      {},
      null,
      ['2024-02-29'],
      { type: ['2023-02-29', '2024-13-01', '2024-1-1', '2024-01-01T00:00', 5] },
    ],
    ['time', {}, null, ['00:00', '23:59:59'], { type: ['24:00', '9:00', '10:60'] }],
    [
      'datetime',
      {},
      null,
      ['2024-02-29T10:00', '2024-02-29T10:00:30'],
      { type: ['2024-02-29', '2024-02-29T10:00Z'] },
    ],
    [
      'datetime',
      { offset: true },
      null,
      ['2024-02-29T10:00Z', '2024-02-29T10:00:00-05:30'],
      { type: ['2024-02-29T10:00'] },
    ],
    [
      'date-range',
      {},
      [],
      [['2024-01-01', '2024-01-01']],
      { type: [['2024-01-02', '2024-01-01'], ['2024-01-01'], ['2024-01-01', null], '2024-01-01'] },
    ],
    [
      'file',
      { accept: '.txt, image/*', maxSize: 3 },
      null,
      [new File(['abc'], 'A.TXT')],
      { accept: [new File([], 'a.exe')], maxSize: [new File(['abcd'], 'a.txt')], type: ['a.txt'] },
    ],
    ['file', { multiple: true, upload: { url: '/up' } }, [], [[{ id: 1 }]], { type: [{ id: 1 }] }],
    ['hidden json template', {}, null, [0, '', [], { a: [null] }], {}],
  ];
  for (const [types, more, empty, good, bad] of table) {
    for (const type of types.split(' ')) {
      it(`is checked for ${type} ${Object.keys(more)}`, async () => {
        const definition = [{ type, key: 'v', ...more }];
        expect((await judge(definition, {})).value).toEqual({ v: empty });
        for (const v of good)
          expect(await judge(definition, { v })).toEqual({ valid: true, value: { v }, errors: [] });
        for (const [error, values] of Object.entries(bad)) {
          for (const v of values) {
            expect(brief((await judge(definition, { v })).errors))
              .withContext(JSON.stringify(v))
              .toEqual([`v:${error}`]);
          }
        }
      });
    }
  }
});

describe('rules', () => {
  for (const [type, rule, passing, failing] of [
    ['text', { required: true }, [' '], [null, '', undefined]],
    ['checkbox', { required: true }, [false, undefined], []],
    ['checkbox', { requiredTrue: true }, [true], [false, null]],
    ['tags', { required: true }, [['a']], [[]]],
    ['text', { minLength: 2 }, ['ab', ''], ['a', '😀']],
    ['text', { maxLength: 2 }, ['😀😀'], ['abc']],
    ['number', { min: 1 }, [1, null], [0]],
    ['number', { max: 0 }, [0], [0.1]],
    ['date', { min: '2020-01-02' }, ['2020-01-02'], ['2020-01-01']],
    ['time', { max: '10:00' }, ['10:00:00'], ['10:00:01']],
    [
      'datetime',
      { min: '2020-01-01T10:00Z', offset: true },
      ['2020-01-01T05:00-05:00'],
      ['2020-01-01T10:30+01:00'],
    ],
    [
      'date-range',
      { max: '2020-01-02' },
      [['2020-01-01', '2020-01-02']],
      [['2020-01-01', '2020-01-03']],
    ],
    ['text', { pattern: 'a|b' }, ['a', ''], ['ab', 'xa', 'a\n']],
    ['text', { pattern: '(?=.*\\d)(?!.*x)\\p{L}+\\d' }, ['é1'], ['x1', 'ab']],
    ['text', { pattern: '[\\w-.]+\\@x' }, ['a-b@x'], ['a b@x']],
    ['tags', { minItems: 1 }, [['a']], [[], null]],
    ['tags', { maxItems: 1 }, [['a'], []], [['a', 'b']]],
  ]) {
    it(`judge ${JSON.stringify(rule)} on ${type}`, () => {
      const errors = (v) => brief(formOf([{ type, key: 'v', ...rule }], { value: { v } }).errors());
      expect(passing.flatMap(errors)).toEqual([]);
      expect(failing.map(errors)).toEqual(failing.map(() => [`v:${Object.keys(rule)[0]}`]));
    });
  }

  it('give one error for a rule that is there twice', () => {
    const form = formOf([
      { type: 'email', key: 'a', default: 'x', validators: [{ type: 'email', message: 'Mine' }] },
    ]);
    expect(form.errors().map((error) => error.message)).toEqual(['Mine']);
  });

  it('apply only while their "when" holds, and mark the field as required', () => {
    const validators = [
      { type: 'required', when: 'strict' },
      { type: 'min', value: 5, when: 'strict' },
    ];
    const form = formOf([checkbox('strict'), number('n', { validators })], { value: { n: 1 } });
    expect([form.valid(), form.field('n').required()]).toEqual([true, false]);
    form.field('strict').setValue(true);
    expect([brief(form.errors()), form.field('n').required()]).toEqual([['n:min'], true]);
  });

  it('put a form’s error on the child at its path, or on the form when that is hidden', () => {
    const form = formOf({
      validators: [{ type: 'expression', value: 'false', path: ['g', 'a'] }],
      fields: [checkbox('hide'), group('g', [text('a')], { visible: '!hide' })],
    });
    expect([brief(form.field(['g', 'a']).errors()), form.root.errors()]).toEqual([
      ['g.a:expression'],
      [],
    ]);
    form.field('hide').setValue(true);
    expect(brief(form.root.errors())).toEqual(['g.a:expression']);
  });

  it('give a plugin’s validator its argument, params and context, and never an empty value', () => {
    const above = jasmine.createSpy().and.returnValue('Too {{ low }}');
    const validators = [{ type: 'above', value: 2, params: { floor: 'floor' } }];
    const form = formOf([number('floor', { default: 9 }), number('n', { validators })], {
      plugins: [{ validators: { above } }],
      context: 'c',
    });
    expect(form.valid()).toBeTrue();
    form.field('n').setValue(1);
    expect(form.errors()).toEqual([{ path: ['n'], type: 'above', message: 'Too {{ low }}' }]);
    expect(above).toHaveBeenCalledOnceWith(1, {
      argument: 2,
      params: { floor: 9 },
      context: 'c',
      hasField: jasmine.any(Function),
    });
  });

  it('let one validator put several errors on rows', () => {
    const unique = (list) =>
      list.flatMap(({ n }, at) =>
        list.findIndex((row) => row.n === n) < at ? [{ path: [at, 'n'] }] : [],
      );
    const form = formOf([rows('r', [number('n')], { validators: ['unique'] })], {
      plugins: [{ validators: { unique } }],
      value: { r: [{ n: 1 }, { n: 1 }, { n: 1 }] },
    });
    expect(brief(form.errors())).toEqual(['r.1.n:unique', 'r.2.n:unique']);
  });

  it('say how to register a validator that returns a promise', () => {
    const form = formOf([text('a', { default: 'x', validators: ['late'] })], {
      plugins: [{ validators: { late: () => Promise.resolve(false) } }],
    });
    expect(() => form.valid()).toThrowError(/Register it as \{ async/);
  });
});

describe('validateSubmission', () => {
  for (const { name, form, data, options, errors, value } of cases) {
    it(name, async () => {
      const result = await validateSubmission(parseForm(form), data, options);
      expect(result.errors.map(({ path, type }) => ({ path, type }))).toEqual(errors);
      expect(result.valid).toBe(errors.length === 0);
      if (value !== undefined) expect(result.value).toEqual(value);
    });
  }

  it('applies no defaults, at any depth', async () => {
    const definition = [
      text('a', { default: 'x' }),
      rows('r', [number('n', { default: 1, required: true })]),
    ];
    const { value, errors } = await judge(definition, { r: [{}] });
    expect([value, brief(errors)]).toEqual([{ a: null, r: [{ n: null }] }, ['r.0.n:required']]);
  });

  it('refuses data that is not an object', async () => {
    for (const data of [null, undefined, [], 'x', 0]) {
      expect(brief((await judge([text('a')], data)).errors)).toEqual([':type']);
    }
  });

  it('keeps unknown keys only where it is told to', async () => {
    const { value } = await judge([group('open', [], { unknownKeys: 'keep' }), group('shut', [])], {
      id: 1,
      open: { id: 2 },
      shut: { id: 3 },
    });
    expect(value).toEqual({ open: { id: 2 }, shut: {} });
  });

  it('takes read-only fields from the stored record, and computes from those', async () => {
    const definition = [
      checkbox('locked', { readonly: true }),
      number('price', { readonly: 'locked' }),
      number('added', { readonly: true }),
      number('qty'),
      number('total', { computed: 'price * qty' }),
    ];
    const data = { locked: false, price: 1, added: 1, qty: 2 };
    expect(
      (await judge(definition, data, { stored: { locked: true, price: 50, qty: 9 } })).value,
    ).toEqual({ locked: true, price: 50, added: null, qty: 2, total: 100 });
    expect((await judge(definition, data)).value.total).toBe(2);
  });

  it('keeps a stored read-only field when its optional group is left out', async () => {
    const definition = [group('g', [text('fixed', { readonly: true })], { optional: true })];
    const stored = { g: { fixed: 'x' } };
    expect((await judge(definition, {}, { stored })).value).toEqual(stored);
  });

  it('finds the stored row by rowKey, or else by index', async () => {
    const stored = {
      r: [
        { id: 1, price: 10 },
        { id: 2, price: 20 },
      ],
    };
    const prices = async (more) => {
      const { value } = await judge(
        [rows('r', [number('price', { readonly: true })], more)],
        { r: [{ id: 2, price: 0 }, { price: 0 }] },
        { stored },
      );
      return value.r.map((row) => row.price);
    };
    expect([await prices({ rowKey: 'id' }), await prices({})]).toEqual([
      [20, null],
      [10, 20],
    ]);
  });

  it('takes an object option from the definition, not from the client', async () => {
    const plan = {
      type: 'select',
      key: 'plan',
      compareKey: 'id',
      options: [{ value: { id: 1, price: 99 } }],
    };
    const { value } = await judge([plan, number('due', { computed: 'plan.price' })], {
      plan: { id: 1, price: 0 },
    });
    expect(value).toEqual({ plan: { id: 1, price: 99 }, due: 99 });
  });

  it('does not let fields that hide each other excuse each other', async () => {
    const definition = [
      text('a', { visible: 'empty(b)', required: true }),
      text('b', { visible: 'empty(a)', required: true }),
    ];
    const errors = async (data) => brief((await judge(definition, data)).errors);
    expect([await errors({ a: 'x' }), await errors({ a: 'x', b: 'y' })]).toEqual([
      [],
      ['a:required', 'b:required'],
    ]);
  });

  it('demands an entry of a required map', async () => {
    const definition = [{ type: 'map', key: 'm', required: true, item: { type: 'text' } }];
    expect(brief((await judge(definition, { m: {} })).errors)).toEqual(['m:required']);
  });

  it('loads no options', async () => {
    const source = jasmine.createSpy();
    const result = await judge(
      [{ type: 'select', key: 's', options: { source: 's' } }],
      { s: 'any' },
      { plugins: [{ optionSources: { s: source } }] },
    );
    expect([result.valid, source.calls.count()]).toEqual([true, 0]);
  });

  it('awaits async validators, and rejects when one throws', async () => {
    const run = (async) =>
      judge(
        [text('a', { validators: ['free'] })],
        { a: 'x' },
        { plugins: [{ validators: { free: { async } } }] },
      );
    expect(brief((await run(async () => false)).errors)).toEqual(['a:free']);
    await expectAsync(run(() => Promise.reject(new Error('database down')))).toBeRejectedWithError(
      'database down',
    );
  });

  it('takes an async function for an async validator', async () => {
    const plugins = [{ validators: { free: async () => false } }];
    const { errors } = await judge([text('a', { validators: ['free'] })], { a: 'x' }, { plugins });
    expect(brief(errors)).toEqual(['a:free']);
  });

  it('takes 100,000 rows and refuses more, wherever they are', async () => {
    const list = { type: 'array', item: { type: 'number' } };
    const filled = (length) => Array(length).fill(1);
    expect((await judge([{ ...list, key: 'r' }], { r: filled(100_000) })).valid).toBeTrue();
    expect(brief((await judge([{ ...list, key: 'r' }], { r: filled(100_001) })).errors)).toEqual([
      'r:limit',
    ]);
    const { errors } = await judge([{ type: 'array', key: 'r', item: list }], {
      r: [filled(10), filled(99_999)],
    });
    expect(errors.map((it) => it.type)).toEqual(['limit']);
  });

  it('refuses data that nests too deeply', async () => {
    const nest = (depth) => JSON.parse('{"n":'.repeat(depth) + '{}' + '}'.repeat(depth));
    const recursive = {
      definitions: { n: group('n', [{ type: 'ref', ref: 'n' }]) },
      fields: [{ type: 'ref', ref: 'n' }],
    };
    const types = async (definition, depth) =>
      (await judge(definition, nest(depth))).errors.map((it) => it.type);
    expect([await types(recursive, 64), await types(recursive, 65)]).toEqual([[], ['limit']]);
    expect(await types([{ type: 'json', key: 'n' }], 50_000)).toEqual(['limit']);
  });

  for (const pattern of ['(a+)+b', '(?=(a|a)*$).*b', 'a*a*a*a*a*b']) {
    it(`gives up on the catastrophic pattern ${pattern}, in any number of rows`, async () => {
      const definition = [{ type: 'array', key: 'r', item: { type: 'text', pattern } }];
      const { errors } = await judge(definition, { r: Array(2000).fill(`${'a'.repeat(5000)}!`) });
      expect(errors.length).toBe(2000);
      expect(errors[0]).toEqual({
        path: ['r', 0],
        type: 'pattern',
        message: 'This value could not be checked',
      });
    });
  }

  it('bounds matches() in the same way', async () => {
    const { value } = await judge(
      [text('a'), checkbox('b', { computed: "matches(a, '(a+)+b')" })],
      { a: 'a'.repeat(99) },
    );
    expect(value.b).toBeFalse();
  });
});
