import { ControlModel, createForm, parseForm } from '@formwright/core/model';
import { brief, codesOf, group, number, problemsOf, rows, text } from './support';

describe('parseForm', () => {
  it('lists every fault at once, each with its code, path and remedy', () => {
    const problems = problemsOf({
      fields: [
        { type: 'txet', key: 'a' },
        text('b', { minLength: -1, visible: 'nmae', validators: ['emial'] }),
        text('name'),
        text('name'),
        { type: 'text' },
        5,
      ],
    });
    expect(problems.map((it) => [it.path.join('.'), it.code, it.remedy])).toEqual(
      jasmine.arrayWithExactContents([
        ['fields.0.type', 'unknown-type', 'Did you mean "text"?'],
        ['fields.1.minLength', 'invalid-property', 'Use a whole number, 0 or more.'],
        ['fields.1.validators.0', 'unknown-validator', 'Did you mean "email"?'],
        ['fields.1.visible', 'unknown-name', 'Did you mean "name"?'],
        ['fields.3.key', 'duplicate-key', jasmine.stringContaining('Rename')],
        ['fields.4.key', 'missing-property', jasmine.stringContaining('Add "key"')],
        ['fields.5', 'invalid-property', jasmine.stringContaining('Write a field')],
      ]),
    );
  });

  it('does not blame an expression for naming a field that is broken itself', () => {
    expect(codesOf([{ type: 'nope', key: 'a' }, text('b', { visible: 'a' })])).toEqual([
      '0.type:unknown-type',
    ]);
  });

  it('keeps an unknown property and warns about it', () => {
    const model = parseForm([text('a', { lable: 'A' })]);
    expect(model.warnings.map((it) => [it.severity, it.path, it.remedy])).toEqual([
      ['warning', [0, 'lable'], 'Did you mean "label"?'],
    ]);
    expect(JSON.stringify(model)).toBe('[{"type":"text","key":"a","lable":"A"}]');
  });

  it('suggests a name for a misspelt one, whatever fields came before', () => {
    const before = text('a', { validators: [{ type: 'email', message: 'No' }] });
    const problems = problemsOf([
      before,
      text('b'),
      text('c', { message: {} }),
      text('d', { message: {} }),
    ]);
    expect(problems.map(({ path, remedy }) => [path[0], remedy])).toEqual([
      [2, 'Did you mean "messages"?'],
      [3, 'Did you mean "messages"?'],
    ]);
  });

  it('finds a key that is used twice through a section', () => {
    expect(codesOf([text('a'), { type: 'section', fields: [text('a')] }])).toEqual([
      '1.fields.0.key:duplicate-key',
    ]);
  });

  it('keeps the JSON and the value of an unknown type as a placeholder', () => {
    const json = [
      { type: 'stars', key: 's', min: 'few', required: true },
      text('t', { visible: 's' }),
    ];
    const model = parseForm(json, { unknownTypes: 'placeholder' });
    const form = createForm(model, { value: { s: { points: [] } } });
    expect(JSON.stringify(model)).toBe(JSON.stringify(json));
    expect(model.fields[0].unknownType).toBeTrue();
    expect(form.value()).toEqual({ s: { points: [] }, t: null });
    expect(createForm(model).valid()).toBeTrue();
  });

  it('accepts a byte-order mark, and names the line of broken text', () => {
    expect(parseForm('\uFEFF[{"type":"text","key":"a"}]').fields.length).toBe(1);
    expect(problemsOf('{\n "fields": [],\n}')[0].message).toContain('line 3, column 1');
  });

  it('reads the bytes of UTF-8 and UTF-16, and refuses a code page by its line', () => {
    const json = '[\n{"type":"note","text":"Größe"}]';
    const wide = Buffer.from(`\uFEFF${json}`, 'utf16le');
    for (const bytes of [Buffer.from(json), wide, Buffer.from(wide).swap16()]) {
      expect(parseForm(bytes).toJSON()).toEqual(JSON.parse(json));
    }
    expect(problemsOf(Buffer.from(json, 'latin1'))[0].message).toMatch(
      /Line 2 is not UTF-8.*Save the file/,
    );
  });

  it('refuses a newer format by name', () => {
    const [problem] = problemsOf({ formwright: 2, fields: [{ type: 'future' }] });
    expect(problem.code).toBe('unsupported-version');
    expect(problem.message).toContain('format 2');
  });

  it('refuses what is not JSON, at its path', () => {
    expect(codesOf([text('a', { visible: () => true })])).toEqual(['0.visible:invalid-json']);
    const loop = { fields: [] };
    loop.fields.push(loop);
    expect(problemsOf(loop)[0].code).toBe('limit');
  });

  it('is not affected by later changes to its input, and cannot be changed', () => {
    const json = [text('a', { label: 'A' })];
    const model = parseForm(json);
    json[0].label = 'B';
    expect(createForm(model).field('a').label()).toBe('A');
    expect(() => model.toJSON().push({})).toThrowError(TypeError);
  });

  it('treats __proto__, constructor and a.b as ordinary keys', () => {
    const keys = ['__proto__', 'constructor', 'a.b'];
    const model = parseForm(keys.map((key) => group(key, [text('polluted')])));
    const data =
      '{"__proto__":{"polluted":"x"},"constructor":{"polluted":"y"},"a.b":{"polluted":"z"}}';
    expect(JSON.stringify(createForm(model, { value: JSON.parse(data) }).value())).toBe(data);
    expect({}.polluted).toBeUndefined();
    expect(codesOf([{ type: 'constructor', key: 'a', validators: ['toString'] }])).toEqual([
      '0.type:unknown-type',
    ]);
  });

  it('names a cycle of computed fields', () => {
    const [problem] = problemsOf([
      number('a', { computed: 'b + 1' }),
      number('b', { computed: 'sum(lines.c)' }),
      rows('lines', [number('c', { computed: 'a' })]),
    ]);
    expect(problem.code).toBe('cycle');
    expect(problem.message).toMatch(/a -> b -> c -> a|b -> c -> a -> b|c -> a -> b -> c/);
    expect(codesOf([number('a', { computed: '$value' })])).toEqual(['0.computed:cycle']);
  });

  it('refuses a valid() that depends on itself', () => {
    expect(codesOf([text('a', { required: 'valid(a)' })])).toEqual(['0.required:cycle']);
  });

  it('refuses URLs that are not web addresses, and DOM handlers in props', () => {
    const redirect = ' java\nscript:alert(1)';
    expect(codesOf({ fields: [], submit: { success: { redirect } } })).toEqual([
      'submit.success.redirect:invalid-property',
    ]);
    const model = parseForm([text('a', { props: { native: { onclick: 'x', size: 3 } } })]);
    expect(model.fields[0].props).toEqual({ native: { size: 3 } });
    expect(model.warnings[0].path).toEqual([0, 'props', 'native', 'onclick']);
  });

  it('checks bounds, patterns and validator paths against their field', () => {
    expect(
      codesOf([
        { type: 'date', key: 'd', min: '2021-02-30' },
        text('t', { pattern: 'a)(b' }),
        group('g', [text('x')], { validators: [{ type: 'required', path: 'y' }] }),
      ]),
    ).toEqual([
      '0.min:invalid-property',
      '1.pattern:invalid-property',
      '2.validators:unknown-name',
    ]);
  });

  describe('with a custom model', () => {
    class Iban extends ControlModel {
      constructor(read) {
        super(read);
        this.country = read.string('country');
      }
      override accepts(value) {
        return String(value).startsWith(this.country);
      }
    }
    const plugins = [{ models: { iban: (read) => new Iban(read) } }];

    it('revives it in rows that are added later, and writes it back', () => {
      const json = [rows('accounts', [{ type: 'iban', key: 'iban', country: 'DE' }])];
      const model = parseForm(json, { plugins });
      const form = createForm(model);
      form.field('accounts').insert(0, { iban: 'FR1' });
      expect(brief(form.errors())).toEqual(['accounts.0.iban:type']);
      expect(model.warnings).toEqual([]);
      expect(JSON.stringify(model)).toBe(JSON.stringify(json));
    });

    it('reports its bad properties, and a factory that throws, as problems', () => {
      const broken = { models: { bad: () => JSON.parse('{') } };
      const json = [
        { type: 'iban', key: 'a', country: 4 },
        { type: 'bad', key: 'b' },
      ];
      expect(codesOf(json, { plugins: [...plugins, broken] })).toEqual([
        '0.country:invalid-property',
        '1:invalid-property',
      ]);
    });
  });
});

describe('the limits of a definition', () => {
  const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const nest = (depth) => (depth === 1 ? text('a') : group('g', [nest(depth - 1)]));
  const refused = (definition) =>
    problemsOf(definition)
      .map((it) => it.code)
      .join() === 'limit';

  it('allows 50,000 fields and no more', () => {
    expect(parseForm(many(50_000, (at) => text(`f${at}`))).fields.length).toBe(50_000);
    expect(
      refused([
        group(
          'g',
          many(50_000, (at) => text(`f${at}`)),
        ),
      ]),
    ).toBeTrue();
  });

  it('allows 64 levels and no more', () => {
    expect([refused([nest(64)]), refused([nest(65)])]).toEqual([false, true]);
    expect(refused('['.repeat(200_000) + ']'.repeat(200_000))).toBeTrue();
  });

  it('refuses more than 20 MB of text', () => {
    expect(refused(`[]${' '.repeat(21 * 1024 * 1024)}`)).toBeTrue();
  });

  it('allows an expression of 10,000 characters and no more', () => {
    const sum = `10${'+1'.repeat(4999)}`;
    expect(createForm(parseForm([number('n', { computed: sum })])).value()).toEqual({ n: 5009 });
    expect(refused([number('n', { computed: `${sum}0` })])).toBeTrue();
    expect(refused([number('n', { computed: '!'.repeat(9000) + '1' })])).toBeTrue();
  });

  it('stops at 100,000 problems, and reads a text of open quotes once', () => {
    expect(problemsOf([text('a', { validators: Array(300_000).fill(0) })]).length).toBe(100_001);
    expect(codesOf([text('a', { label: "{{\\'}}".repeat(500_000) })])).toEqual([
      '0.label:invalid-expression',
    ]);
  });

  it('counts refs as what they expand to, without expanding them', () => {
    const level = (at) => [
      `d${at}`,
      group(
        'g',
        ['l', 'r'].map((key) => ({ type: 'ref', ref: `d${at + 1}`, key })),
      ),
    ];
    const definitions = { ...Object.fromEntries(many(50, level)), d50: text('leaf') };
    expect(refused({ definitions, fields: [{ type: 'ref', ref: 'd0' }] })).toBeTrue();
  });

  it('runs a chain of 2,000 computed fields from either end, and refuses a longer one', () => {
    const chain = (links) =>
      many(links + 1, (at) =>
        number(`f${at}`, at ? { computed: `step + f${at - 1}` } : { default: 0 }),
      );
    const step = number('step', { default: 1 });
    const form = createForm(parseForm([step, ...chain(2000).reverse()]));
    expect(form.field('f2000').value()).toBe(2000);
    form.field('step').setValue(2);
    expect(form.field('f2000').value()).toBe(4000);
    form.field('f0').setValue(1);
    expect(form.value().f2000).toBe(4001);
    expect(refused([step, ...chain(2001)])).toBeTrue();
  });
});
