import { importAbp } from '@formwright/import/abp';
import { ImportError } from '../../dialect';
import { faultAfterDamage, recognisedBy, tryDialect } from '../../dialect/test/try-dialect';
import { abp } from './dialect';

const run = (input, options?) => tryDialect(abp, input, options);
const field = (key, type, more = {}) => ({ key, type, label: key, ...more });
const rule = (dependsOn, condition, value, action = 'show') => ({
  dependsOn,
  condition,
  value,
  action,
});
const ruled = (...conditionalLogic) => field('b', 'text', { conditionalLogic });
const required = { required: true, validators: [{ type: 'required', message: 'Needed' }] };
const sizes = { options: { defaultValues: [1, 2, 10] } };

describe('importing ABP', () => {
  it('starts each type as ABP does, without notes', () => {
    const types =
      'text email password tel url range color date datetime-local time textarea select radio file'.split(
        ' ',
      );
    const { form, notes, warnings, errors } = run(
      [...types, 'number', 'checkbox', 'group', 'array'].map((type) => field(type, type)),
    );
    expect(form.value()).toEqual({
      ...Object.fromEntries(types.map((type) => [type, ''])),
      number: 0,
      checkbox: false,
      group: {},
      array: [],
    });
    expect([notes, warnings, errors()]).toEqual([[], [], []]);
  });

  it('orders, sizes and nests fields', () => {
    const children = [
      field('y', 'number', { order: 2, value: 5 }),
      field('x', 'text', { order: 1, gridSize: 4 }),
    ];
    const { form, fields } = run([
      field('g', 'group', { children, order: 1, gridSize: 12 }),
      field('r', 'array', { children, minItems: 1, maxItems: 2, gridSize: 6 }),
    ]);
    expect(JSON.stringify(form.value())).toBe('{"r":[{"x":"","y":5}],"g":{"x":"","y":5}}');
    expect([fields[0].span, fields[0].maxItems, fields[1].span, fields[1].fields[0].span]).toEqual([
      6,
      2,
      undefined,
      4,
    ]);
  });

  for (const [type, validator, value, bad, good] of [
    ['text', 'required', undefined, '', 'a'],
    ['checkbox', 'requiredTrue', undefined, false, true],
    ['text', 'email', undefined, 'a', 'a@b.c'],
    ['text', 'minLength', '2', 'a', ''],
    ['text', 'maxLength', 1, 'ab', 'a'],
    ['number', 'min', 0, -1, 0],
    ['range', 'max', 5, 6, 5],
    ['tel', 'pattern', '\\d+', '1a', '12'],
  ]) {
    it(`validates ${validator} with its message`, () => {
      const { form, messages, notes } = run([
        field('a', type, { validators: [{ type: validator, value, message: 'No' }] }),
      ]);
      expect([bad, good].map((it) => (form.setValue({ a: it }), messages()))).toEqual([['No'], []]);
      expect(notes).toEqual([]);
    });
  }

  it('does not enforce what ABP did not, and says so', async () => {
    const { noted, refused } = run([
      field('a', 'text', { required: true, maxLength: 1, validators: [{ type: 'custom' }] }),
      field('n', 'number', { min: 1, max: 9, step: 2, validators: [{ type: 'max', value: 9 }] }),
      field('g', 'group', {
        validators: required.validators,
        children: [ruled(rule('a', 'equals', 'x'))],
      }),
    ]);
    expect(noted).toEqual([
      '0.validators.0',
      '0.required',
      '0.maxLength',
      '1.min',
      '2.children.0.conditionalLogic',
      '2.validators',
    ]);
    expect([await refused({ n: 0 }), await refused({ a: 'long', n: 10 })]).toEqual([[], ['n:max']]);
  });

  it('reads each kind of options, and stores strings in a select', () => {
    const pairs = [{ key: 0, value: 'Zero' }];
    const records = {
      defaultValues: [{ id: 7, name: 'Seven', code: 's' }],
      valueProp: 'id',
      labelProp: 'name',
    };
    const { form, fields, noted } = run(
      [
        field('a', 'select', { options: pairs, value: 0 }),
        field('b', 'radio', { options: { defaultValues: pairs } }),
        field('c', 'select', { options: records }),
        field('d', 'select', { options: { ...records, url: '/api/d', apiName: 'Shop' } }),
      ],
      { run: { transport: () => new Promise(() => undefined) } },
    );
    const offered = (key) =>
      form
        .field([key])
        .choices()
        .map((it) => [it.value, it.label]);
    expect(['a', 'b', 'c'].map(offered)).toEqual([
      [['0', 'Zero']],
      [[0, 'Zero']],
      [['7', 'Seven']],
    ]);
    expect(form.value().a).toBe('0');
    expect(fields[3].options).toEqual({ url: '/api/d', valueKey: 'key', labelKey: 'value' });
    expect(noted).toEqual(['3.options.apiName']);
  });

  it('leaves localisation keys for the translator', () => {
    const translate = (key) => ({ 'Shop::Name': 'Nom' })[key];
    const { form } = run([field('a', 'text', { label: 'Shop::Name' })], { run: { translate } });
    expect(form.field(['a']).label()).toBe('Nom');
  });

  for (const [source, condition, value, shown, hidden] of [
    [field('a', 'text'), 'equals', "it's", ["it's"], ['', 'x']],
    [field('a', 'checkbox'), 'equals', false, [false], [true]],
    [field('a', 'number'), 'equals', '5', [], [5]],
    [field('a', 'select', sizes), 'equals', 2, ['2'], ['1']],
    [field('a', 'text'), 'notEquals', '', ['x'], ['', null]],
    [field('a', 'radio', sizes), 'notEquals', 1, [2, ''], [1]],
    [field('a', 'text'), 'contains', 4, ['a4b'], ['ab', '']],
    [field('a', 'own'), 'contains', 4, [[3, 4]], [['4']]],
    [field('a', 'number'), 'lessThan', '5', [4, null], [5]],
    [field('a', 'select', sizes), 'greaterThan', 2, ['10'], ['2', '']],
    [field('a', 'text'), 'greaterThan', 9, ['10'], ['9', 'x', '']],
    [field('a', 'date'), 'lessThan', '2020-01-01', ['2019-12-31'], ['2020-01-01', '']],
  ]) {
    it(`shows a field when a ${source.type} ${condition} ${JSON.stringify(value)}`, () => {
      const { form } = run([source, ruled(rule('a', condition, value))]);
      const shows = (a) => (form.setValue({ a }), form.field(['b']).visible());
      expect([...shown, ...hidden].filter(shows)).toEqual(shown);
    });
  }

  it('lets the last rule of each kind decide, and follows dotted paths', () => {
    const { form, noted } = run([
      field('g', 'group', { children: [field('n', 'number')] }),
      ruled(
        rule('g.n', 'equals', 9),
        rule('g.n', 'equals', 1, 'hide'),
        rule('g.n', 'greaterThan', 1, 'enable'),
      ),
    ]);
    const state = (n) => (
      form.patchValue({ g: { n } }),
      [form.field(['b']).visible(), form.field(['b']).disabled()]
    );
    expect([0, 1, 2].map(state)).toEqual([
      [true, true],
      [false, true],
      [true, false],
    ]);
    expect(noted).toEqual(['1.conditionalLogic.0']);
  });

  it('shows a field that is only enabled or disabled by rules', () => {
    const { form, noted } = run([
      field('a', 'checkbox'),
      { ...ruled(rule('a', 'equals', true, 'disable')), disabled: true },
    ]);
    expect([form.field(['b']).visible(), form.field(['b']).disabled(), noted]).toEqual([
      true,
      false,
      ['1.conditionalLogic'],
    ]);
  });

  it('submits hidden and disabled fields, which conditions can read', () => {
    const { form, errors, noted } = run([
      field('a', 'text', { disabled: true, value: 'x' }),
      { ...ruled(rule('a', 'equals', 'x', 'hide')), ...required },
    ]);
    expect([form.value(), form.field(['b']).visible(), errors(), noted]).toEqual([
      { a: 'x', b: '' },
      false,
      [],
      ['1'],
    ]);
  });

  it('notes rules that cannot work', () => {
    const { noted } = run([
      field('a', 'text'),
      ruled(
        rule('a', 'equals', 1, 'blink'),
        rule('gone', 'equals', 1),
        rule('a', 'like', 1, 'disable'),
      ),
    ]);
    expect(noted).toEqual(
      ['0.action', '1.dependsOn', '2.condition'].map((it) => `1.conditionalLogic.${it}`),
    );
  });

  it('tells its format from others', () => {
    expect(recognisedBy(abp)).toEqual(['abp']);
    const own = [{}, required, sizes, { hint: 'h', gridSize: 6 }];
    const others = [
      { default: 'x' },
      { validators: ['email'] },
      { options: ['a'] },
      { required: 'b' },
      { label: undefined },
    ];
    expect(
      [...own, ...others].filter((more) => abp.recognises([field('a', 'select', more)])),
    ).toEqual(own);
    expect(() => importAbp([{ key: 'a', templateOptions: {} }])).toThrowError(
      ImportError,
      /not an ABP/,
    );
  });

  it('survives damaged input', () => {
    const children = [
      field('n', 'range', { min: 1, ...required }),
      field('f', 'file', { accept: '.a' }),
    ];
    const sample = [
      field('a', 'select', { ...sizes, value: 1, order: 2, gridSize: 6 }),
      field('k', 'radio', {
        options: { valueProp: 'key', defaultValues: [{ key: 1, value: 'One' }] },
      }),
      field('r', 'array', { minItems: 2, children: [field('g', 'group', { children })] }),
      ruled(rule('a', 'lessThan', 3), rule('r.0.g.n', 'equals', 1, 'enable')),
    ];
    expect(faultAfterDamage(abp, sample)).toBeNull();
  });
});
