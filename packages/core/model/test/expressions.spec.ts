import { brief, checkbox, codesOf, formOf, group, number, problemsOf, rows, text } from './support';

describe('expressions', () => {
  const fields = [
    number('n'),
    number('none'),
    text('s'),
    text('odd-key'),
    { type: 'json', key: 'data' },
    rows('lines', [number('total'), rows('parts', [number('size')])]),
    { type: 'email', key: 'mail' },
  ];
  const value = {
    n: 4,
    s: 'héllo',
    'odd-key': 'odd',
    data: { list: [{ a: 1 }, { a: 2 }] },
    lines: [{ total: 1, parts: [{ size: 2 }, { size: 3 }] }, { total: null }, { total: 5 }],
    mail: 'nope',
    id: 7,
  };
  const options = { value, context: { user: { role: 'admin' } }, mode: 'edit' };

  for (const [source, expected] of [
    ['1 + n * 2 ** 2 - 7 % 4', 14],
    ['n / 0', null],
    ['none + 1', null],
    ["s + '!' + n", 'héllo!4'],
    ['s + none', null],
    ['-none', null],
    ["n == '4'", false],
    ['none == null', true],
    ['[1, n] == [1, 4]', true],
    ['[none < 1, none > 1, none <= null, none >= 0]', [false, false, false, false]],
    ["'2020-01-02' > '2020-01-01'", true],
    ['none ?? 0 || 9', 9],
    ["n > 3 ? 'big' : 'small'", 'big'],
    ['![]', true],
    ['data.missing.deeper', null],
    ['data?.list[1].a', 2],
    ['data.list.a', [1, 2]],
    [
      '[data.constructor, data.__proto__, s.toString, $context.hasOwnProperty]',
      [null, null, null, null],
    ],
    ['[s.length, lines.length, len(lines), len(s), len(none)]', [5, 3, 3, 5, 0]],
    ['lines.total', [1, null, 5]],
    ['lines[n - 2].total', 5],
    ['lines[9].total', null],
    ['[sum(lines.total), sum(lines.parts.size), sum(none)]', [6, 5, 0]],
    ['[min(lines.total), max(n, 9, none), max(none)]', [1, 9, null]],
    ['[round(1.005, 2), round(-2.5), round(1234, -2), round(none)]', [1.01, -3, 1200, null]],
    [
      '[empty(none), empty(0), empty(false), empty(lines), empty([])]',
      [true, false, false, false, true],
    ],
    ["[includes(s, 'll'), includes(lines.total, 5), includes(none, 1)]", [true, true, false]],
    ["[matches(s, 'h.*'), matches(s, 'h'), matches(none, '.*')]", [true, false, false]],
    ["[daysBetween('2024-02-28', '2024-03-01'), daysBetween(none, today())]", [2, null]],
    ['daysBetween(today(), today())', 0],
    ['[valid(mail), valid(n), valid(lines)]', [false, true, true]],
    ["[$context.user.role, $mode, $index, $group['odd-key']]", ['admin', 'edit', null, 'odd']],
    ['$root.id', null],
  ]) {
    it(`gives ${JSON.stringify(expected)} for ${source}`, () => {
      const form = formOf([...fields, { type: 'json', key: 'result', computed: source }], options);
      expect(form.value().result).toEqual(expected);
    });
  }

  for (const source of [
    'a = 1',
    'a; a',
    '',
    'a.trim()',
    'this',
    'a & 1',
    '[1,,2]',
    'len()',
    'a[]',
    'valid(1)',
    "matches(a, '(')",
  ]) {
    it(`refuses ${JSON.stringify(source)}`, () => {
      expect(codesOf([text('a'), text('b', { visible: source })])).toEqual([
        '1.visible:invalid-expression',
      ]);
    });
  }

  it('refuses names that match nothing, and suggests the nearest', () => {
    const remedy = (visible) => problemsOf([text('name'), text('b', { visible })])[0].remedy;
    expect(['nam', 'emtpy(name)', '$contxt'].map(remedy)).toEqual(
      ['name', 'empty', '$context'].map((name) => `Did you mean "${name}"?`),
    );
    expect(codesOf([text('a', { visible: 'globalThis' })])).toEqual(['0.visible:unknown-name']);
    expect(codesOf([group('g', [text('in')]), text('b', { visible: 'in' })])).toEqual([
      '1.visible:unknown-name',
    ]);
  });

  it('looks among siblings first, and then outwards', () => {
    const form = formOf(
      [text('a'), text('b'), group('g', [text('a'), text('c', { computed: 'a + b' })])],
      { value: { a: 'outer', b: '!', g: { a: 'inner' } } },
    );
    expect(form.value().g.c).toBe('inner!');
  });

  it('reads a field that is left out of the value as empty', () => {
    const form = formOf([
      number('fixed', { readonly: true, default: 1 }),
      number('off', { disabled: true, default: 10 }),
      number('kept', { disabled: true, keepValue: true, default: 100 }),
      {
        type: 'section',
        visible: false,
        fields: [number('inside', { default: 1000 }), checkbox('flag', { default: true })],
      },
      { type: 'json', key: 'seen', computed: '[sum(fixed, off, kept, inside), flag]' },
    ]);
    expect(form.value().seen).toEqual([101, false]);
  });

  it('hides down a chain, as each hidden field reads as empty', () => {
    const form = formOf(
      [checkbox('a'), checkbox('b', { visible: 'a' }), text('c', { visible: 'b' })],
      { value: { a: false, b: true, c: 'x' } },
    );
    expect(form.value()).toEqual({ a: false });
  });

  it('lets fields that disable each other read the held input', () => {
    const form = formOf([
      text('a', { disabled: '!empty(b)' }),
      text('b', { disabled: '!empty(a)' }),
    ]);
    form.field('a').setValue('x');
    expect(form.value()).toEqual({ a: 'x' });
    form.field('a').setValue('');
    form.field('b').setValue('y');
    expect(form.value()).toEqual({ b: 'y' });
  });

  it('reads held input through a computed field, and from a field itself', () => {
    const form = formOf(
      [
        number('a', { visible: 'twice < 10' }),
        number('twice', { computed: 'a * 2' }),
        text('old', { visible: '!empty($value)' }),
      ],
      { value: { a: 2, old: 'x' } },
    );
    expect(form.value()).toEqual({ a: 2, twice: 4, old: 'x' });
    form.field('a').setValue(5);
    expect(form.value()).toEqual({ twice: null, old: 'x' });
  });

  it('reads a column once for all the rows that use it, and again after an edit', () => {
    const lists = new Set();
    const plugins = [{ functions: { note: (list) => (lists.add(list), list) } }];
    const definition = [
      rows('r', [number('n'), number('share', { computed: 'n / sum(note(r.n))' })]),
    ];
    const form = formOf(definition, { plugins, value: { r: [{ n: 1 }, { n: 1 }, { n: 2 }] } });
    const shares = () => [form.value().r.map((row) => row.share), lists.size];
    expect(shares()).toEqual([[0.25, 0.25, 0.5], 1]);
    form.field(['r', 2, 'n']).setValue(8);
    expect(shares()).toEqual([[0.1, 0.1, 0.8], 2]);
  });

  it('counts the rows of an array from inside them', () => {
    const form = formOf([rows('parts', [number('share', { computed: '1 / len(parts)' })])], {
      value: { parts: [{}, {}] },
    });
    expect(form.value()).toEqual({ parts: [{ share: 0.5 }, { share: 0.5 }] });
  });

  it("lets a group's validators and a row's label read the fields inside", () => {
    const validators = [{ type: 'expression', value: 'to >= from', path: 'to' }];
    const item = {
      type: 'group',
      label: '{{ $index + 1 }}. {{ from }}',
      validators,
      fields: [number('from'), number('to')],
    };
    const form = formOf([{ type: 'array', key: 'spans', item }], {
      value: { spans: [{ from: 2, to: 1 }] },
    });
    expect(form.field(['spans', 0]).label()).toBe('1. 2');
    expect(brief(form.field(['spans', 0, 'to']).errors())).toEqual(['spans.0.to:expression']);
  });
});

describe('modes', () => {
  const definition = [
    number('net', {
      label: 'Net',
      modes: { gross: { computed: 'gross / 2', label: 'Net (derived)' } },
    }),
    number('gross', { computed: 'net * 2', modes: { gross: { computed: null, required: true } } }),
  ];

  it('override properties while they are on, and keep the input when they change', () => {
    const form = formOf(definition, { value: { net: 3 } });
    expect(form.value()).toEqual({ net: 3, gross: 6 });
    form.configure({ mode: 'gross' });
    expect([form.field('net').label(), brief(form.errors())]).toEqual([
      'Net (derived)',
      ['gross:required'],
    ]);
    form.field('gross').setValue(10);
    expect(form.value()).toEqual({ net: 5, gross: 10 });
    form.configure({ mode: undefined });
    expect(form.value()).toEqual({ net: 3, gross: 6 });
  });

  it('are checked like the rest, and cannot change the shape of the data', () => {
    expect(codesOf([text('a', { modes: { x: { key: 'b' }, y: { visible: 'zzz' } } })])).toEqual([
      '0.modes.x.key:invalid-property',
      '0.modes.y.visible:unknown-name',
    ]);
  });
});
