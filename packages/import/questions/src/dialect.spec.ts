import { ControlModel } from '@formwright/core/model';
import { importQuestions } from '@formwright/import/questions';
import { ImportError } from '../../dialect';
import { faultAfterDamage, recognisedBy, tryDialect } from '../../dialect/test/try-dialect';
import { questions } from './dialect';

const run = (input, options?) => tryDialect(questions, input, options);
const box = (key, more = {}) => ({ key, controlType: 'textbox', ...more });
const SAMPLE = [
  {
    key: 'size',
    label: 'Size',
    controlType: 'dropdown',
    order: 3,
    value: '2',
    type: '',
    options: [
      { key: 0, value: 'None' },
      { key: 2, value: 'Two' },
    ],
  },
  box('name', { label: 'Name <b> {{ x }}', value: 'Ada', required: true, options: [] }),
  box('mail', { label: 'Mail', type: 'email', order: 2, value: '', required: false }),
  box('age', { type: 'number', order: 10, value: '0' }),
];

describe('importing questions', () => {
  it('orders the fields and gives them their values, without notes', () => {
    const { form, fields, notes, warnings } = run(SAMPLE);
    expect(fields.map((it) => `${it.key}:${it.type}`)).toEqual([
      'name:text',
      'mail:email',
      'size:select',
      'age:number',
    ]);
    expect(form.value()).toEqual({ name: 'Ada', mail: null, size: 2, age: 0 });
    expect(
      form
        .field(['size'])
        .choices()
        .map((it) => [it.value, it.label]),
    ).toEqual([
      [0, 'None'],
      [2, 'Two'],
    ]);
    expect(form.field(['name']).label()).toBe('Name <b> {{ x }}');
    expect([notes, warnings]).toEqual([[], []]);
  });

  it('validates', async () => {
    expect(await run(SAMPLE).refused({ mail: 'x', size: 'Two' })).toEqual([
      'name:required',
      'mail:email',
      'size:option',
    ]);
  });

  it('knows the HTML input types, and the control types that apps commonly add', () => {
    const types = ['password', 'search', 'range', 'datetime-local', 'checkbox', 'month', 'odd'];
    const { fields, noted } = run([
      ...types.map((type) => box(type, { type })),
      { key: 'r', controlType: 'radio', options: [{ key: 'a', value: 'A' }] },
    ]);
    expect(fields.map((it) => it.type)).toEqual([
      'password',
      'text',
      'slider',
      'datetime',
      'checkbox',
      'text',
      'text',
      'radio',
    ]);
    expect(fields[7].options).toEqual([{ value: 'a', label: 'A' }]);
    expect(noted).toEqual(['5.type', '6.type']);
  });

  it("keeps the app's own type with its properties", () => {
    const input = [{ key: 'a', controlType: 'stars', count: 7, halves: false, type: 'big' }];
    expect(run(input).fields).toEqual([
      { type: 'stars', key: 'a', count: 7, halves: false, meta: { type: 'big' } },
    ]);
    expect(run(input).noted).toEqual(['0.controlType']);
    const plugins = [{ models: { stars: (read) => new ControlModel(read) } }];
    expect(run(input, { plugins }).noted).toEqual([]);
  });

  it('notes what it leaves out', () => {
    const { noted, fields } = run({
      total: 4,
      questions: [box('a', { icon: 'x' }), null, box('a'), box('b', { label: {} })],
    });
    expect(noted).toEqual([
      'total',
      'questions.0.icon',
      'questions.1',
      'questions.2.key',
      'questions.3.label',
    ]);
    expect(fields[0].meta).toEqual({ icon: 'x' });
  });

  it('tells its format from others', () => {
    expect(recognisedBy(questions)).toEqual(['questions']);
    expect(() => importQuestions([{ name: 'a' }])).toThrowError(ImportError, /"controlType"/);
  });

  it('survives damaged input', () => expect(faultAfterDamage(questions, SAMPLE)).toBeNull());
});
