import { createForm, parseForm } from '@formwright/core/model';
import { detectDialects, ImportError, importForm } from '@formwright/import';
import fc from 'fast-check';

const input = (id, more = {}) => ({ type: 'INPUT', id, ...more });
const fieldOf = (control) => importForm([{ id: 'a', ...control }]).definition.fields[0];
const formOf = (controls, value?) =>
  createForm(parseForm(importForm(controls).definition), { value });
const notesOf = (controls, options?) =>
  importForm(controls, options).notes.map((note) => note.path.join('.'));
const errorsOf = (form) => form.errors().map(({ path, type }) => `${path.join('.')}:${type}`);

describe('importing ng-dynamic-forms', () => {
  const options = [
    { value: 0, label: 'Zero' },
    { value: 'x', label: 'X', disabled: true },
  ];
  for (const [control, expected] of [
    [
      {
        type: 'INPUT',
        label: 'A',
        hint: 'h',
        prefix: '$',
        value: 'v',
        readOnly: true,
        maxLength: 3,
        autoComplete: 'off',
        labelTooltip: 't',
      },
      {
        type: 'text',
        label: 'A',
        hint: 'h',
        prefix: '$',
        default: 'v',
        readonly: true,
        maxLength: 3,
        autocomplete: 'off',
        help: 't',
      },
    ],
    [
      { type: 'INPUT', inputType: 'number', step: 2, value: '4' },
      { type: 'number', step: 2, default: 4 },
    ],
    [{ type: 'INPUT', inputType: 'datetime-local' }, { type: 'datetime' }],
    [
      { type: 'INPUT', inputType: 'range', max: 5 },
      { type: 'slider', min: 0, max: 5, step: 1 },
    ],
    [
      { type: 'INPUT', inputType: 'file', accept: '.pdf' },
      { type: 'file', accept: '.pdf' },
    ],
    [
      { type: 'INPUT', list: ['x'], placeholder: 'P' },
      { type: 'autocomplete', options: ['x'], label: 'P', placeholder: 'P' },
    ],
    [
      { type: 'TEXTAREA', rows: 4, cols: 20, wrap: 'soft', updateOn: 'blur' },
      { type: 'textarea', rows: 4, updateOn: 'blur' },
    ],
    [
      { type: 'SELECT', options, value: 0 },
      { type: 'select', options, default: 0 },
    ],
    [
      { type: 'SELECT', options, multiple: true, value: [0] },
      { type: 'multiselect', options, default: [0] },
    ],
    [
      { type: 'RADIO_GROUP', options, legend: 'L' },
      { type: 'radio', options, label: 'L' },
    ],
    [
      { type: 'SWITCH', value: true },
      { type: 'switch', default: true },
    ],
    [
      {
        type: 'DATEPICKER',
        value: '2020-05-06T00:00:00.000Z',
        min: { year: 2020, month: 1, day: 2 },
      },
      { type: 'date', default: '2020-05-06', min: '2020-01-02' },
    ],
    [
      { type: 'TIMEPICKER', value: { hour: 9, minute: 5, second: 0 } },
      { type: 'time', default: '09:05' },
    ],
    [{ type: 'SLIDER' }, { type: 'slider', min: 0, max: 10, step: 1 }],
    [{ type: 'RATING' }, { type: 'rate', max: 10 }],
    [{ type: 'COLORPICKER' }, { type: 'color' }],
    [
      { type: 'FILE_UPLOAD', accept: ['.a', '.b'], multiple: true, url: '/up', value: 'old' },
      { type: 'file', accept: '.a,.b', multiple: true, upload: { url: '/up' } },
    ],
    [
      { type: 'INPUT', additional: { appearance: 'outline' } },
      { type: 'text', props: { material: { appearance: 'outline' } } },
    ],
    [
      {
        type: 'INPUT',
        name: 'a',
        label: null,
        value: null,
        hidden: false,
        validators: null,
        relations: [],
        mask: null,
        autoComplete: 'on',
        spellCheck: false,
      },
      { type: 'text' },
    ],
    [
      {
        type: 'INPUT',
        layout: {
          element: { label: 'bold', errors: 'red' },
          grid: { host: 'col-md-6 row', label: 'col-sm-3', control: 'col-sm-9' },
        },
      },
      {
        type: 'text',
        span: { md: 6 },
        layout: 'horizontal',
        classes: { label: 'bold', error: 'red' },
      },
    ],
    [
      { type: 'INPUT', cls: { element: { container: 'box' } } },
      { type: 'text', classes: { host: 'box' } },
    ],
  ]) {
    it(`converts ${JSON.stringify(control)}`, () => {
      expect(fieldOf(control)).toEqual({ key: 'a', ...expected });
      expect(notesOf([{ id: 'a', ...control }])).toEqual([]);
    });
  }

  it('keeps the shape of groups, checkbox groups and arrays', () => {
    const row = (value) => ({
      index: 0,
      group: [input('n', { value }), { type: 'GROUP', id: 'g', group: [input('m', { value })] }],
    });
    const array = (id, more) => ({ type: 'ARRAY', id, groupPrototype: row('new').group, ...more });
    const made = (n) => ({ n, g: { m: n } });
    const form = formOf([
      {
        type: 'CHECKBOX_GROUP',
        id: 'boxes',
        group: [
          { type: 'CHECKBOX', id: 'x', value: true },
          { type: 'CHECKBOX', id: 'y' },
        ],
      },
      array('one'),
      array('two', { initialCount: 2 }),
      array('none', { initialCount: 3, groups: [] }),
      array('stored', { groups: [row('a'), row(null)] }),
    ]);
    expect(form.value()).toEqual({
      boxes: { x: true, y: false },
      one: [made('new')],
      two: [made('new'), made('new')],
      none: [],
      stored: [made('a'), made(null)],
    });
  });

  it('keeps hidden values and leaves out disabled ones, also inside a hidden group', () => {
    const group = [input('shown', { value: 's' }), input('off', { value: 'o', disabled: true })];
    expect(formOf([{ type: 'GROUP', id: 'g', hidden: true, group }]).value()).toEqual({
      g: { shown: 's' },
    });
  });

  it('carries validators over, with null switching a rule on', () => {
    const form = formOf(
      [
        input('a', { validators: { required: null } }),
        input('b', {
          validators: { email: null, any: { name: 'minLength', args: 9 } },
          maxLength: 1,
        }),
        input('c', { inputType: 'number', max: 1, validators: { min: 5 } }),
        {
          type: 'ARRAY',
          id: 'd',
          groupPrototype: [],
          initialCount: 0,
          validator: { name: 'required' },
        },
      ],
      { b: 'xx', c: 3 },
    );
    expect(errorsOf(form)).toEqual([
      'a:required',
      'b:minLength',
      'b:maxLength',
      'b:email',
      'c:min',
      'd:required',
    ]);
  });

  it('fills in messages, and keeps other braces as text', () => {
    const errorMessages = {
      minlength:
        '{{label}} ({{ id }}) has {{ validator.actualLength }} of {{ validator.requiredLength }}',
    };
    const form = formOf([
      input('a', { label: '{{ A }}', value: 'x', minLength: 3, errorMessages }),
    ]);
    expect(form.errors()[0].message).toBe('{{ A }} (a) has 1 of 3');
  });

  it('notes what it cannot carry over, at its path in the source', () => {
    const controls = [
      input('a', { mask: '00', label: '<b>A</b>', validators: { mine: 1 } }),
      { type: 'EDITOR', id: 'b' },
      { type: 'STARS', id: 'c', points: 5 },
      input('d', {
        pattern: '(',
        relations: [{ match: 'VISIBLE', when: [{ id: 'gone', value: 1 }] }],
      }),
      input('a'),
    ];
    expect(notesOf({ forms: controls }).sort()).toEqual(
      ['0.label', '0.mask', '0.validators.mine', '1.type', '2.type', '3', '3.relations', '4'].map(
        (it) => `forms.${it}`,
      ),
    );
    const { fields } = importForm(controls).definition;
    expect([fields[0], fields[2], fields.length]).toEqual([
      { type: 'text', key: 'a', label: 'A', meta: { mask: '00' } },
      { type: 'STARS', key: 'c', points: 5 },
      4,
    ]);
  });

  it("keeps the app's validators that a plugin provides, for rows too", () => {
    const plugins = [{ validators: { mine: () => false } }];
    const { definition, notes } = importForm(
      [{ type: 'ARRAY', id: 'r', groupPrototype: [input('a')], groupValidator: { mine: 2 } }],
      { plugins },
    );
    expect([definition.fields[0].item.validators, notes]).toEqual([
      [{ type: 'mine', value: 2 }],
      [],
    ]);
  });

  describe('relations', () => {
    const when = [
      { id: 'x', value: "it's" },
      { rootPath: 'odd-group.y', value: true },
    ];
    const states = (target, read) =>
      [
        [null, false],
        ["it's", false],
        [null, true],
        ["it's", true],
      ]
        .map(([x, y]) => {
          const form = formOf(
            [
              input('x'),
              { type: 'GROUP', id: 'odd-group', group: [{ type: 'CHECKBOX', id: 'y' }] },
              input('t', target),
            ],
            { x, 'odd-group': { y } },
          );
          return Number(form.field('t')[read]());
        })
        .join('');

    for (const [target, read, expected] of [
      [{ hidden: true, relations: [{ match: 'VISIBLE', when }] }, 'visible', '0111'],
      [{ relations: [{ match: 'HIDDEN', operator: 'AND', when }] }, 'visible', '1110'],
      [
        {
          relations: [
            { match: 'DISABLED', when },
            { match: 'ENABLED', when },
          ],
        },
        'disabled',
        '0111',
      ],
      [{ relations: [{ match: 'ENABLED', when }] }, 'disabled', '1000'],
      [
        {
          validators: { required: null },
          relations: [{ match: 'REQUIRED', operator: 'AND', when }],
        },
        'required',
        '0001',
      ],
      [{ relations: [{ match: 'OPTIONAL', when }] }, 'required', '1000'],
      [{ relation: [{ action: 'DISABLE', connective: 'AND', when }] }, 'disabled', '0001'],
      [{ relation: [{ action: 'ENABLE', when }] }, 'disabled', '1100'],
    ]) {
      it(`follow ${JSON.stringify(target, (key, value) => (key === 'when' ? undefined : value))}`, () => {
        expect(states(target, read)).toBe(expected);
      });
    }

    it('follow the status of another control, inside each row', () => {
      const on = (status) =>
        input(status, { relations: [{ match: 'VISIBLE', when: [{ id: 's', status }] }] });
      const source = input('s', {
        required: true,
        relations: [{ match: 'DISABLED', when: [{ id: 'off', value: true }] }],
      });
      const names = ['VALID', 'INVALID', 'DISABLED'];
      const form = formOf(
        [
          {
            type: 'ARRAY',
            id: 'r',
            groupPrototype: [{ type: 'CHECKBOX', id: 'off' }, source, ...names.map(on)],
          },
        ],
        { r: [{ s: 'x' }, {}, { off: true }] },
      );
      expect(
        [0, 1, 2].map((row) => names.filter((name) => form.field(['r', row, name]).visible())),
      ).toEqual(names.map((name) => [name]));
    });
  });

  it('notes validators that are no object, and what stands around the list', () => {
    expect(notesOf({ title: 'T', form: [input('a', { validators: ['required'] })] })).toEqual([
      'title',
      'form.0.validators',
    ]);
  });

  it('is detected in text, and says what is wrong with other input', () => {
    expect([
      detectDialects(`\uFEFF${JSON.stringify([input('a')])}`),
      detectDialects([{ type: 'text', key: 'a' }]),
    ]).toEqual([['ng-dynamic-forms'], []]);
    expect(() => importForm('[\n{,')).toThrowError(ImportError, /line 2/);
    expect(() => importForm({})).toThrowError(ImportError, /no known format/);
    expect(() => importForm([], { from: 'other' })).toThrowError(ImportError, /no format "other"/);
    expect(() => importForm({ a: [input('a')], b: [input('a')] })).toThrowError(
      ImportError,
      /several forms.*: "a", "b"/,
    );
  });

  it('turns any controls into a definition that runs', () => {
    const names =
      'id label value options group groupPrototype groups initialCount validators errorMessages relations layout inputType min pattern url match when rootPath status element host name args'.split(
        ' ',
      );
    const { control } = fc.letrec((tie) => ({
      junk: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('a', 'VISIBLE', 'DISABLED', 'VALID', 'col-99', '{{', null, 3),
        fc.array(fc.oneof(tie('junk'), tie('control')), { maxLength: 2 }),
        fc.dictionary(fc.constantFrom(...names), tie('junk'), { maxKeys: 2 }),
      ),
      control: fc
        .tuple(
          fc.constantFrom('INPUT', 'SELECT', 'GROUP', 'ARRAY', 'DATEPICKER', 'FILE_UPLOAD', 'MINE'),
          fc.dictionary(fc.constantFrom(...names), tie('junk'), { maxKeys: 3 }),
        )
        .map(([type, more]) => ({ type, id: 'a', ...more })),
    }));
    const property = fc.property(fc.array(control, { minLength: 1, maxLength: 3 }), (controls) => {
      createForm(
        parseForm(importForm(controls).definition, { unknownTypes: 'placeholder' }),
      ).errors();
    });
    expect(fc.check(property, { seed: 20261, numRuns: 500 }).errorInstance).toBeNull();
  });
});
