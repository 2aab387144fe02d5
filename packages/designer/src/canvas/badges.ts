import type { JsonObject } from '@formwright/core/model';

/** For each rule: what the canvas says while it is fixed, and while it is a condition. */
const RULES: readonly (readonly [string, boolean, string, string])[] = [
  ['visible', false, 'Hidden', 'Conditional'],
  ['disabled', true, 'Disabled', 'Disabled by rule'],
  ['readonly', true, 'Read-only', 'Read-only by rule'],
  ['required', true, '', 'Required by rule'],
  ['computed', true, '', 'Calculated'],
];

/** The rules of a field, which the canvas names instead of following them. */
export function badgesOf(json: JsonObject): { text: string; detail: string }[] {
  return RULES.map(([name, unusual, fixed, conditional]) => {
    const value = json[name];
    if (typeof value === 'string') return { text: conditional, detail: value };
    return { text: value === unusual ? fixed : '', detail: '' };
  }).filter(({ text }) => text);
}
