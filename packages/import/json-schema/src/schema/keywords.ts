import { isObject, type Json } from '../../../dialect';

/** A schema: an object of keywords, or a boolean that admits everything or nothing. */
export type Schema = Json | boolean;

export const ONE_SCHEMA = words(`not if then else contains propertyNames additionalProperties
  unevaluatedProperties items additionalItems unevaluatedItems`);
export const LIST_OF_SCHEMAS = words('allOf anyOf oneOf prefixItems');
export const SCHEMAS_BY_NAME = words('properties patternProperties dependentSchemas');

export const TYPES = words('string number integer boolean object array null');

const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;
const isNumber = (value: unknown): boolean => typeof value === 'number';
const isText = (value: unknown): boolean => typeof value === 'string';
export const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every(isText);

/** The keywords that judge a value directly, each with what its own value has to be. */
export const ASSERTIONS = new Map<string, (value: unknown) => boolean>([
  ['type', (value) => [value].flat().every((type) => TYPES.includes(type as string))],
  ['const', () => true],
  ['enum', Array.isArray],
  ['required', isNames],
  ['dependentRequired', (value) => isObject(value) && Object.values(value).every(isNames)],
  ['multipleOf', (value) => isNumber(value) && (value as number) > 0],
  ['uniqueItems', (value) => typeof value === 'boolean'],
  ...words('pattern format').map((name) => [name, isText] as const),
  ...words('minimum maximum exclusiveMinimum exclusiveMaximum').map(
    (name) => [name, isNumber] as const,
  ),
  ...words(`minLength maxLength minItems maxItems minContains maxContains minProperties
    maxProperties`).map((name) => [name, isCount] as const),
]);

const JUDGING = new Set([
  ...ASSERTIONS.keys(),
  ...ONE_SCHEMA,
  ...LIST_OF_SCHEMAS,
  ...SCHEMAS_BY_NAME,
  '$ref',
]);

/** The keywords of a normalised schema that can fail a value, as opposed to describing it. */
export function judging(schema: Json): string[] {
  return Object.keys(schema).filter((name) => JUDGING.has(name));
}

export function isSchema(value: unknown): value is Schema {
  return typeof value === 'boolean' || isObject(value);
}

export function listed(schema: Json, keyword: string): readonly Schema[] {
  return (schema[keyword] as Schema[] | undefined) ?? [];
}

export function named<T = Schema>(schema: Json, keyword: string): [string, T][] {
  return Object.entries((schema[keyword] as Record<string, T> | undefined) ?? {});
}

export function words(text: string): string[] {
  return text.split(/\s+/);
}
