import { importIncrudable } from '@formwright/import/incrudable';
import { ImportError } from '../../dialect';
import { faultAfterDamage, recognisedBy, tryDialect } from '../../dialect/test/try-dialect';
import { incrudable } from './dialect';

const run = (input, options?) => tryDialect(incrudable, input, options);
const control = (propertyName, type, more = {}) => ({ propertyName, label: 'L', type, ...more });
const at = (name, x, y, cols = 1) => control(name, 'input', { position: { x, y, cols, rows: 1 } });
const typeOptions = {
  optionSource: 'static',
  optionSourceHook: '',
  options: [
    { label: 'Tea', value: 0, propertyName: 'tea' },
    { label: 'Ale', value: 1, propertyName: 'pale-ale' },
  ],
};
const hooked = { typeOptions: { optionSource: 'dynamic', optionSourceHook: 'towns' } };
const SAMPLE = [
  control('name', 'input', {
    id: 'k1',
    controlValidators: ['Required'],
    typeOptions: { optionSource: 'static' },
  }),
  control('day', 'date'),
  control('hour', 'time', { typeOptions: { format: 12 } }),
  control('one', 'select', { typeOptions }),
  control('other', 'radioGroup', { typeOptions }),
  control('many', 'checkGroup', { typeOptions }),
];

describe('importing incrudable', () => {
  it('starts everything as null, without notes', () => {
    const { form, fields, notes, warnings, errors } = run(SAMPLE);
    expect(fields.map((it) => it.type)).toEqual([
      'text',
      'date',
      'time',
      'select',
      'radio',
      'group',
    ]);
    expect(form.value()).toEqual({
      name: null,
      day: null,
      hour: null,
      one: null,
      other: null,
      many: { tea: null, 'pale-ale': null },
    });
    expect([notes, warnings, errors()]).toEqual([[], [], ['name:required']]);
  });

  it("stores an option's value, and a tick by its propertyName", async () => {
    const { form, refused } = run(SAMPLE);
    form.field(['many', 'tea']).input(true);
    form.field(['many', 'pale-ale']).input(false);
    expect(form.value().many).toEqual({ tea: true, 'pale-ale': false });
    expect(await refused({ name: 'a', one: 0, other: 'tea', many: { tea: null } })).toEqual([
      'other:option',
    ]);
  });

  it('wants a tick in a required checkGroup', async () => {
    const { refused } = run([
      control('a', 'checkGroup', { typeOptions, controlValidators: ['Required'] }),
    ]);
    expect(await refused({ a: { tea: false } })).toEqual(['a:expression']);
    expect(await refused({ a: { 'pale-ale': true } })).toEqual([]);
  });

  it('honours "required" as it was meant, and notes the validators of the app', () => {
    const input = [control('a', 'input', { controlValidators: ['required', 'Even'] })];
    expect(run(input).errors()).toEqual(['a:required']);
    expect(run(input).noted).toEqual(['0.controlValidators.0', '0.controlValidators.1']);
    const plugins = [{ validators: { Even: () => false } }];
    expect(run(input, { plugins, run: { value: { a: '1' } } }).errors()).toEqual(['a:Even']);
  });

  it('reads validators that are objects', () => {
    const controlValidators = [{ name: 'minLength', args: [3], failureMessage: 'Short' }];
    const { messages, notes } = run([control('a', 'input', { controlValidators })], {
      run: { value: { a: 'x' } },
    });
    expect([messages(), notes]).toEqual([['Short'], []]);
  });

  it("feeds a hook with the form's value", async () => {
    const input = [control('home land', 'input'), control('town', 'select', hooked)];
    expect(run(input).noted).toEqual(['1.typeOptions.optionSourceHook']);
    const towns = (value) => [{ label: `In ${value['home land']}`, value: 1 }];
    const { form, notes } = run(input, { plugins: [{ optionSources: { towns } }] });
    form.field(['home land']).input('Peru');
    await new Promise((resolve) => setTimeout(resolve, 20));
    expect([form.field(['town']).choices()[0].label, notes]).toEqual(['In Peru', []]);
  });

  it('keeps the data of a dynamic checkGroup, and notes a clock format and a custom type', async () => {
    const { noted, refused, fields } = run([
      control('a', 'checkGroup', hooked),
      control('b', 'time', { typeOptions: { format: 24 } }),
      control('c', 'pad', { typeOptions: { ink: 1 } }),
    ]);
    expect(noted).toEqual(['0.typeOptions.optionSourceHook', '1.typeOptions.format', '2.type']);
    expect(await refused({ a: { lima: true } })).toEqual([]);
    expect(fields[2].typeOptions).toEqual({ ink: 1 });
  });

  it('lays out the grid in reading order, and keeps a short row to itself', () => {
    const { fields, notes, form } = run([
      control('z', 'input'),
      at('d', 0, 2, 2),
      at('b', 1, 0, 2),
      at('c', 0, 1),
      at('a', 0, 0),
    ]);
    const shape = (field) => field.fields?.map(shape) ?? `${field.key}${field.span ?? ''}`;
    expect(fields.map(shape)).toEqual(['a4', 'b8', ['c4'], 'd8', 'z']);
    expect([Object.keys(form.value()).join(''), notes]).toEqual(['abcdz', []]);
    expect(run([at('a', 0, 0), at('b', 2, 0)]).noted).toEqual(['1.position']);
  });

  it('tells its format from others', () => {
    expect(recognisedBy(incrudable)).toEqual(['incrudable']);
    expect(() => importIncrudable([{ key: 'a' }])).toThrowError(ImportError, /"propertyName"/);
  });

  it('survives damaged input', () => {
    const more = [
      at('p', 1, 0),
      at('q', 0, 1),
      control('r', 'select', hooked),
      control('s', 'checkGroup', {
        typeOptions,
        controlValidators: [{ name: 'required', args: [1] }],
      }),
    ];
    expect(faultAfterDamage(incrudable, [...SAMPLE, ...more])).toBeNull();
  });
});
