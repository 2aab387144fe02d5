import type { Action } from '../plugin';
import { CollectionState } from './collection-state';
import { ControlState } from './control-state';
import type { FieldState } from './field-state';
import { LayoutState } from './layout-state';
import { walk } from './locate';

type RowAction = (rows: CollectionState, index: number, row: FieldState) => void;

/** The row that a field is in, with its array or map. */
function rowOf(field: FieldState): { rows: CollectionState; row: FieldState } | undefined {
  for (let row = field; row.parent; row = row.parent) {
    if (row.parent instanceof CollectionState) return { rows: row.parent as CollectionState, row };
  }
  return undefined;
}

function onRow(act: RowAction): Action {
  return ({ field, name }) => {
    const found = rowOf(field);
    if (!found) throw new Error(`The action "${name}" works on a row. Put its field inside one.`);
    if (found.rows.editable()) act(found.rows, found.rows.indexOf(found.row)!, found.row);
  };
}

function onSteps(act: (steps: LayoutState) => unknown): Action {
  return ({ field, name }) => {
    for (let outer = field.parent; outer; outer = outer.parent) {
      const { type } = outer.base;
      if (outer instanceof LayoutState && type !== 'section') return act(outer as LayoutState);
    }
    throw new Error(`The action "${name}" works on steps or tabs. Put its field inside them.`);
  };
}

function add(rows: CollectionState, index?: number, value?: unknown): void {
  if (rows.canAdd()) rows.insert(index, value).focus();
}

/** In a row it adds to that row's array; elsewhere, to the nearest array before the field. */
const addRow: Action = ({ field }) => {
  const siblings = field.parent?.children() ?? [];
  const at = siblings.indexOf(field);
  const nearby = [...siblings.slice(0, at + 1).reverse(), ...siblings.slice(at + 1)];
  const rows = nearby.find((it) => it instanceof CollectionState) ?? rowOf(field)?.rows;
  if (!rows) throw new Error('The action "addRow" found no array. Put its field beside one.');
  add(rows as CollectionState);
};

/** Unlike `form.clear()`, this spares what the user could not enter again. */
const clear: Action = ({ form }) => {
  form.root.edit(() => {
    for (const field of walk(form.root)) {
      const enterable =
        field instanceof ControlState && field.base.type !== 'hidden' && !field.base.unknownType;
      if ((enterable || field instanceof CollectionState) && field.editable()) field.setValue(null);
    }
  });
  form.root.setTouched(false);
};

export const BUILT_IN_ACTIONS: Readonly<Record<string, Action>> = {
  submit: ({ form }) => form.submit(),
  reset: ({ form }) => form.reset(),
  clear,
  addRow,
  insertRow: onRow((rows, index) => add(rows, index + 1)),
  duplicateRow: onRow((rows, index, row) => add(rows, index + 1, row.rawValue())),
  removeRow: onRow((rows, index) => {
    if (!rows.canRemove()) return;
    rows.remove(index);
    rows.markTouched(true);
    (rows.children()[Math.min(index, rows.children().length - 1)] ?? rows).focus();
  }),
  moveRowUp: onRow((rows, index) => index > 0 && rows.move(index, index - 1)),
  moveRowDown: onRow(
    (rows, index) => index + 1 < rows.children().length && rows.move(index, index + 1),
  ),
  nextStep: onSteps((steps) => steps.next()),
  previousStep: onSteps((steps) => steps.previous()),
};
