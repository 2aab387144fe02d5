import { readdirSync, readFileSync } from 'node:fs';
import { Validator } from '@cfworker/json-schema';
import { createForm, parseForm, toJsonSchema, validateSubmission } from '@formwright/core/model';
import { signaturePlugin } from '@formwright/plugin-signature/model';
import fc from 'fast-check';
import { definitionFrom, dice, editOnce, runs } from './arbitraries';
import { checkbox, group, number, text } from './support';

const viaJson = (value) => JSON.parse(JSON.stringify(value));
const passes = (schema, value) =>
  new Validator(viaJson(schema), '2020-12').validate(viaJson(value)).valid;
const exported = (definition, options?) =>
  toJsonSchema(parseForm(definition, { plugins: [signaturePlugin] }), options);

describe('toJsonSchema', () => {
  it('writes types, rules and labels, and admits what an empty field gives', () => {
    expect(
      exported({
        title: 'Order',
        fields: [
          text('name', { label: 'Name', required: true, maxLength: 9 }),
          number('n', { min: 1 }),
          text('code', { pattern: '\\d+' }),
          { type: 'multiselect', key: 'm', options: ['a'], minItems: 1 },
        ],
      }),
    ).toEqual({
      notes: [],
      schema: {
        $schema: 'https://json-schema.org/draft/2020-12/schema',
        title: 'Order',
        type: 'object',
        required: ['name', 'm'],
        properties: {
          name: { title: 'Name', type: 'string', minLength: 1, maxLength: 9 },
          n: { type: ['number', 'null'], minimum: 1 },
          code: { anyOf: [{ type: 'string', pattern: '^(?:\\d+)$' }, { enum: [null, ''] }] },
          m: { type: 'array', items: { enum: ['a'] }, minItems: 1 },
        },
      },
    });
  });

  it('turns conditions on siblings into if and then', () => {
    const { schema, notes } = exported([
      checkbox('gift'),
      number('age'),
      text('note', { visible: 'gift', required: true }),
      text('parent', { required: 'age < 18 && !gift' }),
    ]);
    expect(notes).toEqual([]);
    const values = [
      {},
      { gift: true },
      { gift: true, note: 'x', age: 9 },
      { age: 9, parent: '' },
      { age: 9, parent: 'p' },
    ];
    expect(values.map((it) => passes(schema, it))).toEqual([true, false, true, false, true]);
  });

  it('notes each rule that it cannot express, at its place', () => {
    const { notes } = exported([
      number('a', { validators: [{ type: 'expression', value: 'a > b' }] }),
      number('b', { computed: '1 + 1' }),
      { type: 'date', key: 'd', min: '2030-01-01' },
      { type: 'select', key: 's', options: { url: '/s' } },
      text('t', { visible: 'a + b > 2', required: true }),
    ]);
    expect(notes.map(({ path }) => path.join('.'))).toEqual([
      '0.validators.0.value',
      '1.computed',
      '2',
      '3',
      '4',
    ]);
    expect(notes[0].message).toBe(
      'The schema does not say that a > b. Check that in your own code.',
    );
  });

  it('writes recursion once, and takes the schema of a plugin’s type', () => {
    const { schema, notes } = exported({
      definitions: {
        node: group(undefined, [
          { type: 'signature', key: 's', required: true },
          { type: 'ref', ref: 'node', key: 'next' },
        ]),
      },
      fields: [{ type: 'ref', ref: 'node', key: 'first' }],
    });
    const chain = (last) => ({
      first: { s: { name: 'A' }, next: { s: { name: 'B' }, next: { s: last } } },
    });
    expect(notes).toEqual([]);
    expect([{ name: 'C' }, { image: 'x' }, null].map((it) => passes(schema, chain(it)))).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('gives a schema that compiles for each of the showcase’s forms', () => {
    const files = readdirSync('showcase/public/forms').filter((it) => it.endsWith('.json'));
    for (const file of files) {
      const json = JSON.parse(readFileSync(`showcase/public/forms/${file}`, 'utf8'), (key, it) =>
        key === 'validators' ? undefined : it,
      );
      const { schema } = toJsonSchema(parseForm(json, { unknownTypes: 'placeholder' }));
      expect(passes(schema, 'no object')).withContext(file).toBe(false);
    }
  });

  it('for any form, passes every valid value, and an invalid one only with a note', async () => {
    const seen = { valid: 0, refused: 0 };
    const property = fc.asyncProperty(dice, async (rolls) => {
      const roll = rolls();
      const model = parseForm(definitionFrom(roll));
      const [loose, tight] = [toJsonSchema(model), toJsonSchema(model, { of: 'result' })];
      const form = createForm(model);
      for (let edits = 0; edits < 8; edits++) {
        editOnce(form, roll);
        const { valid, value, errors } = await validateSubmission(model, viaJson(form.value()));
        const context = JSON.stringify({ model, value, errors, loose, tight });
        const judged = !loose.notes.length && errors.every(({ type }) => type !== 'key');
        if (valid && !(passes(loose.schema, value) && passes(tight.schema, value)))
          throw new Error(`Refused: ${context}`);
        if (!valid && judged && passes(loose.schema, value)) throw new Error(`Passed: ${context}`);
        if (valid || judged) seen[valid ? 'valid' : 'refused']++;
      }
    });
    await fc.assert(property, runs(150));
    expect(Math.min(seen.valid, seen.refused)).toBeGreaterThan(20);
  });
});
