import { isObject, type Json } from './json';

const PLAIN = new Map([
  ['string', 'string'],
  ['number', 'number'],
  ['integer', 'number'],
  ['boolean', 'boolean'],
  ['null', 'null'],
]);

/** A type's text, and the operator at its top, which decides whether it needs brackets. */
interface Type {
  readonly text: string;
  readonly members?: readonly Type[];
  readonly operator?: '|' | '&';
}

const UNKNOWN: Type = { text: 'unknown' };
const NEVER: Type = { text: 'never' };

const tight = ({ text, operator }: Type): string => (operator ? `(${text})` : text);

function join(operator: '|' | '&', types: readonly Type[]): Type {
  const [neutral, absorbing] = operator === '|' ? [NEVER, UNKNOWN] : [UNKNOWN, NEVER];
  const flat = types.flatMap((it) => (it.operator === operator ? it.members! : [it]));
  const members = [...new Map(flat.map((it) => [it.text, it])).values()].filter(
    (it) => it !== neutral,
  );
  if (members.includes(absorbing)) return absorbing;
  if (members.length < 2) return members[0] ?? neutral;
  return { operator, members, text: members.map(tight).join(` ${operator} `) };
}

function comment(schema: unknown): string {
  const texts = isObject(schema)
    ? [schema['title'], schema['description']].filter((it) => typeof it === 'string')
    : [];
  return texts.length
    ? `/** ${texts.join(': ').replace(/\s+/g, ' ').replaceAll('*/', '*\\/')} */\n`
    : '';
}

/** Declares the type of a schema's values, and one for each of its `$defs`. Rules are no types. */
export function toTypeScript(root: Json, wanted: string): string {
  const names = new Map<unknown, string>();
  const declared = new Set<string>();
  const declare = (schema: unknown, from: string): string => {
    const base = from
      .replace(/(?:^|[^\p{L}\p{N}_])+(.?)/gu, (_, next: string) => next.toUpperCase())
      .replace(/^\d|^$/, 'Type$&');
    let name = base;
    for (let count = 2; declared.has(name); count++) name = `${base}${count}`;
    declared.add(name);
    names.set(schema, name);
    return name;
  };
  const rootName = declare(root, wanted);
  const scopes = new Map<unknown, Json>([[root, root]]);

  function typeOf(schema: unknown, outer: Json): Type {
    if (!isObject(schema)) return schema === false ? NEVER : UNKNOWN;
    const scope = '$defs' in schema ? schema : outer;
    const each = (keyword: string): Type[] =>
      ((schema[keyword] as unknown[] | undefined) ?? []).map((it) => typeOf(it, scope));
    const values =
      'const' in schema ? [schema['const']] : (schema['enum'] as unknown[] | undefined);
    if (values)
      return join(
        '|',
        values.map((it) => ({ text: JSON.stringify(it) })),
      );

    const told = ['properties', 'additionalProperties'].some((it) => it in schema) ? 'object' : [];
    const kinds = [schema['type'] ?? told].flat() as string[];
    const own = kinds.map((kind) => ({
      text: PLAIN.get(kind) ?? (kind === 'array' ? list(schema, scope) : object(schema, scope)),
    }));
    const unions = [own, each('anyOf'), each('oneOf')]
      .filter((it) => it.length)
      .map((it) => join('|', it));
    return join('&', [reference(schema['$ref'], scope), ...unions, ...each('allOf')]);
  }

  function reference(address: unknown, scope: Json): Type {
    if (typeof address !== 'string') return UNKNOWN;
    const key = address.split('/').at(-1)!;
    const target = (scope['$defs'] as Json)[key];
    if (!isObject(target)) return typeOf(target, scope);
    scopes.set(target, scope);
    return { text: names.get(target) ?? declare(target, `${rootName} ${key}`) };
  }

  function list(schema: Json, scope: Json): string {
    const rest = `${tight(typeOf(schema['items'], scope))}[]`;
    const places = (schema['prefixItems'] as unknown[] | undefined)?.map(
      (it, index) =>
        tight(typeOf(it, scope)) + (index < Number(schema['minItems'] ?? 0) ? '' : '?'),
    );
    return places
      ? `[${[...places, ...(schema['items'] === false ? [] : [`...${rest}`])].join(', ')}]`
      : rest;
  }

  function object(schema: Json, scope: Json): string {
    const required = (schema['required'] as string[] | undefined) ?? [];
    const lines = Object.entries((schema['properties'] as Json | undefined) ?? {}).map(
      ([key, it]) => {
        const name = /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
        return `${comment(it)}${name}${required.includes(key) ? '' : '?'}: ${typeOf(it, scope).text};`;
      },
    );
    const patterns = Object.values((schema['patternProperties'] as Json | undefined) ?? {});
    const closed = schema['additionalProperties'] === false;
    // An index signature has to cover the named properties too.
    const others = lines.length
      ? UNKNOWN
      : join(
          '|',
          [...patterns, schema['additionalProperties']].map((it) => typeOf(it, scope)),
        );
    if (!closed || patterns.length || !lines.length) lines.push(`[key: string]: ${others.text};`);
    return `{\n${lines.join('\n').replace(/^/gm, '  ')}\n}`;
  }

  const declarations: string[] = [];
  // Writing one type can add further names to the map.
  for (const [schema, name] of names) {
    declarations.push(
      `${comment(schema)}export type ${name} = ${typeOf(schema, scopes.get(schema)!).text};`,
    );
  }
  return declarations.join('\n\n');
}
