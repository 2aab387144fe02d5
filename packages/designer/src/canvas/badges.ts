import type { FieldState, JsonObject } from '@formwright/core/model';
import type { Translate } from '../state/words';

/** For each rule: its unusual value, what the canvas says then, and what it says of a condition. */
const RULES: readonly (readonly [string, boolean, string, string])[] = [
  ['visible', false, 'Hidden', 'Conditional'],
  ['disabled', true, 'Disabled', 'Disabled by rule'],
  ['readonly', true, 'Read-only', 'Read-only by rule'],
  ['required', true, '', 'Required by rule'],
  ['computed', true, '', 'Calculated'],
];

/** Whether the real form may leave the field out now. The canvas's form disables it instead. */
export function isHidden({ visible }: JsonObject, field: FieldState): boolean {
  if (typeof visible !== 'string') return visible === false;
  return field.disabled() && !field.parent?.disabled();
}

/** Names the rules of a field. */
export function badgesOf(
  json: JsonObject,
  hidden: boolean,
  t: Translate,
): { text: string; detail: string }[] {
  return RULES.flatMap(([name, unusual, fixed, conditional]) => {
    const value = json[name];
    if (typeof value !== 'string')
      return value === unusual && fixed ? [{ text: t(fixed), detail: '' }] : [];
    const now = json['disabled'] ? 'Hidden or disabled now' : 'Hidden now';
    return [{ text: t(name === 'visible' && hidden ? now : conditional), detail: value }];
  });
}
