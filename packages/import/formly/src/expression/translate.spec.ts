import { createForm, parseForm } from '@formwright/core/model';
import { importFormly } from '@formwright/import/formly';
import { formly } from '../dialect';

const input = (key, more = {}) => ({ key, type: 'input', props: {}, ...more });
const options = (...values) => values.map((value) => ({ value }));
const FIELDS = [
  input('t'),
  input('first-name'),
  input('g.a'),
  { key: 'n', type: 'number' },
  { key: 'b', type: 'checkbox' },
  { key: 's', type: 'select', props: { options: options(1, '1', 2) } },
  { key: 'l', type: 'select', props: { multiple: true, options: options('a', 'b') } },
  { key: 'rows', type: 'repeat', fieldArray: { fieldGroup: [input('kind')] } },
];
const withProbe = (expressions) => [...FIELDS, input('probe', { expressions })];

function formOf(fields, value, context?) {
  const { definition, notes } = importFormly(fields);
  expect(notes).toEqual([]);
  return createForm(parseForm(definition, { plugins: [formly.plugin] }), { value, context });
}

describe('a Formly expression', () => {
  for (const [script, holds, fails] of [
    ['model.l', { l: [] }, {}],
    ['!model.rows', {}, { rows: [] }],
    ['!model || !model.g', {}, { g: { a: 'a' } }],
    ['model.b === false', { b: false }, {}],
    ['model.t === undefined', {}, { t: 'a' }],
    ["typeof model.n !== 'undefined'", { n: 0 }, {}],
    ["model.t === ''", { t: '' }, { t: 'a' }],
    ['model.s == 1', { s: '1' }, { s: 2 }],
    ['model.s === 1;', { s: 1 }, { s: '1' }],
    ["model.n == '5'", { n: 5 }, { n: 6 }],
    ['model.b == 1', { b: true }, { b: false }],
    ['model.t == model.n', { t: '5', n: 5 }, { t: 'a' }],
    ['model.t >= 18', { t: '100' }, { t: '9' }],
    ['model.n < 18', { n: 1 }, {}],
    ['model.n - (model.n - 1) * 2 === 0', { n: 2 }, { n: 1 }],
    ['!(model.b || model.n) === true', {}, { n: 1 }],
    ['model.l.length === 0', {}, { l: ['a'] }],
    ['model.l?.length === 0', { l: [] }, {}],
    ['model.rows?.length === 0', { rows: [] }, {}],
    ["model.l.indexOf('b') !== -1", { l: ['a', 'b'] }, { l: ['a'] }],
    ["0 > model.l.indexOf('b')", { l: ['a'] }, { l: ['b'] }],
    ["model.l.indexOf('b') > 0", { l: ['a', 'b'] }, { l: ['b'] }],
    ["['a', 'b'].includes(model.t)", { t: 'b' }, { t: 'c' }],
    ["model.t.startsWith('a.')", { t: 'a.b' }, { t: 'ab' }],
    ["model.t.trim().toLowerCase() === 'a'", { t: ' A' }, {}],
    ['/\\d/.test(model.t)', { t: 'a1b' }, { t: 'a' }],
    ["model['first-name'] === 'model.t'", { 'first-name': 'model.t' }, {}],
    ["model.rows[0].kind === 'a'", { rows: [{ kind: 'a' }] }, { rows: [{}, { kind: 'a' }] }],
    [
      'model.rows.some((row) => row.kind === model.t)',
      { t: 'a', rows: [{}, { kind: 'a' }] },
      { t: 'b', rows: [{}] },
    ],
    [
      "model.rows.filter(r => r.kind === 'a').length > 1",
      { rows: [{ kind: 'a' }, { kind: 'a' }] },
      { rows: [{ kind: 'a' }] },
    ],
    ["this.field.form.get('t').value", { t: 'a' }, {}],
    ['formState.limits[model.t] > 1', { t: 'a' }, { t: 'b' }],
    ['formState.none && model.b', { b: true }, {}],
  ]) {
    it(`means the same as ${script}`, () => {
      const context = { none: [], limits: { a: 2 } };
      const hidden = (value) =>
        !formOf(withProbe({ hide: script }), value, context)
          .field('probe')
          .visible();
      expect([hidden(holds), hidden(fails)]).toEqual([true, false]);
    });
  }

  it('needs no plugin for plain conditions', () => {
    const script = "!model.t || model.s != 2 && model.l.indexOf('a') < 0 || model.n + 1 > 2";
    expect(() => parseForm(importFormly(withProbe({ hide: script })).definition)).not.toThrow();
  });

  it('counts one parent for each level, and is not misled by a nearer field of the same name', () => {
    const probe = input('probe', {
      expressions: {
        'props.label':
          "[model.t, field.parent.parent.parent.model.length, field.parent.parent.parent.parent.model.t, field.parent.parent.parent.parent.parent.model.t, field.parent.parent.index].join('-')",
      },
    });
    const rows = {
      key: 'rows',
      type: 'repeat',
      fieldArray: { fieldGroup: [input('t'), { fieldGroup: [probe] }] },
    };
    const form = formOf([input('t'), { key: 'g', fieldGroup: [input('t'), rows] }], {
      t: 'root',
      g: { t: 'group', rows: [{ t: 'row' }] },
    });
    expect(form.field(['g', 'rows', 0, 'probe']).label()).toBe('row-1-group-root-0');
  });

  it("reads a keyed group's own value as its model, and the object around a path key", () => {
    const group = {
      key: 'g',
      fieldGroup: [input('t')],
      expressions: { 'props.disabled': "model.t === 'own'" },
    };
    const fields = [input('t'), group, input('x.t', { hideExpression: "model.t === 'own'" })];
    const [inner, outer] = [{ g: { t: 'own' }, x: { t: 'own' } }, { t: 'own' }].map((it) =>
      formOf(fields, it),
    );
    expect([inner.field('g').disabled(), inner.field(['x', 't']).visible()]).toEqual([true, true]);
    expect([outer.field('g').disabled(), outer.field(['x', 't']).visible()]).toEqual([
      false,
      false,
    ]);
  });

  it('gives texts, limits and values', () => {
    const form = formOf(
      withProbe({
        'props.label': '`In ${model.n}${model.t}`',
        'props.maxLength': 'model.l.length',
        'model.probe': "model.n + 1 + 'x'",
      }),
      { n: 2030 },
    );
    expect([form.field('probe').label(), form.value().probe, form.valid()]).toEqual([
      'In 2030',
      '2031x',
      false,
    ]);
  });

  it('gives options from the form state', async () => {
    const expressions = { 'props.options': 'formState.teams.filter(it => it.sport === model.t)' };
    const select = {
      key: 'team',
      type: 'select',
      props: { valueProp: 'id', labelProp: 'name' },
      expressions,
    };
    const teams = [
      { id: 1, name: 'A', sport: 'a' },
      { id: 2, name: 'B', sport: 'b' },
    ];
    const form = formOf([input('t'), select], { t: 'b' }, { teams });
    await new Promise((resolve) => setTimeout(resolve));
    expect(
      form
        .field('team')
        .choices()
        .map(({ value, label }) => [value, label]),
    ).toEqual([[2, 'B']]);
  });

  it('reads a key that is no field, with a note', () => {
    const { definition, notes } = importFormly(withProbe({ hide: '!model.id' }));
    expect(
      createForm(parseForm(definition), { value: { id: 1 } })
        .field('probe')
        .visible(),
    ).toBeTrue();
    expect(notes.length).toBe(1);
  });

  for (const [target, script] of [
    ['hide', 'model.rows.every(row => row.kind)'],
    ['hide', 'window.flag'],
    ['hide', 'model.t = 1'],
    ['hide', 'field.formControl.touched'],
    ['hide', '('.repeat(9000)],
    [
      'hide',
      Array(40)
        .fill('formState.a')
        .reduce((all, it) => `(${all} || ${it})`) + '.b',
    ],
    ['className', 'model.t'],
    ['model.probe', 'model.b ? model.probe : null'],
    ['model.nothing', '1'],
  ]) {
    it(`is left out with a note for ${target}: ${script.slice(0, 40)}`, () => {
      const { definition, notes } = importFormly(withProbe({ [target]: script }));
      expect(notes.map((it) => it.path)).toEqual([[FIELDS.length, 'expressions', target]]);
      expect(definition.fields.at(-1)).toEqual({ type: 'text', key: 'probe' });
    });
  }
});
