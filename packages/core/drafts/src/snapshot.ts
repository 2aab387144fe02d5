import {
  sameValue,
  UnreadText,
  type ContainerState,
  type ControlState,
  type FieldState,
  type JsonObject,
  type MapState,
  type VariantState,
} from '@formwright/core/model';

/**
 * What was entered in a field, as JSON. It follows the fields rather than the value, which has no
 * place for half-typed text, unnamed entries or a case that is chosen but empty.
 */
export interface Snapshot {
  readonly value?: unknown;
  /** Input that `updateOn` is holding back. */
  readonly shown?: unknown;
  /** Text that could not be read as a value. */
  readonly unread?: string;
  readonly fields?: readonly (readonly [key: string | null, field: Snapshot])[];
  /** The keys of a row or case that are no field, such as a record's id. */
  readonly extra?: JsonObject;
  readonly rows?: readonly Snapshot[];
  /** Of an entry in a map. */
  readonly name?: string;
  readonly case?: { readonly index: number; readonly label: string; readonly field?: Snapshot };
  readonly closed?: true;
}

export type Exclusion = (field: FieldState) => boolean;

const SECRET = /\b((current|new)-password|one-time-code|cc-number|cc-csc)\b/i;

export function isSecret({ model }: FieldState): boolean {
  const { type, widget, autocomplete } = model as ControlState['model'];
  const kinds = [type, widget];
  return kinds.includes('password') || kinds.includes('file') || SECRET.test(autocomplete ?? '');
}

/**
 * Takes only what has changed, so that the rest follows a newer starting value. Rows may have
 * moved, and a case may be another, so these are taken `whole`.
 */
export function capture(field: FieldState, skip: Exclusion, whole = false): Snapshot | undefined {
  if (!(whole || field.dirty()) || skip(field)) return undefined;
  const { kind } = field.model;
  if (kind === 'control') return captureControl(field as ControlState);
  if ((field as ContainerState).closed()) return { closed: true };
  if (kind === 'group') return captureGroup(field as ContainerState, skip, whole);
  if (kind === 'variant') {
    const variant = field as VariantState;
    const index = variant.chosen();
    const inner = capture(field.children()[0], skip, true);
    return { case: { index, label: variant.caseLabels()[index], field: inner } };
  }
  return { rows: field.children().map((row) => captureRow(field, row, skip)) };
}

export function captureRow(list: FieldState, row: FieldState, skip: Exclusion): Snapshot {
  const name = list.model.kind === 'map' ? (list as MapState).keyOf(row) : undefined;
  return { ...capture(row, skip, true), name };
}

/** The fields that hold a group's data, also those in sections, tabs and steps. */
export function membersOf(group: FieldState, skip: Exclusion = () => false): FieldState[] {
  return group.children().flatMap((child) => {
    const { kind } = child.model;
    if (kind === 'static' || skip(child)) return [];
    return kind === 'layout' ? membersOf(child, skip) : [child];
  });
}

function captureControl(field: ControlState): Snapshot | undefined {
  const [value, shown] = [field.rawValue() ?? null, field.shown()];
  if (field.model.json['computed'] || holdsFile([value, shown])) return undefined;
  if (shown instanceof UnreadText) return { unread: shown.text };
  const heldBack = field.setting('updateOn') !== 'change' && !sameValue(shown, value);
  return heldBack ? { value, shown } : { value };
}

function captureGroup(
  group: ContainerState,
  skip: Exclusion,
  whole: boolean,
): Snapshot | undefined {
  const fields = membersOf(group, skip).flatMap((member) => {
    const snapshot = capture(member, skip, whole);
    return snapshot ? [[member.model.key ?? null, snapshot] as const] : [];
  });
  const extra = whole ? extraOf(group) : undefined;
  return fields.length || extra || group.onDemand ? { fields, extra } : undefined;
}

function extraOf(group: FieldState): JsonObject | undefined {
  const value = group.rawValue();
  const keys = new Set(membersOf(group).map((member) => member.model.key));
  // A field without a key is the group's `rest`, and holds all other keys itself.
  if (keys.has(undefined) || typeof value !== 'object' || Array.isArray(value)) return undefined;
  const entries = Object.entries(value ?? {}).filter(
    ([key, it]) => !keys.has(key) && !holdsFile(it),
  );
  return entries.length ? Object.fromEntries(entries) : undefined;
}

function holdsFile(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return value instanceof Blob || Object.values(value).some(holdsFile);
}
