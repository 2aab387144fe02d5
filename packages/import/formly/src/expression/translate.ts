import { plainText } from '../../../dialect';
import type { Place, Script } from '../source-field';
import { joined } from './operators';
import { parse } from './parse';
import { References } from './references';
import { constant, Untranslatable, type Term } from './term';
import { Translator } from './translator';

/** `formula` is a value that is written to the place itself. */
export type Use = 'condition' | 'value' | 'formula';

/** Translates a script for a field at `from`, or gives a note on why it cannot. */
export function translate(script: Script, from: Place, use: Use): Term | undefined {
  const { owner, path, text } = script;
  const { form } = owner;
  const references = new References(form, from);
  try {
    if (typeof text === 'boolean' || typeof text === 'number') return constant(text);
    if (typeof text !== 'string') throw new Untranslatable('it is not text');
    const translator = new Translator(owner, references);
    const node = parse(text);
    const term = use === 'condition' ? translator.condition(node) : translator.value(node);
    if (use === 'formula' && references.readsItself) {
      throw new Untranslatable('it reads the value that it writes');
    }
    for (const key of references.unknown) {
      form.readsUnknownKeys = true;
      form.notes.add(
        path,
        `"${key}" is no field, so the form keeps unknown keys, on the server too, to read it.`,
        'Add a field for it, or pass it in "$context".',
      );
    }
    return term;
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    const remedy =
      "Write it as an expression, with a plugin's function or option source if need be.";
    form.notes.add(path, `The expression was left out, as ${error.message}.`, remedy);
    return undefined;
  }
}

/** A term as a text with `{{ expressions }}`. */
export function asText(term: Term): string {
  const pieces = term.pieces ?? [term];
  const written = pieces.map((piece) => {
    if (piece.constant) return plainText(String(piece.constant.value ?? ''));
    // A number on its own would be grouped by the locale, which spoils a year.
    return `{{ ${piece.kind === 'string' || piece.kind === 'list' ? piece.code : joined([piece]).code} }}`;
  });
  return written.some((it) => it.endsWith('{')) ? `{{ ${term.code} }}` : written.join('');
}
