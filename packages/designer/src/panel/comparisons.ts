import type { JsonObject } from '@formwright/core/model';
import type { Operator, RuleRow } from '../document/rule-rows';
import { bestText, withoutBraces, type Languages } from '../document/texts';
import type { FieldNode } from '../document/tree';
import type { Translate } from '../state/words';
import { selectOf } from './select-of';
import { optionRows } from './option-rows';

const WORDS: Readonly<Record<Operator, string>> = {
  '==': 'is',
  '!=': 'is not',
  '>': 'is more than',
  '>=': 'is at least',
  '<': 'is less than',
  '<=': 'is at most',
  includes: 'contains',
  '!includes': 'does not contain',
  '!empty': 'is filled in',
  empty: 'is empty',
  true: 'is ticked',
  '!true': 'is not ticked',
};
const IN_TIME = {
  '>': 'is after',
  '>=': 'is on or after',
  '<': 'is before',
  '<=': 'is on or before',
};

const NUMBER = /^(number|integer|slider|rate)$/;
const MOMENT = /^(date|time|datetime)$/;
const LIST = /^(multiselect|checkbox-group|chips|transfer|cascader|tags)$/;
const FILLED: Operator[] = ['!empty', 'empty'];

/** The operators that make sense for a field, the usual one first. */
export function operatorsFor(node: FieldNode | undefined): Operator[] {
  const type = String(node?.merged['type']);
  if (/^(checkbox|switch)$/.test(type)) return ['true', '!true'];
  if (NUMBER.test(type) || MOMENT.test(type)) return ['==', '!=', '>', '>=', '<', '<=', ...FILLED];
  if (LIST.test(type)) return ['includes', '!includes', ...FILLED];
  if (/^(select|radio|segmented|tree-select)$/.test(type)) return ['==', '!=', ...FILLED];
  if (/^(file|date-range)$/.test(type) || (node && node.kind !== 'control')) return FILLED;
  return ['==', '!=', 'includes', '!includes', ...FILLED];
}

export function operatorSpec(
  node: FieldNode | undefined,
  { operator }: RuleRow,
  t: Translate,
): JsonObject {
  const usual = operatorsFor(node);
  const words = {
    ...WORDS,
    ...(MOMENT.test(String(node?.merged['type'])) && IN_TIME),
    ...(!usual.includes('true') && { true: 'is set', '!true': 'is not set' }),
  };
  return selectOf([...new Set([...usual, operator ?? usual[0]])].map((it) => [it, t(words[it])]));
}

/** The control for what a field is compared with. */
export function valueSpec(
  node: FieldNode | undefined,
  { value }: RuleRow,
  languages: Languages,
  t: Translate,
): JsonObject {
  const type = String(node?.merged['type']);
  const choices = optionRows(node?.merged['options']).filter(
    (it) => it.value !== undefined && typeof it.value !== 'object',
  );
  if (choices.length && !/^(autocomplete|mention|tags)$/.test(type)) {
    return selectOf(choices.map((it) => [it.value, withoutBraces(bestText(it.label, languages))]));
  }
  if (typeof value === 'boolean')
    return selectOf([
      [true, t('Yes')],
      [false, t('No')],
    ]);
  if (NUMBER.test(type) || typeof value === 'number') return { type: 'number' };
  return { type: MOMENT.test(type) ? type : 'text' };
}
