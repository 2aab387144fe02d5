import { compact, isObject, objectAt, plainText, type Json } from '../../dialect';
import { isDateFormat, rangeOrder } from './dates';
import { FORMAT_PATTERNS, unanchored } from './formats';
import type { Property } from './property';

const TEXTS = /^(text|password|email|tel|url|color|textarea|autocomplete|mention)$/;
const NUMBERS = /^(number|integer|slider|rate)$/;
const LISTS = /^(array|multiselect|checkbox-group|chips|transfer|cascader|tags|file)$/;
const KEYWORDS = [
  ...['minLength', 'maxLength', 'pattern', 'minItems', 'maxItems', 'uniqueItems'],
  ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
];
const BOUNDS = [
  { rule: 'min', keyword: 'minimum', exclusive: 'exclusiveMinimum', sign: 1, words: 'more' },
  { rule: 'max', keyword: 'maximum', exclusive: 'exclusiveMaximum', sign: -1, words: 'less' },
];

/** Gathers the rules of one field, each with its text from `ui.errors`. */
class Rules {
  readonly properties: Json = {};
  readonly validators: unknown[] = [];
  readonly messages: Json = {};

  constructor(readonly property: Property) {}

  set(rule: string, value: unknown, keyword = rule, limit = value): void {
    if (value === undefined) return;
    this.properties[rule] = value;
    this.messages[rule] = this.message(keyword, limit) ?? this.messages[rule];
  }

  add(validator: Json, keyword: string, limit?: unknown): void {
    const message = this.message(keyword, limit) ?? validator['message'];
    this.validators.push(compact({ ...validator, message }));
  }

  demand(test: string, message: string, keyword: string, limit: unknown): void {
    this.add({ type: 'expression', value: `empty($value) || ${test}`, message }, keyword, limit);
  }

  message(keyword: string, limit?: unknown): string | undefined {
    const holder = this.property.ui.holder('errors');
    const text = holder && objectAt(holder, 'errors').at(0)?.text(keyword);
    const shown = typeof limit === 'string' || typeof limit === 'number' ? String(limit) : '';
    const comparison = (/[mM]in/.test(keyword) ? '>' : '<') + (/^ex/.test(keyword) ? '' : '=');
    return text?.replace(/\{(limit|pattern|multipleOf|format|comparison)\}/g, (_, name) =>
      name === 'comparison' ? comparison : plainText(shown),
    );
  }
}

function textRules(rules: Rules, type: string): void {
  const { schema } = rules.property;
  const [format, pattern] = [schema.get('format'), schema.get('pattern')];
  for (const name of ['minLength', 'maxLength']) rules.set(name, schema.get(name));
  rules.set('pattern', unanchored(pattern), 'pattern', pattern);
  const named = format === 'email' ? format : format === 'uri' || format === 'url' ? 'url' : '';
  if (named === type) rules.messages[type] = rules.message('format', format);
  else if (named) rules.add({ type: named }, 'format', format);
  else if (FORMAT_PATTERNS.has(format))
    rules.add({ type: 'pattern', value: FORMAT_PATTERNS.get(format) }, 'format', format);
  else if (format !== undefined && !isDateFormat(format))
    schema.note('format', 'This format is not checked.', 'Add a "pattern" or a validator.');
}

function numberRules(rules: Rules, steps: boolean): void {
  const { schema, ui } = rules.property;
  const [multiple, precision] = [schema.get('multipleOf'), ui.get('precision')];
  const step = typeof multiple === 'number' && multiple > 0 ? multiple : undefined;
  for (const { rule, keyword, exclusive, sign, words } of BOUNDS) {
    const [bound, open] = [schema.get(keyword), schema.get(exclusive)];
    const moves = open === true && typeof bound === 'number';
    const limit = moves ? Number((bound + sign * (step ?? 1)).toPrecision(15)) : bound;
    rules.set(rule, limit, keyword);
    if (moves) rules.set(rule, limit, exclusive, bound);
    if (typeof open !== 'number') continue;
    const test = `$value ${sign > 0 ? '>' : '<'} ${open}`;
    rules.demand(test, `Enter ${words} than ${open}`, exclusive, open);
  }
  if (step) {
    if (steps) rules.properties['step'] = step;
    // Rounded, as 0.3 / 0.1 is not quite 3.
    const test = `round($value / ${step}, 6) % 1 == 0`;
    rules.demand(test, `Enter a multiple of ${step}`, 'multipleOf', step);
  }
  if (typeof precision === 'number' && Number.isInteger(precision)) {
    const message = `Enter at most ${precision} decimal places`;
    rules.demand(`round($value, ${precision}) == $value`, message, 'precision', precision);
  }
}

function listRules(rules: Rules, field: Json): void {
  const { schema } = rules.property;
  const [fewest, most] = [schema.get('minItems'), schema.get('maxItems')];
  const limits = [most, field['maxItems']].filter((it) => typeof it === 'number');
  rules.set('maxItems', limits.length ? Math.min(...limits) : most);
  if (field['empty'] === 'null') rules.set('minItems', fewest);
  else if (fewest !== undefined)
    rules.add({ type: 'minItems', value: fewest, when: '!empty($value)' }, 'minItems', fewest);
  if (schema.get('uniqueItems') === true)
    rules.add({ type: 'delon-uniqueItems', message: 'Enter each item only once' }, 'uniqueItems');
}

/** The schema's keywords as rules. As in JSON Schema, each applies to one kind of value. */
export function rules(property: Property, field: Json, custom: boolean): Json {
  const found = new Rules(property);
  const type = field['type'] as string;
  // A hidden, drawn or custom field holds whatever the schema declares.
  const declared = type === 'hidden' || type === 'template' || custom;
  const kind = declared ? property.type.replace('string', 'text') : type;
  if (NUMBERS.test(kind)) numberRules(found, !declared);
  else if (LISTS.test(kind)) listRules(found, field);
  else if (TEXTS.test(kind)) textRules(found, type);
  for (const keyword of [...KEYWORDS, 'format']) property.schema.get(keyword);
  const demand = found.message('required');
  if (field['required']) found.messages['required'] = demand;

  const validators = [field['validators'], found.validators, rangeOrder(property, field)]
    .flat()
    .filter(isObject);
  return {
    ...found.properties,
    validators: validators.length ? validators : undefined,
    messages: compact(found.messages),
  };
}
