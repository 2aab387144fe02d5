import { parseForm, validateSubmission } from '@formwright/core/model';
import {
  detectDialects,
  dialectNames,
  importForm,
  importPlugin,
  needsImport,
} from '@formwright/import';

/** In each format, one text called "name" that has to be filled in. */
const SAMPLES = {
  'ng-dynamic-forms': [{ type: 'INPUT', id: 'name', validators: { required: null } }],
  formly: [{ key: 'name', type: 'input', props: { required: true } }],
  delon: {
    properties: { name: { type: 'string', ui: { placeholder: 'Name' } } },
    required: ['name'],
  },
  dynaform: {
    id: 'f',
    options: {
      group: [
        { id: 'name', modelType: 'form:value', controlType: 'type:input', validators: 'required' },
      ],
    },
  },
  'dyn-forms': { controls: [{ control: 'INPUT', name: 'name', validators: ['required'] }] },
  incrudable: [
    { propertyName: 'name', label: 'Name', type: 'input', controlValidators: ['Required'] },
  ],
  abp: [
    { key: 'name', type: 'text', label: 'Name', gridSize: 6, validators: [{ type: 'required' }] },
  ],
  iwe7: [{ name: 'name', label: 'Name', validators: { required: { limit: true, msg: 'Name!' } } }],
  rows: [{ Id: 1, FieldLabel: 'Name', FieldName: 'name', FieldType: 'TextBox', IsRequired: 1 }],
  questions: [{ key: 'name', label: 'Name', controlType: 'textbox', required: true }],
  'json-schema': { type: 'object', properties: { name: { type: 'string' } }, required: ['name'] },
};

const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('importForm', () => {
  for (const name of dialectNames) {
    it(`detects ${name}, whose definition then works with importPlugin`, async () => {
      expect([detectDialects(SAMPLES[name]), needsImport(SAMPLES[name])]).toEqual([[name], true]);
      const { definition, notes } = importForm(SAMPLES[name]);
      const model = parseForm(JSON.stringify(definition), { plugins: [importPlugin] });
      expect([notes, model.warnings, needsImport(definition)]).toEqual([[], [], false]);
      expect((await validateSubmission(model, {})).errors).toEqual([
        jasmine.objectContaining({ path: ['name'], type: 'required' }),
      ]);
      expect((await validateSubmission(model, { name: 'Ada' })).value).toEqual({ name: 'Ada' });
    });
  }

  it('reads files as people save them', () => {
    const text =
      '// Für alle\r\n[{ "key": "a", /* ü */ "type": "input", "props": { "label": "é // ,]", }, },]';
    const clean = importForm([{ key: 'a', type: 'input', props: { label: 'é // ,]' } }]);
    const files = [
      text,
      `\uFEFF${text}`,
      Buffer.from(`\uFEFF${text}`),
      utf16(`\uFEFF${text}`),
      utf16(text),
      utf16(`\uFEFF${text}`).swap16(),
    ];
    for (const file of files) expect(importForm(file)).toEqual(clean);
    expect(importForm('FieldName;FieldType\na;TextBox').definition.fields[0].key).toBe('a');
  });

  it('keeps "__proto__" an ordinary key in text with comments', () => {
    const { definition } = importForm(
      '{ "type": "object", "properties": { "__proto__": { "type": "string" }, } }',
    );
    expect(definition.fields.map((it) => it.key)).toEqual(['__proto__']);
  });

  it('names the place and the cause where a file cannot be read', () => {
    expect(() => importForm('[\n  { "key": "a" "type": "input" }]')).toThrowError(
      /line 2, column 16: comma expected/,
    );
    expect(() => importForm("{ 'a': 1 }")).toThrowError(/straight double quotes/);
    expect(() => importForm(Buffer.from('["é"]', 'latin1'))).toThrowError(/Line 1 is not UTF-8/);
    expect(() => importForm('['.repeat(100_000))).toThrowError(/nest too deep/);
  });

  it('says which formats fit when several do', () => {
    const both = { a: SAMPLES.questions, b: SAMPLES.incrudable };
    expect(() => importForm(both)).toThrowMatching(
      ({ message, formats }) =>
        /several formats: "incrudable", "questions"/.test(message) && formats.length === 2,
    );
    expect(importForm(both, { from: 'questions' }).definition.fields.length).toBe(1);
  });

  it('takes a JSON Schema among Formly’s files, with its model', () => {
    const { definition, value } = importForm(
      { schema: SAMPLES['json-schema'], model: { name: 'Ada' } },
      { from: 'formly' },
    );
    expect([definition.fields[0].key, value]).toEqual(['name', { name: 'Ada' }]);
  });

  it('leaves a list that is a sound definition to Formwright', () => {
    expect(needsImport([{ type: 'text', key: 'a', label: 'A' }])).toBe(false);
  });
});
