import { isObject, type Json } from '../../../dialect';
import { isNames } from './keywords';

/** Restates the assertions of earlier drafts and of OpenAPI 3.0 as draft 2020-12 has them. */
export function modernAssertions(schema: Json): Json {
  const modern = { ...schema };
  for (const [bound, exclusive] of [
    ['minimum', 'exclusiveMinimum'],
    ['maximum', 'exclusiveMaximum'],
  ]) {
    if (typeof schema[exclusive] !== 'boolean') continue;
    modern[exclusive] = schema[exclusive] ? schema[bound] : undefined;
    if (schema[exclusive]) delete modern[bound];
  }

  const { dependencies, dependentRequired, properties, required } = schema;
  const lists = Object.entries(isObject(dependencies) ? dependencies : {}).filter(([, it]) =>
    isNames(it),
  );
  if (lists.length)
    modern['dependentRequired'] = { ...Object.fromEntries(lists), ...(dependentRequired as Json) };

  // Draft 3 put "required" on the property, and authors still do.
  if (typeof required === 'boolean') delete modern['required'];
  const marked = Object.entries(isObject(properties) ? properties : {})
    .filter(([, property]) => isObject(property) && property['required'] === true)
    .map(([key]) => key);
  if (marked.length)
    modern['required'] = [...new Set([...(isNames(required) ? required : []), ...marked])];
  return modern;
}

/**
 * A pattern that compiles in Unicode mode, as the validator needs. Older engines allowed needless
 * escapes and lone brackets. Gives nothing for what is no regular expression at all.
 */
export function unicodePattern(pattern: string): string | undefined {
  const hex = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const escape = (part: string): string => (/^\\[^A-Za-z\d]$/.test(part) ? hex(part[1]) : part);
  const inClass = (part: string): string =>
    part.replace(/\\[dswDSW]-|-\\[dswDSW]|\\./gs, (it) =>
      it.length === 3 ? it.replace('-', hex('-')) : escape(it),
    );
  const mended = (): string =>
    pattern.replace(
      /\\[pPu]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]|\{\d+(?:,\d*)?\}|[{}\]]/gs,
      (part) =>
        part.length === 1 ? hex(part) : part.startsWith('[') ? inClass(part) : escape(part),
    );
  return compiles(pattern) ? pattern : [mended()].find(compiles);
}

function compiles(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern, 'u'));
  } catch {
    return false;
  }
}
