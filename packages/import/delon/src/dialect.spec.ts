import { ControlModel } from '@formwright/core/model';
import { importDelon } from '@formwright/import/delon';
import { ImportError } from '../../dialect';
import { trial } from '../test/support';
import { delon } from './dialect';

const { fields, notes, open, errors, messages, submit, mutate } = trial(delon);
const form = (properties, more = {}) => ({ properties, ...more });
const text = (ui?, more = {}) => ({ type: 'string', ui, ...more });
const verdicts = (schema, ...values) =>
  values.map((a) => errors(open(form({ a: schema }), { value: { a } })).join());

describe('importing delon', () => {
  const list = { enum: ['x', { label: 'Y', value: 'y', disabled: true }] };
  const tree = { enum: [{ title: 'T', key: 1, children: [{ title: 'U', key: 2, isLeaf: true }] }] };
  for (const [schema, expected] of [
    [text(undefined, { default: 5 }), { type: 'text', label: 'a', default: '5' }],
    [{ type: 'number', default: '5' }, { default: 5 }],
    [
      text({ type: 'password', addOnBefore: '$', suffix: 's' }),
      { type: 'password', prefix: '$', suffix: 's' },
    ],
    [
      text({ optional: '(o)', optionalHelp: { text: 'h' }, class: 'c' }),
      { hint: '(o)', help: 'h', classes: { host: 'c' } },
    ],
    [text({ widget: 'textarea', autosize: { minRows: 3 } }), { type: 'textarea', rows: 3 }],
    [
      { type: 'integer', ui: { unit: 'kg' } },
      { type: 'integer', suffix: 'kg' },
    ],
    [
      { type: 'boolean', ui: { checkedChildren: 'on' } },
      { type: 'switch', props: { ant: { nzCheckedChildren: 'on' } } },
    ],
    [{ type: 'boolean', ui: 'checkbox' }, { type: 'checkbox' }],
    [text('checkbox', list), { type: 'checkbox-group' }],
    [text('radio', list), { type: 'radio' }],
    [text({ widget: 'radio', styleType: 'button' }, list), { type: 'segmented' }],
    [list, { type: 'select', options: ['x', { value: 'y', label: 'Y', disabled: true }] }],
    [text({}, list), { type: 'autocomplete' }],
    [
      { enum: [{ label: 'G', group: true, children: [1] }] },
      { options: [{ label: 'G', children: [1] }] },
    ],
    [
      text({ widget: 'select', mode: 'multiple', maxMultipleCount: 2 }, list),
      { type: 'multiselect', maxItems: 2 },
    ],
    [text({ widget: 'select', mode: 'tags' }), { type: 'tags' }],
    [
      text('tree-select', tree),
      { options: [{ value: 1, label: 'T', children: [{ value: 2, label: 'U' }] }] },
    ],
    [text('cascader', tree), { type: 'cascader' }],
    [text('transfer', list), { type: 'transfer' }],
    [text('tag', { ...list, default: 'x' }), { type: 'chips', default: ['x'] }],
    [text('mention', list), { type: 'mention' }],
    [{ format: 'email' }, { type: 'email' }],
    [{ format: 'color' }, { type: 'color' }],
    [{ format: 'date' }, { type: 'date' }],
    [{ format: 'date-time' }, { picker: 'datetime' }],
    [
      { type: 'number', ui: 'slider' },
      { type: 'slider', min: 0, max: 100 },
    ],
    [
      { type: 'number', ui: 'rate' },
      { type: 'rate', max: 5, step: 0.5 },
    ],
    [
      { type: 'number', ui: 'rate', maximum: 9, multipleOf: 1 },
      { max: 9, step: 1 },
    ],
    [
      text({ action: '/up', fileSize: 2 }, { format: 'uri' }),
      { type: 'file', maxSize: 2048, upload: { url: '/up' } },
    ],
    [text({ widget: 'text', defaultText: '-' }), { readonly: true, placeholder: '-' }],
    [form({}, { ui: { type: 'card' } }), { type: 'group', widget: 'card', label: 'a' }],
    [
      { items: form({}), ui: { addTitle: 'More' } },
      { type: 'array', addLabel: 'More' },
    ],
    [text({ grid: { span: 24, md: 8 } }), { span: { xs: 12, md: 4 } }],
  ]) {
    it(`converts ${JSON.stringify(schema)} without a note`, () => {
      expect(fields(form({ a: schema }))[0]).toEqual(jasmine.objectContaining(expected));
      expect(notes(form({ a: schema }))).toEqual([]);
    });
  }

  it('leaves nulls and empty objects out of the value', () => {
    const opened = open(
      form({
        a: text(),
        plain: form({ b: text() }),
        preset: form({ b: text({}, { default: 'x' }) }),
        flags: form({ on: { type: 'boolean' }, b: text() }),
        needed: form({ b: text() }, { required: ['b'] }),
        rows: { type: 'array', items: form({ b: text() }) },
      }),
    );
    expect(opened.value()).toEqual({ preset: { b: 'x' }, rows: [] });
    expect(errors(opened)).toEqual(['needed.b:required']);
    opened.field(['flags', 'on']).setValue(false);
    opened.field(['preset', 'b']).setValue('');
    opened.field(['rows']).insert();
    expect(opened.value()).toEqual({ flags: { on: false }, rows: [{}] });
  });

  it('applies the keywords as delon does', () => {
    expect(verdicts({ pattern: '\\d' }, 'a\n1b', 'ab', '')).toEqual(['', 'a:pattern', '']);
    expect(verdicts({ pattern: '^a|b$' }, 'ax', 'xb', 'xa')).toEqual(['', '', 'a:pattern']);
    const bounds = { type: 'number', minimum: 1, exclusiveMinimum: true, exclusiveMaximum: 9 };
    expect(verdicts(bounds, 1.5, 2, 9)).toEqual(['a:min', '', 'a:expression']);
    expect(verdicts({ type: 'number', multipleOf: 0.1 }, 0.3, 0.35)).toEqual(['', 'a:expression']);
    expect(verdicts({ format: 'mobile' }, '13800000000', '1')).toEqual(['', 'a:pattern']);
    expect(verdicts(text('checkbox', { enum: [1, 2], minItems: 2 }), [], [1])).toEqual([
      '',
      'a:minItems',
    ]);
    const rows = { items: form({ b: text() }), uniqueItems: true, minItems: 1 };
    expect(verdicts(rows, [], [{ b: 'x' }, { b: 'x' }], [{ b: 'x' }, {}])).toEqual([
      'a:minItems',
      'a:delon-uniqueItems',
      '',
    ]);
  });

  it('words errors with their parameters', () => {
    const ui = { showRequired: true, errors: { required: 'Say', minLength: '{limit} or more' } };
    const json = form({ a: text(), b: text({}, { minLength: 3 }) }, { ui });
    expect(messages(open(json, { value: { b: 'x' } }))).toEqual(['Say', '3 or more']);
  });

  it('keeps what is hidden or read-only, and drops what visibleIf hides', async () => {
    const visibleIf = { a: ['yes'] };
    const json = form(
      {
        a: text(),
        id: text({ hidden: true }),
        box: form({ b: text() }, { ui: { hidden: true } }),
        fixed: text({}, { readOnly: true, minLength: 2 }),
        both: text({ hidden: true, visibleIf }),
        shown: text({ visibleIf }),
      },
      { required: ['id', 'shown'] },
    );
    const data = { box: { b: 'x' }, fixed: 'f', both: 'b', shown: 's' };
    expect(await submit(json, data)).toEqual({
      value: { box: { b: 'x' }, fixed: 'f' },
      errors: ['fixed:minLength'],
    });
    const opened = open(json, { value: { ...data, id: '7' } });
    opened.field(['a']).setValue('yes');
    expect(opened.value()).toEqual({ ...data, id: '7', a: 'yes' });
  });

  it('follows the paths and the logic of visibleIf', () => {
    const inner = {
      a: text(),
      sibling: text({ visibleIf: { a: ['$ANY$'] } }),
      root: text({ visibleIf: { '/a': ['r'] } }),
      any: text({ visibleIf: { n: [1, 2], a: ['z'] } }),
      all: text({ visibleIf: { n: [1], 'g/a': ['z'], gone: [1] }, visibleIfLogical: 'and' }),
      never: text({ visibleIf: {} }),
      off: text({ visibleIf: { flag: [false] } }),
    };
    const flag = { type: 'boolean', ui: { visibleIf: { n: [2] } } };
    const json = form({ a: text(), n: { type: 'number' }, flag, g: form(inner) });
    const shown = (value) => {
      const opened = open(json, { value });
      return Object.keys(inner).filter((key) => opened.field(['g', key]).visible());
    };
    expect(shown({ a: 'r', flag: false })).toEqual(['a', 'root']);
    expect(shown({ n: 1, g: { a: 'z' } })).toEqual(['a', 'sibling', 'any', 'all']);
    expect(shown({ n: 2, flag: false })).toEqual(['a', 'any', 'off']);
    expect(notes(json)).toEqual(['properties.g.properties.all.ui.visibleIf.gone']);
  });

  it('shows and requires the fields of the branch that applies', () => {
    const opened = open(
      form(
        { by: { enum: ['post', 'fax'] }, street: text(), number: text(), name: text() },
        {
          if: { properties: { by: { enum: ['post'] } } },
          then: { required: ['street', 'name'] },
          else: { required: ['number', 'name'] },
        },
      ),
    );
    expect(errors(opened)).toEqual(['number:required', 'name:required']);
    opened.field(['by']).setValue('post');
    expect(errors(opened)).toEqual(['street:required', 'name:required']);
  });

  for (const [schema, picked, stored] of [
    [text('date'), '2031-02-03', '2031-02-03 00:00:00'],
    [text({ widget: 'date', showTime: true }), '2031-02-03T14:05', '2031-02-03 14:05:00'],
    [text({ widget: 'date', format: 'D/M/YYYY' }), '2031-02-03', '3/2/2031'],
    [{ type: 'number', format: 'date' }, '2031-02-03', new Date(2031, 1, 3).getTime()],
    [
      { type: 'number', ui: { widget: 'date', format: 't' } },
      '2031-02-03',
      +new Date(2031, 1, 3) / 1000,
    ],
    [text('time'), '14:05', '14:05:00'],
    [text({ widget: 'time', format: 'h:mm a' }), '00:05', '12:05 AM'],
    [{ type: 'number', ui: 'time' }, '14:05', new Date(1970, 0, 1, 14, 5).getTime()],
    [
      text({ widget: 'date', mode: 'range', format: 'yyyyMMdd' }),
      ['2031-02-03', '2031-02-04'],
      ['20310203', '20310204'],
    ],
  ]) {
    it(`stores ${picked} as ${stored}`, async () => {
      const json = form({ a: schema });
      const opened = open(json);
      opened.field(['a']).input(picked);
      expect([opened.value(), opened.field(['a']).shown()]).toEqual([{ a: stored }, picked]);
      expect(await submit(json, { a: stored })).toEqual({ value: { a: stored }, errors: [] });
      expect(open(json, { value: { a: stored } }).dirty()).toBeFalse();
    });
  }

  it('returns an unedited moment exactly, and refuses an impossible one', () => {
    const value = { a: 1927894512345 };
    expect(open(form({ a: { type: 'number', ui: 'date' } }), { value }).value()).toEqual(value);
    expect(verdicts(text('date'), '2031-02-30 00:00:00', '2031-13-01', 5)).toEqual(
      Array(3).fill('a:type'),
    );
    const moments = ['2031-02-03T04:05:06Z', '2031-02-03T04:05:06.789+08:00', '2031-02-03 04:05'];
    expect(verdicts({ format: 'date-time' }, ...moments)).toEqual(['', '', 'a:type']);
    const zoned = open(form({ a: { format: 'date-time' } }), { value: { a: '2031-02-03T04:05' } });
    expect(zoned.value().a).toMatch(/^2031-02-03T04:05:00\.000[+-]\d\d:\d\d$/);
    expect(verdicts({ format: 'month' }, '2031-12', '2031-13')).toEqual(['', 'a:pattern']);
  });

  it('puts the end of a range in its sibling', () => {
    const json = form({ to: text(), x: text(), from: text({ widget: 'date', end: 'to' }) });
    const opened = open(json);
    opened.patchValue({ from: '2031-02-03', to: '2031-02-01' });
    expect(fields(json).map((it) => it.key)).toEqual(['x', 'from', 'to']);
    expect(opened.value()).toEqual({ from: '2031-02-03 00:00:00', to: '2031-02-01 00:00:00' });
    expect(errors(opened)).toEqual(['to:expression']);
  });

  it('takes order, definitions, inherited settings and the separate UI object', () => {
    const schema = form(
      {
        a: text({ placeholder: 'inline' }),
        b: { $ref: '#/definitions/d', title: 'B' },
        c: { items: form({ d: text() }) },
      },
      {
        definitions: { d: { type: 'integer', title: 'D' } },
        ui: { order: ['b', '*'], grid: { span: 8 } },
      },
    );
    const ui = {
      '*': { grid: { span: 12 } },
      $a: { placeholder: 'apart' },
      $c: { $items: { $d: { widget: 'textarea' } } },
    };
    const [b, a, c] = fields(schema, { ui });
    expect([b.type, b.label, b.span, a.placeholder, c.item.fields[0].type]).toEqual([
      'integer',
      'B',
      6,
      'apart',
      'textarea',
    ]);
    const beside = importDelon({ schema, ui, formData: { a: 'x' } });
    expect([beside.definition.fields, beside.value, beside.notes]).toEqual([
      [b, a, c],
      { a: 'x' },
      [],
    ]);
  });

  it('notes what it cannot carry over', () => {
    const json = form(
      {
        a: text({ acl: 'admin', width: 9 }, { description: '<b>x</b>' }),
        b: text('select'),
        c: { $ref: '#/definitions/loop' },
        d: { $ref: 'other.json' },
      },
      { definitions: { loop: form({ again: { $ref: '#/definitions/loop' } }) }, oneOf: [{}] },
    );
    expect(notes(json).sort()).toEqual([
      'definitions.loop.properties.again.$ref',
      'oneOf',
      ...['a.description', 'a.ui.acl', 'a.ui.width', 'b', 'd.$ref'].map((it) => `properties.${it}`),
    ]);
  });

  it("keeps the app's own widget", () => {
    const json = form({ a: text({ widget: 'stars', count: 3 }) });
    const plugins = [{ models: { stars: (read) => new ControlModel(read) } }];
    expect(fields(json)[0]).toEqual(
      jasmine.objectContaining({ type: 'text', widget: 'stars', meta: { count: 3 } }),
    );
    expect(fields(json, { plugins })[0]).toEqual(
      jasmine.objectContaining({ type: 'stars', count: 3 }),
    );
    expect([notes(json), notes(json, { plugins })]).toEqual([['properties.a.ui.widget'], []]);
  });

  it('is told from plain JSON Schema', () => {
    const plain = form({ ui: { type: 'string' } });
    const all = [
      form({ a: text('date') }),
      { schema: plain, ui: { $ui: {} } },
      plain,
      { schema: plain },
      [],
    ];
    expect(all.map((it) => delon.recognises(it))).toEqual([true, true, false, false, false]);
    expect(() => importDelon([])).toThrowError(ImportError, /not a delon form/);
  });

  it('turns any damaged form into a definition that runs', () => {
    const json = form(
      {
        a: text(
          { widget: 'select', mode: 'tags', grid: { span: 8 }, errors: { required: 'x' } },
          tree,
        ),
        b: text({
          widget: 'date',
          end: 'c',
          format: 'd.M.yyyy',
          visibleIf: { a: [null], '/g/n': [1] },
        }),
        c: text(
          { hidden: true, optionalHelp: { text: 'x' }, class: 'x' },
          { pattern: 'x', format: 'uri' },
        ),
        g: form({
          n: { type: 'number', minimum: 1, exclusiveMinimum: true, multipleOf: 2, default: 2 },
        }),
        r: { type: 'array', items: { $ref: '#/definitions/d' }, uniqueItems: true, minItems: 1 },
        s: { type: 'number', title: 'S', ui: { widget: 'slider', range: true } },
      },
      {
        definitions: { d: form({ x: text('mine') }) },
        required: ['a'],
        ui: { order: ['*', 'a'] },
        if: { properties: { a: { enum: [1] } } },
        then: { required: ['b'] },
        else: { required: ['g'] },
      },
    );
    expect(mutate(json)).toBeNull();
  });
});
