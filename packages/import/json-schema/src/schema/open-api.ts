import { isObject, type Json } from '../../../dialect';
import { judging } from './keywords';

/** Lets a normalised schema admit `null`, as OpenAPI's `nullable` does. */
export function admitNull(schema: Json): void {
  const combines = ['$ref', 'allOf', 'anyOf', 'oneOf', 'not', 'if', 'const'].some(
    (it) => it in schema,
  );
  if (!combines) {
    if (schema['type']) schema['type'] = [...new Set([schema['type'], 'null'].flat())];
    if (schema['enum']) schema['enum'] = [...new Set([...(schema['enum'] as unknown[]), null])];
    return;
  }
  const keywords = judging(schema);
  const otherwise = Object.fromEntries(keywords.map((name) => [name, schema[name]]));
  for (const name of keywords) delete schema[name];
  schema['anyOf'] = [otherwise, { type: 'null' }];
}

export interface Discriminator {
  readonly property: string;
  /** References, each with the value that selects it. */
  readonly mapping: readonly (readonly [tag: string, reference: string])[];
}

export function discriminatorOf(schema: Json): Discriminator | undefined {
  const { discriminator } = schema;
  if (!isObject(discriminator) || typeof discriminator['propertyName'] !== 'string')
    return undefined;
  const { propertyName, mapping } = discriminator;
  const address = (target: string): string =>
    /[#/.]/.test(target) ? target : `#/components/schemas/${target}`;
  return {
    property: propertyName,
    mapping: Object.entries(isObject(mapping) ? mapping : {}).map(([tag, it]) => [
      tag,
      address(String(it)),
    ]),
  };
}

/** Makes a branch apply only where the discriminator holds one of these. */
export function selectedBy(branch: unknown, property: string, tags: readonly unknown[]): Json {
  return { allOf: [branch], required: [property], properties: { [property]: { enum: tags } } };
}
