import {
  createForm,
  formBuilder,
  fromApplicationModel,
  parseForm,
  toApplicationModel,
  validateSubmission,
} from '@formwright/core/model';
import { brief, checkbox, codesOf, formOf, group, number, rows, text } from './support';

const object = (...fields) => ({ type: 'group', fields });
const ref = (name, key?, more = {}) => ({ type: 'ref', ref: name, key, ...more });

describe('variants', () => {
  const card = object(text('number', { required: true }));
  const bank = object(text('iban', { required: true }), text('bic'));
  const tagged = [{ type: 'variant', key: 'pay', discriminator: 'kind', cases: { card, bank } }];

  it('open on the case that the discriminator names, and submit only that one', () => {
    const form = formOf(tagged, { value: { pay: { kind: 'bank', iban: 'DE1' } } });
    expect(form.value()).toEqual({ pay: { kind: 'bank', iban: 'DE1', bic: null } });
    form.field('pay').choose(0);
    expect(form.value()).toEqual({ pay: { kind: 'card', number: null } });
    expect(brief(form.errors())).toEqual(['pay.number:required']);
    form.field('pay').choose(1);
    expect(form.value().pay.iban).toBe('DE1');
  });

  it('open on the case that fits the data when there is no discriminator', () => {
    const cases = [
      card,
      bank,
      { type: 'integer', max: 9 },
      { type: 'number' },
      { type: 'date' },
      { type: 'text' },
      { type: 'tags' },
    ];
    const chosen = (v) =>
      formOf([{ type: 'variant', key: 'v', cases }], { value: { v } })
        .field('v')
        .chosen();
    expect([{ number: '1' }, { bic: 'x' }, 3, 30, '2020-01-01', 'word', ['a']].map(chosen)).toEqual(
      [0, 1, 2, 3, 4, 5, 6],
    );
  });

  it('take the tag of a listed case from its own field', async () => {
    const cases = [1, 2].map((tag) =>
      object({ type: 'hidden', key: 'v', default: tag }, text(`t${tag}`)),
    );
    const model = parseForm([{ type: 'variant', key: 'x', discriminator: 'v', cases }]);
    const { value } = await validateSubmission(model, { x: { v: 2, t1: 'no', t2: 'yes' } });
    expect(value).toEqual({ x: { v: 2, t2: 'yes' } });
  });

  it('refuse a tag that names no case', async () => {
    const { errors } = await validateSubmission(parseForm(tagged), { pay: { kind: 'cash' } });
    expect(brief(errors)).toEqual(['pay.kind:option']);
  });

  it('can be read and patched through', () => {
    const form = formOf([
      ...tagged,
      text('fee', { visible: "pay.kind == 'bank' && !empty(pay.iban)" }),
    ]);
    form.patchValue({ pay: { kind: 'bank', bic: 'B' } });
    form.patchValue({ pay: { iban: 'I' } });
    expect(form.value()).toEqual({ pay: { kind: 'bank', iban: 'I', bic: 'B' }, fee: null });
  });

  it('need a tag for each case', () => {
    expect(codesOf([{ type: 'variant', key: 'v', discriminator: 'k', cases: [card] }])).toEqual([
      '0.cases.0:invalid-property',
    ]);
  });
});

describe('maps', () => {
  const definition = [{ type: 'map', key: 'm', maxItems: 2, item: { type: 'number', min: 1 } }];

  it('put the user’s keys in the value and in the paths of errors', () => {
    const form = formOf(definition, { value: JSON.parse('{"m":{"__proto__":1,"a.b":0}}') });
    expect(form.errors().map((it) => it.path)).toEqual([['m', 'a.b']]);
    form.field('m').rename(form.field(['m', 'a.b']), 'c');
    expect(JSON.stringify(form.value())).toBe('{"m":{"__proto__":1,"c":0}}');
  });

  it('keep a row whose name is empty or taken, as an error', () => {
    const form = formOf(definition, { value: { m: { a: 1 } } });
    const map = form.field('m');
    const row = map.insert(1, 2);
    const after = (name) => (map.rename(row, name), brief(form.errors()));
    expect([after(''), after('a'), after('b')]).toEqual([['m:key'], ['m:key'], []]);
    expect([form.value(), map.canAdd()]).toEqual([{ m: { a: 1, b: 2 } }, false]);
  });
});

describe('refs', () => {
  it('stand for their target, under their own properties', () => {
    const definitions = {
      zip: text(undefined, { label: 'Zip', pattern: '\\d+', visible: 'shown' }),
    };
    const fields = [
      checkbox('shown', { default: true }),
      ref('zip', 'a'),
      ref('zip', 'b', { label: 'Other', required: true }),
    ];
    const form = formOf({ definitions, fields }, { value: { a: 'x' } });
    expect(['a', 'b'].map((key) => form.field(key).label())).toEqual(['Zip', 'Other']);
    expect(brief(form.errors())).toEqual(['a:pattern', 'b:required']);
    expect(codesOf({ definitions, fields: [ref('zip', 'a')] })).toEqual([
      'definitions.zip.visible:unknown-name',
    ]);
  });

  it('recurse through rows, with totals that run up and depths that run down', () => {
    const node = object(
      number('own'),
      number('depth', { computed: '$parent.depth + 1' }),
      number('total', { computed: 'own + sum(children.total)' }),
      { type: 'array', key: 'children', item: ref('node') },
    );
    const form = formOf(
      { definitions: { node }, fields: [number('depth', { default: 0 }), ref('node', 'tree')] },
      { value: { tree: { own: 1, children: [{ own: 2, children: [{ own: 4 }] }] } } },
    );
    expect(form.value().tree.total).toBe(7);
    expect(form.field(['tree', 'children', 0, 'children', 0, 'depth']).value()).toBe(3);
  });

  it('recurse through a key, expanding on demand', () => {
    const person = object(text('name', { required: true, default: '?' }), ref('person', 'boss'));
    const form = formOf({ definitions: { person }, fields: [ref('person', 'me')] });
    expect([form.value(), form.valid()]).toEqual([{ me: { name: '?' } }, true]);
    form.field(['me', 'boss', 'boss', 'name']).setValue('Top');
    expect(form.value()).toEqual({ me: { name: '?', boss: { name: '?', boss: { name: 'Top' } } } });
    form.field(['me', 'boss']).close();
    expect([form.value(), form.dirty()]).toEqual([{ me: { name: '?' } }, false]);
    form.field(['me', 'boss']).open();
    expect(form.value()).toEqual({ me: { name: '?', boss: { name: '?' } } });
  });

  it('do not let a default recurse for ever', () => {
    const node = object(
      { type: 'array', key: 'kids', default: [{}, {}], item: ref('node') },
      ref('node', 'next', { default: {} }),
    );
    const form = formOf({ definitions: { node }, fields: [ref('node', 'n')] });
    expect(form.value().n.kids[0].kids).toEqual([]);
  });

  it('are refused when they are unknown or can never end', () => {
    const endless = (a) =>
      codesOf({ definitions: { a }, fields: [ref('a', 'x')] }).map((it) => it.split(':')[1]);
    expect(codesOf([ref('nope', 'x')])).toEqual(['0.ref:unknown-ref']);
    for (const a of [
      ref('a'),
      { type: 'section', fields: [ref('a')] },
      { type: 'variant', cases: [ref('a')] },
    ]) {
      expect(endless(a)).toContain('cycle');
    }
  });
});

describe('a cascader', () => {
  it('offers the children of a heading in its place', () => {
    const options = [{ label: 'Asia', children: [{ value: 'JP', children: ['Kobe'] }] }];
    const form = formOf([{ type: 'cascader', key: 'c', options }], {
      value: { c: ['JP', 'Kobe'] },
    });
    expect([
      form.valid(),
      form
        .field('c')
        .choices()
        .map((it) => it.value),
    ]).toEqual([true, ['JP']]);
  });
});

describe('steps', () => {
  const step = (field, more = {}) => ({ type: 'section', fields: [field], ...more });
  const definition = [
    {
      type: 'steps',
      fields: [
        step(text('a', { required: true })),
        step(text('b', { required: true }), { visible: "a == 'more'" }),
        step(text('c')),
      ],
    },
  ];

  it('stop at the first invalid field, and skip hidden steps', async () => {
    const form = formOf(definition);
    const [steps] = form.root.children();
    expect(await steps.next()).toBeFalse();
    expect([form.field('a').focusRequest(), brief(form.field('a').shownErrors())]).toEqual([
      true,
      ['a:required'],
    ]);
    form.field('a').setValue('x');
    expect(await steps.next()).toBeTrue();
    expect(steps.panels()[steps.activeIndex()].children()).toEqual([form.field('c')]);
  });

  it('cannot be jumped over', async () => {
    const form = formOf(definition, { value: { a: 'more' } });
    const [steps] = form.root.children();
    expect([await steps.goTo(2), steps.activeIndex()]).toEqual([false, 1]);
  });
});

describe('actions', () => {
  const button = { type: 'button' };
  const buttonIn = (parent) => parent.children().find((it) => it.model.type === 'button');

  it('add, insert, duplicate, move and remove rows within the limits', () => {
    const form = formOf(
      [rows('r', [number('n', { default: 0 }), button], { minItems: 3, maxItems: 4 }), button],
      { value: { r: [{ n: 1 }] } },
    );
    const run = (name, row?) => {
      form.runAction(name, buttonIn(row === undefined ? form.root : form.field(['r', row])));
      return form
        .value()
        .r.map((it) => it.n)
        .join('');
    };
    expect([run('duplicateRow', 0), run('insertRow', 0), run('addRow'), run('addRow')]).toEqual([
      '11',
      '101',
      '1010',
      '1010',
    ]);
    expect([run('moveRowUp', 1), run('moveRowDown', 2), run('moveRowUp', 0)]).toEqual([
      '0110',
      '0101',
      '0101',
    ]);
    expect([run('removeRow', 0), run('removeRow', 0)]).toEqual(['101', '101']);
  });

  it('clear only what the user could enter again', () => {
    const value = { a: 'x', fixed: 'y', token: 'z', r: [{}] };
    const form = formOf(
      [
        text('a'),
        text('fixed', { readonly: true }),
        { type: 'hidden', key: 'token' },
        rows('r', []),
      ],
      { value },
    );
    form.runAction('clear');
    expect(form.value()).toEqual({ a: null, fixed: 'y', token: 'z', r: [] });
  });

  it('come from plugins first, and say when there is none', () => {
    const reset = jasmine.createSpy();
    const form = formOf([text('a')], { plugins: [{ actions: { reset } }] });
    expect([form.runAction('reset', form.field('a')), form.runAction('toString')]).toEqual([
      true,
      false,
    ]);
    expect(reset).toHaveBeenCalledOnceWith({ name: 'reset', field: form.field('a'), form });
  });
});

describe('pointers', () => {
  const model = parseForm([
    text('name', { pointer: '/person/full~1name' }),
    text('plain'),
    group('home', [text('city'), text('country', { pointer: '/country' })], {
      pointer: '/addresses/0',
    }),
    rows('lines', [number('qty', { pointer: '/amount/units' })], { pointer: '/order/items' }),
  ]);
  const app = {
    person: { 'full/name': 'Ada', age: 36 },
    plain: 'p',
    country: 'UK',
    addresses: [{ city: 'London', zip: 'N1' }],
    order: { items: [1, 2].map((id) => ({ id, amount: { units: id * 10, unit: 'kg' } })) },
  };

  it('read a value from an application model, and write it back unchanged', () => {
    const form = createForm(model, { value: fromApplicationModel(model, app) });
    expect([
      form.field('name').value(),
      form.field('home').value(),
      form.field(['lines', 1, 'qty']).value(),
    ]).toEqual(['Ada', { city: 'London', country: 'UK' }, 20]);
    expect(toApplicationModel(model, form.value(), app)).toEqual(app);
  });

  it('write edits into a copy, with rows keeping what the form does not know', () => {
    const before = structuredClone(app);
    const form = createForm(model, { value: fromApplicationModel(model, app) });
    form.field(['lines', 1, 'qty']).setValue(5);
    form.field('lines').remove(0);
    expect(toApplicationModel(model, form.value(), app).order.items).toEqual([
      { id: 2, amount: { units: 5, unit: 'kg' } },
    ]);
    expect(app).toEqual(before);
  });

  it('build a model from nothing, and pollute no prototype', () => {
    expect(toApplicationModel(model, { home: { city: 'Rome' } })).toEqual({
      addresses: [{ city: 'Rome' }],
    });
    toApplicationModel(parseForm([text('a', { pointer: '/__proto__/polluted' })]), { a: 'x' }, {});
    expect({}.polluted).toBeUndefined();
  });
});

describe('formBuilder', () => {
  it('builds plain JSON step by step, without changing earlier steps', () => {
    const start = formBuilder({ title: 'T' }).field('text', 'name', { required: true });
    const definition = start
      .layout('section', (section) =>
        section.group('g', (g) => g.field('number', 'n').validate('required')),
      )
      .array('lines', (row) => row.field('integer', 'qty'), { minItems: 1 })
      .build();
    expect(definition).toEqual({
      formwright: 1,
      title: 'T',
      fields: [
        text('name', { required: true }),
        { type: 'section', fields: [group('g', [number('n')], { validators: ['required'] })] },
        rows('lines', [{ type: 'integer', key: 'qty' }], { minItems: 1 }),
      ],
    });
    expect(start.build().fields.length).toBe(1);
  });
});
