import { copyValue } from './json/copy-value';
import { isList, isRecord, own, put, type JsonObject } from './json/json';
import type { FieldModel } from './models/field-model';
import type { FormModel } from './models/form-model';
import { GroupModel } from './models/group-model';
import { VariantModel } from './models/variant-model';
import { bestCase, taggedCase } from './state/best-case';
import { PatternMatcher } from './validation/pattern';

type Place = readonly string[];

/** The model, or one row of it, that pointers start from. It can be replaced by writing to "". */
interface Holder {
  root: unknown;
}

/**
 * Reads a form's value out of an application model. A field is found at its `pointer`, or else
 * under its key below the place of its group. Inside a row, pointers start from that row.
 */
export function fromApplicationModel<T>(model: FormModel<T>, source: unknown): T {
  const { rootKey, members } = model.root;
  const field = rootKey === undefined ? model.root : members.get(rootKey)!.model;
  const value = read(field, copyValue(source), field.pointer ?? []);
  return (value ?? (rootKey === undefined ? {} : null)) as T;
}

/**
 * Writes a form's value into a copy of an application model: the reverse of
 * {@link fromApplicationModel}. Whatever the value does not mention stays as it is in `base`.
 */
export function toApplicationModel<A = unknown>(model: FormModel, value: unknown, base?: A): A {
  const { rootKey, members } = model.root;
  const field = rootKey === undefined ? model.root : members.get(rootKey)!.model;
  const holder = { root: copyValue(isRecord(base) ? { ...base } : base) };
  write(field, copyValue(value), holder, field.pointer ?? []);
  return holder.root as A;
}

function get(root: unknown, place: Place): unknown {
  return place.reduce<unknown>(
    (value, step) =>
      isRecord(value) || isList(value) ? own(value as JsonObject, step) : undefined,
    root,
  );
}

function set(holder: Holder, place: Place, value: unknown): void {
  let target = holder as unknown as Record<string, unknown>;
  let key = 'root';
  for (const step of place) {
    const next = own(target, key);
    // Instances were not copied, and the app's own objects must not be changed.
    const made = isList(next) ? next : isRecord(next) ? { ...next } : step === '0' ? [] : {};
    put(target, key, made);
    [target, key] = [made as Record<string, unknown>, step];
  }
  put(target, key, value);
}

function placeOf(model: FieldModel, parent: Place): Place {
  return model.pointer ?? [...parent, model.key!];
}

function caseOf(model: VariantModel, value: unknown): FieldModel | undefined {
  return model.children[taggedCase(model, value) ?? bestCase(model, value, new PatternMatcher())];
}

function mapRows(rows: unknown, convert: (row: unknown) => unknown): unknown {
  if (isList(rows)) return rows.map(convert);
  if (!isRecord(rows)) return rows;
  return Object.fromEntries(Object.entries(rows).map(([key, row]) => [key, convert(row)]));
}

function read(model: FieldModel, root: unknown, place: Place, isRow = false): unknown {
  const found = get(root, place);
  if (model.kind === 'array' || model.kind === 'map') {
    const [item] = model.children;
    return mapRows(found, (row) => read(item, row, item.pointer ?? [], true) ?? null);
  }
  if (model instanceof VariantModel) {
    const chosen = found === undefined ? undefined : caseOf(model, found);
    return chosen ? read(chosen, root, chosen.pointer ?? place, true) : found;
  }
  if (!(model instanceof GroupModel) || (model.deferred && !isRecord(found))) return found;

  // Rows can be moved, so each carries what the form does not know of it, such as its id.
  const object: Record<string, unknown> = isRow && isRecord(found) ? { ...found } : {};
  for (const [key, { model: field }] of model.members) {
    // Each level of a recursive ref is a model of its own, as a row is.
    const part = field.deferred
      ? read(field, get(root, placeOf(field, place)), [], true)
      : read(field, root, placeOf(field, place));
    if (part !== undefined) put(object, key, part);
  }
  return Object.keys(object).length || isRecord(found) ? object : found;
}

function write(model: FieldModel, value: unknown, holder: Holder, place: Place): void {
  if (value === undefined) return;
  const convert = (item: FieldModel, row: unknown, at: Place): unknown => {
    const rowHolder = { root: undefined };
    write(item, row, rowHolder, at);
    return rowHolder.root;
  };
  if (model.kind === 'array' || model.kind === 'map') {
    const [item] = model.children;
    return set(
      holder,
      place,
      mapRows(value, (row) => convert(item, row, item.pointer ?? [])),
    );
  }
  const chosen = model instanceof VariantModel ? caseOf(model, value) : undefined;
  if (chosen) {
    // What another case left there is not part of this one.
    if (place.length) set(holder, place, isRecord(value) ? {} : null);
    return write(chosen, value, holder, chosen.pointer ?? place);
  }
  if (!(model instanceof GroupModel) || !isRecord(value)) return set(holder, place, value);

  const { members } = model;
  if (!Object.keys(value).length && get(holder.root, place) === undefined) set(holder, place, {});
  for (const key of Object.keys(value)) {
    if (!members.has(key)) set(holder, [...place, key], value[key]);
  }
  for (const [key, { model: field }] of members) {
    const part = own(value, key);
    if (part === undefined) continue;
    if (field.deferred) set(holder, placeOf(field, place), convert(field, part, []));
    else write(field, part, holder, placeOf(field, place));
  }
}
