import type { ChoiceState, CollectionState, FieldState } from '@formwright/core/model';

const TEXTS: Readonly<Record<string, string>> = {
  email: 'name@example.com',
  url: 'https://example.com',
  tel: '+1 202 555 0100',
  color: '#1d4ed8',
};
/** A list that holds itself would never end. */
const DEEPEST = 12;

function sampleOf(field: FieldState): unknown {
  const { model } = field;
  const { type } = model;
  const [min, max] = [model.limit('min'), model.limit('max')];
  const day = new Date().toISOString().slice(0, 10);
  if ('choices' in field) {
    const choice = field as ChoiceState;
    const path: unknown[] = [];
    for (let level = choice.choices(); level.length;) {
      const first = level.find(({ disabled }) => !disabled);
      if (first?.value !== undefined) path.push(first.value);
      level = first?.children ?? [];
    }
    const { shape, multiple } = choice.model;
    return shape === 'path' ? path : multiple ? path.slice(-1) : path.at(-1);
  }
  if (/^(checkbox|switch)$/.test(type)) return true;
  if (/^(number|integer|slider|rate)$/.test(type))
    return Math.min(Math.max(3, Number(min ?? 3)), Number(max ?? Infinity));
  const within = (moment: string): unknown =>
    typeof min === 'string' && min > moment
      ? min
      : typeof max === 'string' && max < moment
        ? max
        : moment;
  if (type === 'date-range') return [within(day), within(day)];
  const moment = { date: day, time: '09:30', datetime: `${day}T09:30` }[type];
  if (typeof moment === 'string') return within(moment + (model.json['offset'] ? ':00Z' : ''));
  if (/^(text|textarea|password)$/.test(type)) {
    const text = 'Sample'.padEnd(Number(model.limit('minLength') ?? 0), ' text');
    return text.slice(0, Number(model.limit('maxLength') ?? Infinity));
  }
  return Object.hasOwn(TEXTS, type) ? TEXTS[type] : undefined;
}

/** Answers each field that is shown and still empty, in order, so that what this reveals follows. */
export function fillWithSamples(field: FieldState, depth = 0): void {
  if (!field.visible() || field.disabled() || depth > DEEPEST) return;
  if (field.model.kind === 'control') {
    const empty = [field.value() ?? ''].flat().every((it) => it === '' || it === false);
    const sample = empty && field.editable() ? sampleOf(field) : undefined;
    if (sample !== undefined) field.setValue(sample);
    return;
  }
  if (field.model.kind === 'array' && depth < DEEPEST / 2) {
    const rows = field as CollectionState;
    const wanted = Math.min(Number(field.model.limit('minItems') ?? 1) || 1, 20);
    while (rows.children().length < wanted && rows.canAdd()) rows.insert();
  }
  for (const child of field.children()) fillWithSamples(child, depth + 1);
}
