import type { Case } from './play';

const of =
  (type: string) =>
  (key: unknown, props: object = {}, more: object = {}): object => ({ key, type, props, ...more });
const [text, number, box, select] = ['input', 'number', 'checkbox', 'select'].map(of);
const options = (...values: unknown[]): object[] =>
  values.map((value) => ({ value, label: String(value) }));
const hide = (when: string, more: object = {}): object => ({
  expressions: { hide: when },
  ...more,
});
const required = { required: true };

/** Fields that each show whether one expression holds, by being required. */
const probes = (...scripts: string[]): object => ({
  fieldGroup: scripts.map((script, index) => ({
    key: `probe${index}`,
    type: 'select',
    props: { options: [] },
    expressions: { 'props.required': `!!(${script})` },
  })),
});

const hiding = [
  box('on'),
  text('plain', required, hide('!model.on')),
  text('preset', {}, hide('!model.on', { defaultValue: 'ab' })),
  text('kept', required, hide('!model.on', { resetOnHide: false, defaultValue: 'abc' })),
  text('chained', required, hide("model.preset !== 'ab'")),
  text('deep.preset', {}, hide('!model.on', { defaultValue: 'a' })),
  text('never', required, { hide: true }),
  { fieldGroup: [text('inSection', required, { defaultValue: 'a' })], ...hide('!!model.on') },
  {
    key: 'group',
    fieldGroup: [text('a', required), number('b', {}, { defaultValue: 5 })],
    ...hide('!field.parent.model.on'),
  },
];

/** Version 5 has other names for the same things. */
function inOldSpelling(fields: readonly unknown[]): unknown[] {
  const renamed = JSON.stringify(fields)
    .replaceAll('"props', '"templateOptions')
    .replace(/"expressions":\{"hide":("[^"]*")\}/g, '"hideExpression":$1')
    .replaceAll('"expressions"', '"expressionProperties"');
  return JSON.parse(renamed) as unknown[];
}

const disabling = [
  box('lock'),
  text('fixed', { ...required, disabled: true }, { defaultValue: 'a' }),
  text('own', required, { expressions: { 'props.disabled': 'model.lock' } }),
  {
    key: 'group',
    fieldGroup: [text('a', required), text('b', { minLength: 3 })],
    expressions: { 'props.disabled': '!!field.parent.model.lock' },
  },
  text('reader', required, hide("model.own === 'a'")),
];

/** Between them, these cover each thing that Formly's core does with a value. */
export const CASES: Readonly<Record<string, Case>> = {
  types: {
    fields: [
      ...'input string textarea number integer checkbox boolean toggle slider datepicker'
        .split(' ')
        .map((type) => of(type)(type)),
      ...'select radio enum multicheckbox'
        .split(' ')
        .map((type) => of(type)(type, { options: options(0, 'a', 2) })),
      text('email', { type: 'email' }),
      text('amount', { type: 'number' }),
      select('many', { multiple: true, options: options(1, 2) }),
      select('byId', { valueProp: 'id', labelProp: 'name', options: [{ id: 1, name: 'A' }] }),
      of('multicheckbox')('list', { type: 'array', options: options('a', 'b') }),
      { template: 'Text' },
    ],
    models: [{}, { id: 7, input: '', number: null, many: [] }],
  },
  'keys as paths': {
    fields: [
      text('a.b', required),
      text('top'),
      number('a.c.d', { min: 1 }),
      text(['x.y', 'z']),
      text(5),
      { fieldGroup: [text('a.e', required)], ...hide("model.top === 'a'") },
      { key: 'a', fieldGroup: [text('f', {}, hide('!model?.b'))] },
      text('pair[0]', required),
      text('pair[1]', { maxLength: 2 }),
      text('people[0].name', { minLength: 2 }),
      number('people[1].age', { min: 18 }),
    ],
    models: [
      { pair: [null, null], people: [{}, {}] },
      { a: { b: 'a', other: 1 }, pair: ['a', 'b'], people: [{ name: 'x' }, { age: 1 }] },
    ],
  },
  'one key for two fields': {
    fields: [
      box('firm'),
      text('name', { ...required, minLength: 3 }, hide('!model.firm')),
      text('name', { maxLength: 2 }, hide('!!model.firm')),
    ],
  },
  'groups and defaults': {
    fields: [
      text('a', {}, { defaultValue: 'ab' }),
      number('zero', required, { defaultValue: 0 }),
      box('no', required, { defaultValue: false }),
      { fieldGroup: [text('flat', required)] },
      {
        key: 'outer',
        props: required,
        fieldGroup: [
          text('b', {}, { defaultValue: 'a' }),
          { key: 'inner', fieldGroup: [text('c', required)] },
        ],
      },
      { key: 'whole', defaultValue: { d: 'abc' }, fieldGroup: [text('d'), text('e')] },
      { key: 'silent', defaultValue: { any: [1] } },
    ],
    models: [{}, { a: null, zero: 2, outer: { b: '', inner: { c: 'a' } } }],
  },
  arrays: {
    fields: [
      box('strict'),
      of('repeat')(
        'tags',
        { ...required, maxLength: 2 },
        { fieldArray: { type: 'input', props: required } },
      ),
      of('repeat')(
        'rows',
        { minLength: 2 },
        {
          defaultValue: [{ qty: 1 }],
          fieldArray: {
            fieldGroup: [
              number('qty', { min: 1 }, { defaultValue: 2 }),
              text(
                'why',
                {},
                {
                  expressions: {
                    hide: '!(model.qty > 2)',
                    'props.required': '!!field.parent.parent.parent.model.strict',
                  },
                },
              ),
              of('repeat')('parts', {}, { fieldArray: { type: 'number', props: { max: 5 } } }),
            ],
          },
        },
      ),
      probes('model.rows.length > 1', 'model.rows.some(row => row?.qty === 5)', '!model.tags'),
    ],
    models: [{}, { tags: ['a'], rows: [{ id: 1, qty: 5, parts: [1] }, { id: 2 }] }],
  },
  'a hidden array': {
    fields: [
      box('on', {}, { defaultValue: true }),
      of('repeat')(
        'rows',
        required,
        hide('!field.parent.model.on', {
          defaultValue: ['a'],
          fieldArray: { type: 'input', props: required },
        }),
      ),
    ],
  },
  hiding: {
    fields: hiding,
    models: [{}, { on: true, plain: 'a', never: 'a' }, { plain: 'a', inSection: 'ab' }],
  },
  'hiding in version 5': {
    fields: inOldSpelling(hiding),
    models: [{}, { plain: 'a', never: 'a' }],
  },
  disabling: { fields: disabling },
  'disabling in version 5': { fields: inOldSpelling(disabling) },
  validators: {
    fields: [
      text('required', required),
      text('off', { required: false, minLength: null, pattern: false }),
      text('pattern', { pattern: '[a-c]+' }),
      text('anchored', { pattern: '^\\d+$' }),
      text('minLength', { minLength: 3 }),
      text('maxLength', { maxLength: 2 }),
      number('min', { min: 0 }),
      number('max', { max: 17 }),
      number('digit', { pattern: '\\d' }),
      text('numeral', { min: 1, max: 7 }),
      box('answered', required),
      box('ticked', { ...required, pattern: 'true' }),
      select('some', { ...required, minLength: 2, multiple: true, options: options(1, 2, 3) }),
      of('multicheckbox')('boxes', { ...required, options: options('a', 'b') }),
    ],
    models: [
      {},
      { required: 'a', answered: false, ticked: true, some: [1, 2], boxes: { a: true } },
    ],
  },
  'limits from expressions': {
    fields: [
      number('limit'),
      select('shape', { options: options('\\d+', '[a-z]+') }),
      number('low', {}, { expressions: { 'props.min': 'model.limit' } }),
      number('high', {}, { expressions: { 'props.max': 'model.limit' } }),
      text('short', {}, { expressions: { 'props.maxLength': 'model.limit' } }),
      text('long', {}, { expressions: { 'props.minLength': 'model.limit' } }),
      text('shaped', {}, { expressions: { 'props.pattern': 'model.shape' } }),
    ],
  },
  'written values': {
    fields: [
      number('price', {}, { defaultValue: 2 }),
      number('qty', {}, { defaultValue: 1 }),
      number('total', { max: 50 }, { expressions: { 'model.total': 'model.price * model.qty' } }),
      text(
        'summary',
        {},
        { expressions: { 'model.summary': '`${model.qty} for ${model.total.toFixed(2)}`' } },
      ),
    ],
    inputs: { price: [0, 2.5, 10], qty: [0, 1, 7] },
  },
  expressions: {
    fields: [
      text('t'),
      box('g.a'),
      number('n'),
      box('b'),
      select('s', { options: options('0', '1', 'a', 1, true) }),
      select('l', { multiple: true, options: options('a', 'b') }),
      probes(
        ...[
          'model.t',
          'model.n',
          'model.b',
          'model.l',
          '!model.l',
          'model.s',
          'model.l || model.b',
        ],
        ...['model.b === false', 'model.b == true', 'model.b === undefined', 'model.b != null'],
        ...['model.s == 1', 'model.s === 1', "model.s != '0'", 'model.t == 7', "model.n == '5'"],
        ...['model.t == model.n && model.t', "typeof model.l === 'undefined'", 'model.t > 5'],
        ...['model.n >= 18', 'model.n % 2 === 1', '-model.n < -1', '(model.n ?? 5) === 5'],
        ...['model.l && model.l.length > 1', 'model.l?.length === 0', '(model.l || []).length < 1'],
        ...['model.t && model.t.length > 2', "model.l?.includes('a')", "model.t?.startsWith('ab')"],
        ...["model.l && model.l.indexOf('b') === -1", "['a', 'ab'].indexOf(model.t) >= 0"],
        ...[
          "model.t && ~model.t.indexOf('b')",
          "model.t?.toUpperCase() === 'AB'",
          '/^\\d+$/.test(model.t)',
        ],
        ...[
          "(model.b ? model.t : model.s) === 'a'",
          "model.t + model.n === 'a1'",
          'Math.max(model.n, 3) > 4',
        ],
        ...[
          'formState.admin && model.b',
          'formState.none',
          "formState.roles.includes('a')",
          'formState.missing',
        ],
        ...[
          'field.parent.parent.model.b',
          "field.form.get('t').value === 'a'",
          'model.extra === 1',
          '!model.g',
          'model && model.g && model.g.a',
        ],
      ),
    ],
    models: [{}, { l: [], b: false, extra: 1 }],
    formState: { admin: true, none: [], roles: ['a'] },
  },
};

/** What docs/importing/formly.md lists as different. Each has to show as a difference. */
export const DIFFERENCES: Readonly<Record<string, Case>> = {
  'a text that was never filled in equals ""': { fields: [text('t'), probes("model.t === ''")] },
  'an emptied text equals undefined': { fields: [text('t'), probes('model.t === undefined')] },
  'an emptied number is not 0': { fields: [number('n'), probes('model.n < 1')] },
  'an integer refuses a fraction': { fields: [of('integer')('n')], inputs: { n: [1.5] } },
  'a value has to be among the options': {
    fields: [select('s', { options: options(1) })],
    models: [{ s: 2 }],
  },
  'a list from indexed keys starts with all its rows': { fields: [text('a[0]'), text('a[1]')] },
  'resetOnHide: false on a group keeps its fields': {
    fields: [box('on'), { fieldGroup: [text('a')], ...hide('model.on', { resetOnHide: false }) }],
  },
  'a default applies when "hide" gives undefined': {
    fields: [box('on'), text('a', {}, hide('model.on', { defaultValue: 'a' }))],
  },
  'a group without a key disables its fields': {
    fields: [{ fieldGroup: [text('a')], props: { disabled: true } }],
  },
};
