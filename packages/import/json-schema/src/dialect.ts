import {
  chooseForm,
  compact,
  convert,
  ImportError,
  isObject,
  readInput,
  type Dialect,
  type ImportOptions,
  type ImportResult,
  type Json,
  type Notes,
} from '../../dialect';
import { FieldMaker } from './form/field-maker';
import { Shape } from './form/shape';
import type { Apart } from './form/slot';
import { textOf } from './form/texts';
import { jsonSchemaPlugin } from './judge/plugin';
import { isSchema, judging, TYPES, type Schema } from './schema/keywords';
import { NormalSchema, type SchemaSource } from './schema/normalise';

/** Whether a file holds a schema under `schema`, beside its hints and its data. */
function isWrapper(json: unknown): json is Json {
  return isObject(json) && isObject(json['schema']) && !judging(json).length;
}

/** The named schemas of an OpenAPI document, as references. */
function components(json: unknown): Map<string, string> | undefined {
  if (!isObject(json) || !('openapi' in json || 'swagger' in json)) return undefined;
  const [place, schemas] =
    'swagger' in json
      ? ['definitions', json['definitions']]
      : ['components/schemas', (json['components'] as Json | undefined)?.['schemas']];
  const step = (name: string): string =>
    encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'));
  return new Map(
    Object.keys(isObject(schemas) ? schemas : {}).map((name) => [name, `#/${place}/${step(name)}`]),
  );
}

function recognises(json: unknown): boolean {
  if (isWrapper(json)) return recognises(json['schema']);
  if (!isObject(json) || 'formwright' in json || Array.isArray(json['fields'])) return false;
  if (/json-schema\.org/.test(String(json['$schema'])) || components(json)) return true;
  const typed =
    'type' in json && [json['type']].flat().every((type) => TYPES.includes(type as string));
  const lists = ['allOf', 'anyOf', 'oneOf', 'enum', 'prefixItems'].some((it) =>
    Array.isArray(json[it]),
  );
  return typed || lists || isObject(json['properties']) || typeof json['$ref'] === 'string';
}

function hintsApart(json: unknown, options: ImportOptions): Apart | undefined {
  const name = isWrapper(json)
    ? ['uiSchema', 'uischema', 'ui'].find((it) => isObject(json[it]))
    : undefined;
  const hints = options.ui === undefined ? name && (json as Json)[name] : readInput(options.ui);
  return isObject(hints) ? { json: hints, path: [name ?? 'ui'] } : undefined;
}

function toDefinition(json: unknown, notes: Notes, options: ImportOptions): Json {
  const schema = isWrapper(json) ? json['schema'] : json;
  if (!isSchema(schema))
    throw new ImportError(`This is not a JSON Schema, which is ${jsonSchema.looksLike}.`);
  const named = components(schema);
  if (named && !named.size)
    throw new ImportError(
      'This OpenAPI document has no named schemas. Import one of its schemas by itself.',
    );
  const source: SchemaSource = named
    ? {
        schema: schemasOnly(schema as Json),
        at: chooseForm(named, options),
        checkFormats: options.checkFormats,
      }
    : { schema, checkFormats: options.checkFormats };
  const resolve = (address: string): unknown => readInput(options.resolve?.(address) ?? null);
  const whole = new NormalSchema(source, schema === json ? [] : ['schema'], notes, resolve);
  const documents = whole.resources.fetched.size
    ? Object.fromEntries(whole.resources.fetched)
    : undefined;

  const shape = new Shape(whole, [whole.root]);
  const maker = new FieldMaker(notes);
  const field = maker.field({
    shape,
    key: 'value',
    required: true,
    apart: hintsApart(json, options),
  }) ?? { type: 'json', key: 'value' };
  const [title, description] = [textOf(shape, 'title'), textOf(shape, 'description')];
  const top = maker.definitions.resolve(field);
  // Only a form with "root" can have a value that is no object, as a schema without a type allows.
  const flat =
    top['type'] === 'group' &&
    !top['tuple'] &&
    shape.all('type').includes('object') &&
    !('default' in top);
  const fields = flat ? [...(top['fields'] as Json[])] : [field];
  if (/^(group|variant|map|array)$/.test(String(top['type'])))
    for (const name of ['label', 'hint', 'help']) delete field[name];
  const definitions = maker.finish(fields);
  return {
    ...compact({
      formwright: 1,
      title,
      description,
      layout: top['layout'],
      empty: 'exact',
      unknownKeys: 'keep',
      typeChecks: false,
    }),
    ...compact({ root: flat ? undefined : 'value', fields, definitions }),
    validators: [{ type: 'json-schema', value: { ...source, documents } }],
  };
}

function schemasOnly({ openapi, components: all, definitions }: Json): Schema {
  return compact({
    openapi,
    definitions,
    components: compact({ schemas: (all as Json | undefined)?.['schemas'] }),
  });
}

/** JSON Schema, from draft 4 to 2020-12, and the schemas of OpenAPI. */
export const jsonSchema: Dialect = {
  looksLike: 'an object with "$schema", "type" or "properties"',
  plugin: jsonSchemaPlugin,
  recognises,
  convert: toDefinition,
  valueIn(json) {
    const value = isWrapper(json) ? (json['model'] ?? json['formData'] ?? json['data']) : undefined;
    // Samples write a new form as an empty model, and a new form is to get its defaults.
    return isObject(value) && !Object.keys(value).length ? undefined : value;
  },
};

/**
 * Makes a form of a JSON Schema, given as text or parsed. The schema stays the judge of the value,
 * so the definition needs `jsonSchemaPlugin` or `importPlugin`.
 *
 * @throws ImportError when the input is not a schema.
 */
export function importJsonSchema(input: unknown, options: ImportOptions = {}): ImportResult {
  return convert(jsonSchema, input, options);
}
