import type { JsonObject } from '../json/json';
import type { FieldModel } from '../models/field-model';
import type { Rule } from '../models/rules';

const NOT_EMPTY: Readonly<Record<string, JsonObject>> = {
  string: { minLength: 1 },
  array: { minItems: 1 },
  number: {},
  integer: {},
  boolean: {},
};

/** Joins schemas that all have to hold, in one object as far as their keywords differ. */
export function together(...schemas: JsonObject[]): JsonObject {
  const joined: Record<string, unknown> = {};
  for (const schema of schemas) {
    const clashes = (name: string): boolean => name in joined && !/^min(Length|Items)$/.test(name);
    if (Object.keys(schema).some(clashes)) {
      joined['allOf'] = [...((joined['allOf'] as unknown[] | undefined) ?? []), schema];
      continue;
    }
    for (const [name, value] of Object.entries(schema)) {
      joined[name] = name in joined ? Math.max(joined[name] as number, value as number) : value;
    }
  }
  return joined;
}

/** A rule as keywords for a value of the given schema; nothing if there are none for it. */
export function ruleSchema(rule: Rule, model: FieldModel, of: JsonObject): JsonObject | undefined {
  const { type, value, custom } = rule;
  const kind = of['type'] as string | undefined;
  if (custom) return typeof custom === 'function' ? custom.jsonSchema?.(value) : undefined;
  const eachText = (schema: JsonObject): JsonObject | undefined => {
    const items = of['items'] as JsonObject | undefined;
    return kind === 'string'
      ? schema
      : items?.['type'] === 'string'
        ? { items: schema }
        : undefined;
  };
  switch (type) {
    case 'required':
      if (model.kind === 'map') return { minProperties: 1 };
      return 'enum' in of || kind === 'object'
        ? {}
        : (NOT_EMPTY[kind ?? ''] ?? { not: { enum: [null, '', []] } });
    case 'requiredTrue':
      return { const: true };
    case 'minLength':
    case 'maxLength':
      return { [kind === 'array' ? type.replace('Length', 'Items') : type]: value };
    case 'minItems':
    case 'maxItems':
      return { [kind === 'object' ? type.replace('Items', 'Properties') : type]: value };
    case 'min':
    case 'max':
      return typeof value === 'number' ? { [`${type}imum`]: value } : undefined;
    case 'pattern':
      return eachText({ pattern: `^(?:${value as string})$` });
    case 'email':
    case 'url':
      return eachText({ format: type === 'url' ? 'uri' : type });
    default:
      return undefined;
  }
}

/** Whether the rule fails an empty field, whose value is `nothing`. */
export function refusesEmpty({ type, value, custom }: Rule, nothing: unknown): boolean {
  if (custom) return typeof custom === 'function' && Boolean(custom.judgesEmpty);
  if (type === 'required') return nothing !== false;
  return type === 'requiredTrue' || (type === 'minItems' && Number(value) > 0);
}

/** Widens a schema by these empty values. */
export function orEmpty(schema: JsonObject, empties: readonly unknown[]): JsonObject {
  const { type, enum: options } = schema;
  const keywords = Object.keys(schema);
  if (!empties.length || !keywords.length) return schema;
  if (keywords.join() === 'enum')
    return { enum: [...new Set([...(options as unknown[]), ...empties])] };
  const spared = (empty: unknown): boolean =>
    empty === null ||
    (empty === ''
      ? type === 'string' && !keywords.some((it) => /^(minLength|pattern|format)$/.test(it))
      : type === 'array' && !keywords.includes('minItems'));
  const simple =
    typeof type === 'string' && !keywords.some((it) => /^(const|enum|not|\w+Of|\$ref)$/.test(it));
  if (simple && empties.every(spared))
    return empties.includes(null) ? { ...schema, type: [type, 'null'] } : schema;
  return { anyOf: [schema, { enum: empties }] };
}
