import { isObject } from '../document/json';
import { verbatim } from '../document/texts';
import type { Translate } from '../state/words';
import type { PanelField } from './fields';

const TEXT = /^(label|hint|help|placeholder|message)$/;
const LIST = /^(fields|options|validators)$/;

/** A field of the panel in the app's words. A text that has an expression already is left as it is. */
export function worded(json: PanelField, t: Translate): PanelField {
  const word = (name: string, value: unknown): unknown => {
    if (TEXT.test(name) && typeof value === 'string')
      return value.includes('{{') ? value : verbatim(t(value));
    if (!LIST.test(name) || !Array.isArray(value)) return value;
    return value.map((it: unknown) => (isObject(it) ? worded(it, t) : it));
  };
  return Object.fromEntries(Object.entries(json).map(([name, it]) => [name, word(name, it)]));
}
