import {
  ArrayModel,
  sameValue,
  UnreadText,
  type ContainerState,
  type ControlState,
  type FieldState,
  type MapState,
  type VariantState,
} from '@formwright/core/model';
import { captureRow, membersOf, type Exclusion, type Snapshot } from './snapshot';

/** Enters a snapshot as the user's edits. What no longer fits the definition is passed over. */
export function restore(root: FieldState, snapshot: Snapshot, skip: Exclusion): void {
  const heldBack: [ControlState, unknown][] = [];

  function enter(field: FieldState | undefined, part: Snapshot | undefined): void {
    if (!field || !part || skip(field)) return;
    const { kind } = field.model;
    if (kind === 'control') return enterControl(field as ControlState, part);
    const container = field as ContainerState;
    if (part.closed && container.onDemand) container.close();
    else if (part.fields && kind === 'group') enterGroup(container, part);
    else if (part.case && kind === 'variant') enterCase(field as VariantState, part.case);
    else if (part.rows && (kind === 'array' || kind === 'map')) enterRows(field, part.rows);
  }

  function enterControl(field: ControlState, part: Snapshot): void {
    const differs = 'value' in part && !sameValue(field.rawValue() ?? null, part.value);
    if (part.unread !== undefined) field.setValue(new UnreadText(part.unread));
    else if (differs) field.setValue(part.value);
    if ('shown' in part) heldBack.push([field, part.shown]);
  }

  function enterGroup(group: ContainerState, { fields, extra }: Snapshot): void {
    group.open();
    if (extra) group.patchValue(extra);
    const members = new Map(membersOf(group, skip).map((it) => [it.model.key ?? null, it]));
    for (const [key, part] of fields!) enter(members.get(key), part);
  }

  function enterCase(variant: VariantState, chosen: NonNullable<Snapshot['case']>): void {
    // The cases may have moved since, or their labels may be in another language.
    const labels = variant.caseLabels();
    const moved = labels[chosen.index] !== chosen.label && labels.includes(chosen.label);
    const index = moved ? labels.indexOf(chosen.label) : chosen.index;
    if (index >= labels.length) return;
    variant.choose(index);
    enter(variant.children()[0], chosen.field);
  }

  function enterRows(list: FieldState, rows: readonly Snapshot[]): void {
    const starting = startingRows(list, skip);
    const values = rows.map((row) => starting.get(identify(list, row))?.rawValue());
    const isMap = list.model.kind === 'map';
    list.setValue(isMap ? { ...values } : values);
    list.children().forEach((row, index) => {
      if (isMap) (list as MapState).rename(row, rows[index].name ?? '');
      enter(row, rows[index]);
    });
  }

  enter(root, snapshot);
  // Last, because a field takes input only once the others have made it editable.
  for (const [field, shown] of heldBack) {
    if (sameValue(field.shown(), shown)) continue;
    field.input(shown);
    field.blur();
  }
}

/** A row that is known again keeps what a draft does not hold, such as a record's files. */
function startingRows(list: FieldState, skip: Exclusion): Map<string, FieldState | undefined> {
  const rows = new Map<string, FieldState | undefined>();
  for (const row of list.children()) {
    const identity = identify(list, captureRow(list, row, skip));
    rows.set(identity, rows.has(identity) ? undefined : row);
  }
  return rows;
}

function identify({ model }: FieldState, row: Snapshot): string {
  const rowKey = model instanceof ArrayModel ? model.rowKey : undefined;
  const id =
    rowKey && (row.extra?.[rowKey] ?? row.fields?.find(([key]) => key === rowKey)?.[1].value);
  return JSON.stringify(row.name ?? id ?? row.extra ?? row);
}
