import { isDeepStrictEqual } from 'node:util';
import { Validator } from '@cfworker/json-schema';
import { createForm, toJsonSchema, validateSubmission } from '@formwright/core/model';
import { importJsonSchema, loadReferences } from '@formwright/import/json-schema';
import fc from 'fast-check';
import { errorsOf, formOf, integer, modelOf, object, string } from './support';

const draft = (name) => ({
  $schema:
    name.length > 2
      ? `https://json-schema.org/draft/${name}/schema`
      : `http://json-schema.org/draft-${name}/schema#`,
});

describe('a JSON Schema as the judge', () => {
  const MESSAGES = [
    [{ minLength: 1 }, '', 'Enter at least 1 character'],
    [{ exclusiveMinimum: 1 }, 1, 'Enter more than 1'],
    [{ multipleOf: 0.1 }, 0.35, 'Enter a multiple of 0.1'],
    [{ ...string, format: 'date' }, '2030-02-30', 'Enter a valid date'],
    [{ ...string, format: 'uuid' }, 'x', 'This is not in the format uuid'],
    [{ enum: [1, 2] }, 3, 'Choose one of the options'],
    [{ items: integer, uniqueItems: true }, [1, 1], 'Each item can be here only once'],
    [{ contains: string }, [1], 'A required kind of item is missing, or there are too many of it'],
    [object({ x: string }, { additionalProperties: false }), { y: 1 }, '“y” is not allowed here'],
    [
      object({ x: string }, { unevaluatedProperties: false }),
      { 'y/ z': 1 },
      '“y/ z” is not allowed here',
    ],
    [object({ x: string }, { not: { required: ['x'] } }), { x: 'x' }, 'This has to be left empty'],
    [
      object({ x: string, y: string }, { anyOf: [{ required: ['x'] }, { required: ['y'] }] }),
      {},
      'Fill in one of these: x, y',
    ],
    [
      { oneOf: [{ minimum: 1 }, { maximum: 9 }] },
      5,
      'This fits several alternatives, but may fit only one',
    ],
    [{ anyOf: [{ type: 'null' }, { ...string, maxLength: 1 }] }, 'xx', 'Enter at most 1 character'],
    [
      { type: 'object', propertyNames: { maxLength: 1 } },
      { xx: 1 },
      'xx: “xx” is not allowed here',
    ],
  ];
  for (const [schema, value, message] of MESSAGES) {
    it(`says: ${message}`, () => {
      expect(
        formOf(object({ a: schema }), { a: value })
          .errors()
          .map((it) => it.message),
      ).toEqual([message]);
    });
  }

  it('speaks the form’s language, and English where it has no words', () => {
    const message = (locale) => formOf({ multipleOf: 2 }, 1, { locale }).errors()[0].message;
    expect(['de', 'it'].map(message)).toEqual([
      'Geben Sie ein Vielfaches von 2 ein',
      'Enter a multiple of 2',
    ]);
  });

  it('puts an error on its field, through rows and the branch that was meant', () => {
    const shape = (kind, more) =>
      object({ kind: { const: kind }, ...more }, { required: ['kind', ...Object.keys(more)] });
    const schema = object({
      all: {
        type: 'array',
        items: {
          oneOf: [shape('dot', { r: integer }), shape('box', { w: { minimum: 1 }, h: integer })],
        },
      },
    });
    const form = formOf(schema, {
      all: [
        { kind: 'dot', r: 1 },
        { kind: 'box', w: 0 },
      ],
    });
    expect(
      ['w', 'h'].map((key) =>
        form
          .field(['all', 1, key])
          .errors()
          .map((it) => it.type),
      ),
    ).toEqual([['min'], ['required']]);
    expect(form.errors().length).toBe(2);
  });

  it('takes an empty text and a null as present', async () => {
    const schema = object({ a: string, b: { type: ['string', 'null'] } }, { required: ['a', 'b'] });
    expect(await errorsOf(schema, { a: '', b: null })).toEqual([]);
    expect(await errorsOf(schema, { a: null })).toEqual(['a:type', 'b:required']);
  });

  it('reads each draft’s own spellings', async () => {
    const beside = { $ref: '#/definitions/n', maximum: 1, definitions: { n: integer } };
    expect(await errorsOf({ ...draft('04'), minimum: 1, exclusiveMinimum: true }, 1)).toEqual([
      ':exclusiveMinimum',
    ]);
    expect(
      await errorsOf(
        { ...draft('04'), items: { $ref: '#n' }, definitions: { n: { id: '#n', ...integer } } },
        ['x'],
      ),
    ).toEqual(['0:type']);
    expect(await errorsOf({ ...draft('07'), ...beside }, 2)).toEqual([]);
    expect(await errorsOf({ ...draft('2019-09'), ...beside }, 2)).toEqual([':max']);
    expect(
      await errorsOf({ ...draft('2020-12'), prefixItems: [string], items: false }, ['a', 1]),
    ).toEqual([':maxItems']);
    expect(await errorsOf(object({ a: { ...string, required: true } }), {})).toEqual([
      'a:required',
    ]);
    expect(await errorsOf({ pattern: '^[\\w-.]+\\:{$' }, 'a-b:{')).toEqual([]);
  });

  it('resolves dynamic references from the outermost scope', async () => {
    for (const [name, anchor, reference] of [
      ['2020-12', { $dynamicAnchor: 'node' }, { $dynamicRef: '#node' }],
      ['2019-09', { $recursiveAnchor: true }, { $recursiveRef: '#' }],
    ] as const) {
      const tree = { $id: 'tree', ...anchor, ...object({ kids: { items: reference } }) };
      const named = {
        ...draft(name),
        $id: 'https://example.com/named',
        ...anchor,
        $ref: 'tree',
        required: ['name'],
        $defs: { tree },
      };
      expect(await errorsOf(named, { name: 1, kids: [{}] })).toEqual(['kids.0.name:required']);
    }
  });

  it('checks formats unless it is told not to', async () => {
    const schema = { ...string, format: 'email' };
    expect(await errorsOf(schema, 'x')).toEqual([':email']);
    expect(await errorsOf(schema, 'x', { checkFormats: false })).toEqual([]);
  });

  it('gives up on a pattern or a reference that would never end', async () => {
    expect(await errorsOf({ pattern: '^(a+)+$' }, `${'a'.repeat(50_000)}!`)).toEqual([
      ':unchecked',
    ]);
    expect(await errorsOf({ $ref: '#' }, 1)).toEqual([':unchecked']);
  });

  it('notes what is malformed, with its path', () => {
    const { notes } = importJsonSchema(
      object({ a: { type: 'text', pattern: '(', default: 1, maximum: 0 }, b: 5 }),
    );
    expect(notes.map(({ path }) => path.slice(1).join('.'))).toEqual([
      'a.type',
      'a.pattern',
      'b',
      'a.default',
    ]);
  });
});

describe('remote references', () => {
  const schema = { $id: 'https://example.com/order', ...object({ to: { $ref: 'place' } }) };
  const remote = {
    'https://example.com/place': object({ zip: { $ref: 'zip#/$defs/it' } }),
    'https://example.com/zip': { $defs: { it: integer } },
  };

  it('are noted, and never fetched', () => {
    const fetch = spyOn(globalThis, 'fetch');
    const { notes } = importJsonSchema(schema);
    expect(notes.map(({ path }) => path)).toEqual([['properties', 'to', '$ref']]);
    expect(notes[0].remedy).toContain('resolve');
    expect(fetch).not.toHaveBeenCalled();
  });

  it('come from the app’s resolver, and stay in the definition', async () => {
    const resolve = await loadReferences(schema, async (address) =>
      JSON.stringify(remote[address]),
    );
    expect(await errorsOf(schema, { to: { zip: 'x' } }, { resolve })).toEqual(['to.zip:type']);
  });
});

describe('OpenAPI', () => {
  const at = (name) => ({ $ref: `#/components/schemas/${name}` });
  const discriminator = { propertyName: 'kind', mapping: { puss: at('Cat').$ref, hound: 'Dog' } };
  const api = {
    openapi: '3.0.3',
    components: {
      schemas: {
        Pet: object({ kind: string, name: { ...string, nullable: true } }, { discriminator }),
        Cat: { allOf: [at('Pet'), object({ lives: integer })] },
        Dog: { allOf: [at('Pet'), object({ bark: string })] },
        Either: { oneOf: [at('Cat'), at('Dog')], discriminator: { propertyName: 'kind' } },
        Owner: object({
          pet: { allOf: [at('Cat')], nullable: true },
          size: { enum: ['s'], nullable: true },
        }),
      },
    },
  };

  it('offers its named schemas', () => {
    expect(() => importJsonSchema(api)).toThrowMatching(
      (error) => error.forms.join() === 'Pet,Cat,Dog,Either,Owner',
    );
  });

  it('admits null where it is nullable', async () => {
    expect(await errorsOf(api, { pet: null, size: null }, { form: 'Owner' })).toEqual([]);
    expect(await errorsOf(api, { pet: { name: null, lives: null } }, { form: 'Owner' })).toEqual([
      'pet.lives:type',
    ]);
  });

  it('lets the discriminator pick the case, by mapping or by name', () => {
    for (const [name, cat, dog] of [
      ['Pet', 'puss', 'hound'],
      ['Either', 'Cat', 'Dog'],
    ]) {
      const form = formOf(api, { kind: dog, lives: 'not judged' }, { form: name });
      expect([form.field([]).chosen(), form.errors()]).toEqual([1, []]);
      form.field([]).choose(0);
      expect(form.value()).toEqual({ kind: cat });
    }
  });
});

describe('for any schema and value', () => {
  const key = fc.constantFrom('a', 'b', 'c', 'constructor');
  const scalar = fc.constantFrom(null, '', 'x', 'yy', 0, 1, 2.5, true, false);
  const { value, schema } = fc.letrec((tie) => {
    const few = (of) => fc.array(of, { minLength: 1, maxLength: 3 });
    const inner = tie('schema');
    const keywords = [
      {
        type: fc.constantFrom(
          'string',
          'integer',
          'boolean',
          'object',
          'array',
          'null',
          ['string', 'null'],
          ['number', 'array'],
        ),
      },
      { enum: few(tie('value')) },
      { const: scalar },
      { default: tie('value') },
      { required: fc.uniqueArray(key) },
      { minLength: fc.nat(2), minItems: fc.nat(2), maximum: fc.nat(2), uniqueItems: fc.boolean() },
    ].map((it) => fc.record(it));
    const nested = [
      { properties: fc.dictionary(key, inner, { minKeys: 1 }) },
      { properties: fc.dictionary(key, inner, { minKeys: 2 }), additionalProperties: inner },
      { patternProperties: fc.record({ '^[ab]': inner }) },
      { items: fc.oneof(inner, fc.constant({ $ref: '#' })) },
      { properties: fc.constant({ c: { $ref: '#' } }) },
      { prefixItems: few(inner) },
      { anyOf: few(inner) },
      { oneOf: few(inner) },
      { allOf: few(inner) },
      { if: inner, then: inner, else: inner },
      { dependentSchemas: fc.dictionary(key, inner) },
    ].map((it) => fc.record(it));
    const merged = (parts) => few(fc.oneof(...parts)).map((all) => Object.assign({}, ...all));
    return {
      value: fc.oneof(
        { maxDepth: 2 },
        scalar,
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(key, tie('value')),
      ),
      schema: fc.oneof({ maxDepth: 3, depthIdentifier: 'schema' }, merged(keywords), {
        weight: 3,
        arbitrary: merged([...nested, ...keywords]),
      }),
    };
  });
  const viaJson = (it) => JSON.parse(JSON.stringify(it));

  it('the verdict is the library’s, the value comes back unchanged, and the export agrees', async () => {
    const seen = new Set();
    const property = fc.asyncProperty(
      schema.map(viaJson),
      fc.array(value.map(viaJson), { minLength: 6 }),
      async (given, values) => {
        const source = { ...draft('2020-12'), ...given };
        const model = modelOf(source);
        const judges = [source, toJsonSchema(model).schema].map(
          (it) => new Validator(viaJson(it), '2020-12'),
        );
        createForm(model).errors();
        for (const data of values) {
          const [expected, exported] = judges.map((it) => it.validate(data).valid);
          const result = await validateSubmission(model, data);
          // To a form of an object, null means that there is no record yet.
          const form = data === null ? undefined : createForm(model, { value: data });
          const actual = [result.valid, form?.valid() ?? expected, exported];
          const kept = [result.value, form?.value() ?? null].every(
            (it) => !expected || isDeepStrictEqual(it, data),
          );
          if (!kept || actual.includes(!expected))
            throw new Error(
              JSON.stringify({
                data,
                expected,
                actual,
                result,
                value: form?.value(),
                fields: model,
              }),
            );
          seen.add(expected);
        }
      },
    );
    await fc.assert(property, {
      seed: Number(process.env['FC_SEED'] ?? 5),
      numRuns: Number(process.env['FC_RUNS'] ?? 300),
      includeErrorInReport: true,
    });
    expect(seen.size).toBe(2);
  });
});
