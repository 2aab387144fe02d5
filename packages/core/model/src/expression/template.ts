import type { Expression } from './expression';

/** Literal pieces, with the expressions that stand between them. */
export type Template = readonly (string | Expression)[];

/** A text of a definition, in each locale that it was given in. Show it with `field.text`. */
export interface Text {
  /** @internal The text as written, when it is one string. Translators get it as their key. */
  readonly source?: string;
  /** @internal A text that is not keyed by locale is under the empty key. */
  readonly templates: Readonly<Record<string, Template>>;
}

/** Splits a text at its `{{ expressions }}`. Braces that are never closed are ordinary text. */
export function splitTemplate(
  text: string,
  parse: (source: string) => Expression | undefined,
): Template {
  const parts: (string | Expression)[] = [];
  let from = 0;
  for (let open = text.indexOf('{{'); open >= 0; open = text.indexOf('{{', from)) {
    const outsideQuotes = closingBraces(text, open + 2);
    // With a quote left open, the parser still gets the piece, so that it reports the fault.
    const close = outsideQuotes < 0 ? text.indexOf('}}', open + 2) : outsideQuotes;
    if (close < 0) break;
    const expression = parse(text.slice(open + 2, close).trim());
    parts.push(text.slice(from, open), expression ?? text.slice(open, close + 2));
    from = close + 2;
    if (outsideQuotes < 0) break;
  }
  parts.push(text.slice(from));
  return parts.filter((part) => part !== '');
}

function closingBraces(text: string, from: number): number {
  let quote = '';
  for (let at = from; at < text.length; at++) {
    const character = text[at];
    if (quote) {
      if (character === '\\') at++;
      else if (character === quote) quote = '';
    } else if (character === '"' || character === "'") quote = character;
    else if (text.startsWith('}}', at)) return at;
  }
  return -1;
}
