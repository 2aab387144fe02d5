import {
  parseForm,
  validateSubmission,
  type CollectionState,
  type ControlState,
  type MapState,
} from '@formwright/core/model';
import { brief, checkbox, codesOf, formOf, group, number, rows, text } from './support';

const exact = (fields, value?) =>
  formOf({ empty: 'exact', unknownKeys: 'keep', fields }, { value });

describe('under empty: "exact"', () => {
  const fields = [
    text('a', { default: 'new' }),
    checkbox('b'),
    group('g', [text('c', { default: 'inner' })]),
    rows('r', [number('n', { default: 1 })]),
  ];

  it('a new form and a new row get defaults, and a supplied document does not', () => {
    expect(exact(fields).value()).toEqual({ a: 'new', g: { c: 'inner' } });
    const form = exact(fields, { r: [{}] });
    expect(form.value()).toEqual({ r: [{}] });
    form.field('r').insert();
    expect(form.value()).toEqual({ r: [{}, { n: 1 }] });
  });

  it('a document keeps the order of its keys, and new ones follow', () => {
    const form = exact(fields, { z: 1, b: null, a: '' });
    form.field(['g', 'c']).setValue('x');
    expect(JSON.stringify(form.value())).toBe('{"z":1,"b":null,"a":"","g":{"c":"x"}}');
  });

  it('an emptied field is left out, or is as empty as it came', () => {
    for (const [start, end] of [
      [{ a: 'x' }, {}],
      [{ a: '' }, { a: '' }],
      [{ a: null }, { a: null }],
    ]) {
      const form = exact(fields, start);
      form.field('a').setValue('typed');
      form.field('a').setValue('');
      expect(form.value()).toEqual(end);
    }
  });

  it('an emptied container is left out, unless it came empty or is required', () => {
    const after = (start, more = {}) => {
      const form = exact([group('g', [text('c')], more)], start);
      form.field(['g', 'c']).setValue('x');
      form.field(['g', 'c']).setValue(null);
      return form.value();
    };
    expect(after({})).toEqual({});
    expect(after({ g: {} })).toEqual({ g: {} });
    expect(after({}, { required: true })).toEqual({ g: {} });
  });

  it('clear leaves no nulls behind', () => {
    const form = exact(fields, { a: 'x', b: true, g: { c: 'y' }, r: [{ n: 2 }] });
    form.clear();
    expect(form.value()).toEqual({});
  });

  it('shows a field that came with a value although its rule hides it', async () => {
    const conditional = [checkbox('on'), text('t', { visible: 'on' })];
    const stray = exact(conditional, { on: false, t: 'kept' });
    expect([stray.field('t').visible(), stray.value()]).toEqual([true, { on: false, t: 'kept' }]);
    expect((await validateSubmission(stray.model, stray.value())).value).toEqual(stray.value());

    const fitting = exact(conditional, { on: true, t: 'dropped' });
    fitting.field('on').setValue(false);
    expect(fitting.value()).toEqual({ on: false });
  });
});

describe('the rest of a group', () => {
  const definition = [text('name'), { type: 'map', rest: true, item: { type: 'integer', min: 1 } }];

  it('takes the keys that no field has, and its errors have their paths', async () => {
    const result = await validateSubmission(parseForm(definition), { name: 'n', a: 1, b: 0 });
    expect(result.value).toEqual({ name: 'n', a: 1, b: 0 });
    expect(brief(result.errors)).toEqual(['b:min']);
  });

  it('is reached by path and by patch', () => {
    const form = formOf(definition, { value: { a: 1 } });
    form.field('a').setValue(2);
    form.patchValue({ b: 3 });
    expect(form.value()).toEqual({ name: null, a: 2, b: 3 });
  });

  it('refuses an entry that is named like a field', () => {
    const form = formOf(definition);
    const rest = form.root.children()[1] as MapState;
    rest.rename(rest.insert(0, 1), 'name');
    expect(brief(form.errors())).toEqual([':key']);
  });

  it('can be a variant, which opens on the case that fits', () => {
    const cases = [group(undefined, [text('a')]), group(undefined, [text('b')])];
    const form = formOf([text('name'), { type: 'variant', rest: true, cases }], {
      value: { b: 'x' },
    });
    expect(form.value()).toEqual({ name: null, b: 'x' });
    expect(form.find('a')).toBeUndefined();
  });

  it('is one field, of a kind that fits', () => {
    const item = { type: 'text' };
    expect(codesOf([{ type: 'array', rest: true, item }])).toEqual(['0.rest:invalid-property']);
    expect(codesOf([...definition, definition[1]])).toEqual(['2.rest:invalid-property']);
  });
});

describe('a tuple', () => {
  const point = (...more) => [
    group('p', [number('x'), number('y', { min: 0 }), ...more], { tuple: true }),
    number('sum', { computed: 'p[0] + p.y' }),
  ];

  it('is a list whose places are read by index or by key', () => {
    const form = formOf(point(), { value: { p: [3, -1] } });
    expect(form.value()).toEqual({ p: [3, -1], sum: 2 });
    expect(brief(form.errors())).toEqual(['p.1:min']);
  });

  it('gives further places to its rest, and without one the server drops them', async () => {
    const rest = { type: 'array', rest: true, item: { type: 'text' } };
    const long = await validateSubmission(parseForm(point(rest)), { p: [1, 2, 'a', 4] });
    expect([long.value['p'], brief(long.errors)]).toEqual([[1, 2, 'a', 4], ['p.3:type']]);
    expect((await validateSubmission(parseForm(point()), { p: [1, 2, 3] })).value['p']).toEqual([
      1, 2,
    ]);
  });

  it('fills a gap with null, and ends at the last place that is there', () => {
    const form = exact(point().slice(0, 1), { p: [] });
    form.field(['p', 1]).setValue(2);
    expect(form.value()).toEqual({ p: [null, 2] });
    form.field(['p', 0]).setValue(1);
    form.field(['p', 1]).setValue(null);
    expect(form.value()).toEqual({ p: [1] });
  });
});

describe('checks that are left to a validator', () => {
  it('"unchecked" rules mark and limit a field, and report nothing', () => {
    const form = formOf([
      text('a', { unchecked: { required: true } }),
      rows('r', [], { unchecked: { maxItems: 0 } }),
    ]);
    expect([form.field('a').required(), form.valid()]).toEqual([true, true]);
    expect(form.field<CollectionState>('r').canAdd()).toBe(false);
  });

  it('without typeChecks any value passes, but written rules still hold', async () => {
    const fields = [
      number('n', { min: 1 }),
      { type: 'email', key: 'e' },
      { type: 'select', key: 's', options: [1] },
      group('g', []),
    ];
    const model = parseForm({ typeChecks: false, fields });
    expect((await validateSubmission(model, { n: 'x', e: 'y', s: 2, g: 3 })).errors).toEqual([]);
    expect(brief((await validateSubmission(model, { n: 0 })).errors)).toEqual(['n:min']);
  });

  it('a validator can ask for empty values, and word an error by name and limit', () => {
    const short = Object.assign(() => ({ type: 'minLength', limit: 3 }), { judgesEmpty: true });
    const form = formOf([text('a', { validators: ['short'] })], {
      plugins: [{ validators: { short } }],
    });
    expect(form.errors()).toEqual([
      { path: ['a'], type: 'minLength', message: 'Enter at least 3 characters' },
    ]);
  });
});

describe('a time with a zone and seconds', () => {
  const field = (type, value?) =>
    formOf([{ type, key: 't', offset: true, seconds: true }], {
      value: { t: value },
    }).field<ControlState>('t');

  it('is shown without the zone, which an edit keeps', () => {
    const time = field('time', '08:30:00-05:00');
    expect(time.shown()).toBe('08:30');
    time.input('09:15');
    expect(time.value()).toBe('09:15:00-05:00');
  });

  it('gets the local zone when it is new, and a datetime gets its seconds', () => {
    const [time, moment] = [field('time'), field('datetime')];
    time.input('09:15');
    moment.input('2030-01-02T09:15+01:00');
    expect(time.value()).toMatch(/^09:15:00[+-]\d\d:\d\d$/);
    expect(moment.value()).toBe('2030-01-02T09:15:00+01:00');
  });
});
