import { member } from '../expression/operators';
import { isList, isRecord, own } from '../json/json';
import type { RemoteOptions } from '../models/options';

/** An option, ready to be shown. */
export interface Choice {
  /** `undefined` for a heading that only holds `children`. */
  readonly value: unknown;
  readonly label: string;
  readonly disabled: boolean;
  readonly group: string | undefined;
  readonly children: readonly Choice[] | undefined;
  /** Set on a value that the field holds although it is not, or not yet, offered. */
  readonly missing?: true;
}

/** A readable name for a value that comes without a label. */
export function describe(value: unknown, labelKey = 'label'): string {
  if (typeof value !== 'object' || value === null) return String(value ?? '');
  const name = [labelKey, 'name', 'title']
    .map((key) => member(value, key))
    .find((it) => typeof it === 'string' || typeof it === 'number');
  return name === undefined ? JSON.stringify(value) : String(name);
}

/** Reads the answer of a server or an option source. Its texts are data, never templates. */
export function toChoices(answer: unknown, remote: RemoteOptions): Choice[] {
  const items = remote.itemsPath.reduce<unknown>(
    (holder, key) => member(holder, isList(holder) ? Number(key) : key),
    answer,
  );
  if (!isList(items)) {
    const place = remote.itemsPath.length ? `at "${remote.itemsPath.join('.')}"` : 'at its top';
    throw new Error(`The answer has no list ${place}. Set "itemsPath" to where its options are.`);
  }
  return items.map((item) => toChoice(item, remote));
}

function toChoice(item: unknown, remote: RemoteOptions): Choice {
  const record = isRecord(item) ? item : {};
  const children = own(record, 'children');
  const group = own(record, 'group');
  const keyed = own(record, remote.valueKey ?? 'value');
  // Without a value of its own an item is the value, unless it only heads others.
  const value = keyed === undefined && !isList(children) ? item : keyed;
  const label = own(record, remote.labelKey);
  return {
    value,
    label: describe(label ?? value ?? item, remote.labelKey),
    disabled: own(record, 'disabled') === true,
    group: typeof group === 'string' ? group : undefined,
    children: isList(children) ? children.map((child) => toChoice(child, remote)) : undefined,
  };
}
