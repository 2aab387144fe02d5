/** A JSON object that is being read or built. */
export type Json = Record<string, unknown>;

export function isObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Leaves out the properties that say nothing: missing ones, and empty objects. */
export function compact(json: Json): Json {
  const says = ([name, value]: [string, unknown]): boolean =>
    value !== undefined &&
    (name === 'default' || !isObject(value) || Object.keys(value).length > 0);
  return Object.fromEntries(Object.entries(json).filter(says));
}

/** A value as an expression. Gives nothing for an object, which expressions cannot write. */
export function literal(value: unknown): string | undefined {
  if (typeof value === 'string') return `'${value.replace(/['\\]/g, '\\$&')}'`;
  if (!Array.isArray(value)) return isObject(value) ? undefined : JSON.stringify(value);
  const items = value.map(literal);
  return items.includes(undefined) ? undefined : `[${items.join(', ')}]`;
}

/** An expression that reads the field at `keys`, starting from a sibling or further out. */
export function reference(
  from: '$group' | '$parent' | '$root',
  keys: readonly (string | number)[],
): string {
  const plain = (key: string | number): boolean =>
    /^[A-Za-z_]\w*$/.test(String(key)) && !/^(true|false|null|this)$/.test(String(key));
  const steps = keys.map((key) => (plain(key) ? `.${key}` : `[${literal(key)}]`)).join('');
  return from === '$group' && plain(keys[0]) ? steps.slice(1) : from + steps;
}

/** A foreign text as a definition's text, in which `{{` would start an expression. */
export function plainText(text: string): string {
  return text.replace(/\{\{+/g, (braces) => `{{ '${braces}' }}`);
}

/** The code that reads these keys from whatever stands before it. */
export function members(keys: readonly (string | number)[]): string {
  return reference('$root', keys).slice('$root'.length);
}
