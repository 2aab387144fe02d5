import {
  ChoiceModel,
  UnreadText,
  type Choice,
  type ChoiceState,
  type ControlState,
  type FileState,
} from '@formwright/core/model';
import { dateFormat } from './date-format';
import { formatOf } from './formats';
import { timeFormat } from './time-format';

/** A field's value as a reader wants it: labels for options, and the locale's numbers and dates. */
export function valueText(field: ControlState): string {
  const text = bareText(field);
  const { prefix, suffix } = field.model;
  return text && [field.text(prefix), text, field.text(suffix)].filter(Boolean).join(' ');
}

function bareText(field: ControlState): string {
  const { model } = field;
  const value = field.shown();
  const locale = field.form.locale();
  if (value === null || value === undefined) return '';
  if (value instanceof UnreadText) return value.text;
  if (model.type === 'password') return '••••••••';
  if (model.type === 'file')
    return (field as FileState)
      .entries()
      .map((it) => it.name)
      .join(', ');
  if (model instanceof ChoiceModel) return choiceText(field as ChoiceState, value);
  if (model.type === 'datetime' && typeof value === 'string') return momentText(value, locale);
  if (model.type === 'json') return JSON.stringify(value, null, 2);
  if (typeof value === 'boolean') return field.message(value ? 'yes' : 'no');
  const format = formatOf(model, locale);
  const parts: unknown[] = model.type === 'date-range' && Array.isArray(value) ? value : [value];
  return parts.map((part) => format?.format(part) ?? plain(part)).join(' – ');
}

function plain(value: unknown): string {
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function momentText(value: string, locale: string): string {
  const [, day, time, zone] = /^(.{10})T([\d:]+)(?:\.\d+)?(.*)$/.exec(value) ?? [];
  const parts = [dateFormat(locale).format(day), timeFormat(locale).format(time)];
  return parts.every(Boolean) ? [...parts, zone.replace('Z', 'UTC')].join(' ').trim() : value;
}

function choiceText(field: ChoiceState, value: unknown): string {
  const { multiple, shape } = field.model;
  const flatten = (choices: readonly Choice[]): Choice[] =>
    choices.flatMap((choice) => [choice, ...flatten(choice.children ?? [])]);
  let level = shape === 'path' ? field.choices() : flatten(field.choices());
  const labels = (multiple && Array.isArray(value) ? value : [value]).map((part) => {
    const choice = level.find((it) => field.keyOf(it.value) === field.keyOf(part));
    if (shape === 'path') level = choice?.children ?? [];
    return choice && shape !== 'text' ? choice.label : plain(part);
  });
  return labels.join(shape === 'path' ? ' / ' : ', ');
}
