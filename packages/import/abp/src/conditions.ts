import {
  asNumber,
  isObject,
  literal,
  noteHiddenDemand,
  reference,
  type Json,
  type SourceObject,
} from '../../dialect';

/** For each action: the rule that it sets, and whether the condition is negated. */
const ACTIONS = new Map<unknown, readonly [string, boolean]>([
  ['show', ['visible', false]],
  ['hide', ['visible', true]],
  ['disable', ['disabled', false]],
  ['enable', ['disabled', true]],
]);

const TEXTS = ['text', 'textarea', 'email', 'password', 'tel', 'url', 'select'];

/** What `Number` makes of a field's value, with `null` for what is no number. */
export function toNumber(value: unknown): number | null {
  return asNumber(value === true ? 1 : value || 0) ?? null;
}

/** Turns the `conditionalLogic` of each top-level field into `visible` and `disabled`. */
export function addConditions(sources: ReadonlyMap<Json, SourceObject>): void {
  const top = new Map([...sources.keys()].map((field) => [field['key'], field]));
  for (const [field, source] of sources) {
    const deciding = decidingRules(source);
    for (const [property, rule] of deciding) {
      const holds = condition(rule, top);
      field[property] = ACTIONS.get(rule.get('action'))![1] ? `!(${holds})` : holds;
      rule.noteLeftovers();
    }
    if (deciding.size && !deciding.has('visible')) {
      const what =
        'ABP never showed a field whose rules only enable or disable it. Now it is shown.';
      source.note(
        'conditionalLogic',
        what,
        'Set "visible" to false if it is meant to stay hidden.',
      );
    } else if (deciding.size) {
      noteHiddenDemand(field, source);
    }
  }
}

function decidingRules(source: SourceObject): Map<string, SourceObject> {
  const deciding = new Map<string, SourceObject>();
  for (const rule of source.objects('conditionalLogic')) {
    const [property] = ACTIONS.get(rule.get('action')) ?? [];
    if (!property) {
      const what = 'This rule has no action that ABP knows, so it was left out.';
      rule.note('action', what, 'Use "show", "hide", "enable" or "disable".');
      continue;
    }
    const earlier = deciding.get(property);
    const what = `Only the last rule about "${property}" counted, so this one was left out.`;
    if (earlier) rule.notes.add(earlier.path, what, 'Join their conditions if both were meant.');
    deciding.set(property, rule);
  }
  return deciding;
}

function find(top: ReadonlyMap<unknown, Json>, path: string): { target?: Json; name: string } {
  const [first, ...steps] = top.has(path) ? [path] : path.split('.');
  const keys: (string | number)[] = [first];
  let target = top.get(first);
  for (const step of steps) {
    const row = target?.['type'] === 'array' && /^\d+$/.test(step);
    const fields = [target?.['fields']].flat().filter(isObject);
    target = row ? (target!['item'] as Json) : fields.find((field) => field['key'] === step);
    keys.push(row ? Number(step) : step);
  }
  return { target, name: reference('$group', keys) };
}

function never(rule: SourceObject, property: string, why: string, remedy: string): string {
  rule.note(property, `${why}, so this condition never holds.`, remedy);
  return 'false';
}

function condition(rule: SourceObject, top: ReadonlyMap<unknown, Json>): string {
  const path = rule.string('dependsOn') ?? '';
  const [kind, given] = [rule.string('condition'), rule.get('value') ?? ''];
  const { target, name } = find(top, path);
  if (!target) return never(rule, 'dependsOn', `No field is called "${path}"`, 'Correct the name.');
  if (typeof given === 'object') {
    return never(rule, 'value', 'ABP never matches a list or an object', 'Use a single value.');
  }

  const type = target['type'] as string;
  switch (kind) {
    case 'equals':
    case 'notEquals': {
      // Authors repeat an option's key, unaware that a select stores it as a string.
      const value = type === 'select' && !isObject(target['options']) ? String(given) : given;
      if (value === '') return `${kind === 'equals' ? '' : '!'}empty(${name})`;
      return `${name} ${kind === 'equals' ? '==' : '!='} ${literal(value)}`;
    }
    case 'contains':
      return `includes(${name}, ${literal(TEXTS.includes(type) ? String(given) : given)})`;
    case 'greaterThan':
    case 'lessThan':
      return (
        comparison(target, name, kind === 'lessThan' ? '<' : '>', given) ??
        never(rule, 'value', `${literal(given)} is not a number`, 'Use a number.')
      );
    default: {
      const remedy = 'Use "equals", "notEquals", "contains", "greaterThan" or "lessThan".';
      return never(rule, 'condition', `ABP has no condition "${kind ?? ''}"`, remedy);
    }
  }
}

/** ABP turns both sides into numbers, which makes an empty field 0. */
function comparison(
  { type, options }: Json,
  name: string,
  operator: '<' | '>',
  given: unknown,
): string | undefined {
  const limit = toNumber(given);
  if (limit === null) {
    const temporal = type === 'date' || type === 'time' || type === 'datetime';
    return temporal ? `${name} ${operator} ${literal(given)}` : undefined;
  }
  if (type === 'number' || type === 'slider') return `(${name} ?? 0) ${operator} ${limit}`;
  if (type === 'checkbox') return `(${name} ? 1 : 0) ${operator} ${limit}`;
  if (!Array.isArray(options) || (type !== 'select' && type !== 'radio')) {
    return `abpNumber(${name}) ${operator} ${limit}`;
  }
  const values = [null, ...options.map((option: Json) => option['value'])].filter((value) => {
    const number = toNumber(value) ?? NaN;
    return operator === '<' ? number < limit : number > limit;
  });
  return `includes(${literal(values)}, ${name})`;
}
