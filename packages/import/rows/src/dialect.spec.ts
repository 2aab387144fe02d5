import { importRows } from '@formwright/import/rows';
import { ImportError } from '../../dialect';
import { faultAfterDamage, recognisedBy, tryDialect } from '../../dialect/test/try-dialect';
import { rows } from './dialect';

const run = (input, options?) => tryDialect(rows, input, options);
const row = (Id, FieldName, FieldType, more = {}) => ({
  Id,
  FormName: 'Staff',
  FieldLabel: FieldName,
  FieldName,
  FieldType,
  IsRequired: 0,
  MaxLength: null,
  Options: 'NULL',
  ...more,
});
const SAMPLE = [
  row('10', 'shift', 'Radio', { Options: '1,2' }),
  row(1, 'name', 'TextBox', { IsRequired: 1, MaxLength: 3 }),
  row(2, 'team', 'Dropdown', { IsRequired: true, Options: 'Sales, R&D,' }),
  row(3, 'start', 'DatePicker', { IsRequired: 'false' }),
  row(4, 'bio', 'textarea', { MaxLength: -1 }),
  row(5, 'remote', 'CheckBox'),
  row(6, 'age', 'Number', { ValidationType: 'Number' }),
  row(7, 'mail', 'TextBox', { ValidationType: 'Email' }),
  row(8, 'zip', 'TextBox', { ValidationType: 'Number', MaxLength: '5' }),
];

describe('importing rows', () => {
  it('orders the fields by Id, without notes', () => {
    const { fields, notes, warnings, errors } = run(SAMPLE);
    expect(fields.map((it) => it.type).join(' ')).toBe(
      'text select date textarea checkbox number email text radio',
    );
    expect([notes, warnings, errors()]).toEqual([[], [], ['name:required', 'team:required']]);
  });

  it('validates', async () => {
    const { refused } = run(SAMPLE);
    expect(
      await refused({
        name: 'Ada',
        team: 'R&D',
        age: 3,
        mail: 'a@b.c',
        zip: '01234',
        shift: '2',
        bio: 'x',
      }),
    ).toEqual([]);
    expect(await refused({ name: 'Alan', team: 'HR', mail: 'a', zip: '1a' })).toEqual([
      'name:maxLength',
      'team:option',
      'mail:email',
      'zip:pattern',
    ]);
  });

  it('reads camelCase, and notes under the spelling and index of the input', () => {
    const camel = (it) =>
      Object.fromEntries(
        Object.entries(it).map(([name, value]) => [name[0].toLowerCase() + name.slice(1), value]),
      );
    expect(importRows(JSON.stringify(SAMPLE.map(camel)))).toEqual(importRows(SAMPLE));
    const input = [
      row(1, 'a', 'TextBox', { FormName: 'Other' }),
      row(2, 'a', 'Stars', { ValidationType: 'Iban', IsRequired: 'maybe' }),
      row(3, 'b', 'Dropdown', { Tab: 2 }),
    ];
    const { noted, fields } = run(input.map(camel), { form: 'Staff' });
    expect(noted).toEqual([
      '1.isRequired',
      '1.validationType',
      '1.fieldType',
      '2.options',
      '2.tab',
    ]);
    expect(fields[0].type).toBe('Stars');
  });

  it('asks which of several forms is meant', () => {
    const input = [
      ...SAMPLE,
      row(11, 'name', 'TextBox', { FormName: 'Guest' }),
      row(12, 'x', 'TextBox', { FormName: null }),
    ];
    expect(() => importRows(input)).toThrowMatching((it) => it.forms.join() === 'Staff,Guest');
    expect(() => importRows(SAMPLE, { form: 'Guest' })).toThrowError(
      ImportError,
      /no form "Guest"/,
    );
    const { definition, form, noted } = run(input, { form: 'Guest' });
    expect([definition.id, form.value(), noted]).toEqual([
      'Guest',
      { name: null },
      ['10.FormName'],
    ]);
  });

  it('tells its format from others', () => {
    expect(recognisedBy(rows)).toEqual(['rows']);
    expect(() => importRows([{ key: 'a' }])).toThrowError(ImportError, /"FieldName"/);
  });

  it('survives damaged input', () => expect(faultAfterDamage(rows, SAMPLE)).toBeNull());
});
