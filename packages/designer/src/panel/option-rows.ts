import type { JsonObject, Path } from '@formwright/core/model';
import { isObject, listOf } from '../document/json';

/** One option of a list or of a tree. */
export interface OptionRow {
  /** From the list of options. */
  readonly path: Path;
  readonly json: unknown;
  readonly value: unknown;
  /** What the user sees, which for an option without a label is its value. */
  readonly label: unknown;
}

export function optionRows(options: unknown, around: Path = []): OptionRow[] {
  return listOf(options).flatMap((json, at) => {
    const { value, label, children } = isObject(json) ? json : ({ value: json } as JsonObject);
    const path = [...around, at];
    const row = { path, json, value, label: label ?? showValue(value) };
    return [row, ...optionRows(children, [...path, 'children'])];
  });
}

export function showValue(value: unknown): string {
  return typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
}

/** Digits become a number, and `true` and `false` booleans. `007` stays a text. */
export function readValue(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
}

/** An option with other details, written as a bare value where that says the same. */
export function withDetails({ json }: OptionRow, details: JsonObject): unknown {
  const all = { ...(isObject(json) ? json : { value: json }), ...details };
  const option = Object.fromEntries(Object.entries(all).filter(([, it]) => it !== undefined));
  if (option['label'] === option['value']) delete option['label'];
  const bare = Object.keys(option).join() === 'value' && typeof option['value'] !== 'object';
  return bare ? option['value'] : option;
}
