import {
  UnreadText,
  type ContainerState,
  type ControlState,
  type FieldState,
  type LayoutState,
  type MapState,
  type VariantState,
} from '@formwright/core/model';
import { addressed, choose, holdsRows, nodeIdOf } from './states';

type Restore = (field: FieldState) => void;

/**
 * What the user has done in the canvas's form. It goes by node rather than by key, so it follows a
 * field that is renamed or moved, and returns with one whose deletion is undone.
 */
export class Answers {
  private readonly kept = new Map<string, { restore?: Restore; touched: boolean }>();

  remember(root: FieldState): void {
    for (const [address, field] of addressed(root)) {
      const touched = field.model.kind === 'control' && field.touched();
      this.kept.set(address, { restore: record(field), touched });
    }
  }

  restore(root: FieldState): void {
    for (const [address, field] of addressed(root)) {
      const { restore, touched } = this.kept.get(address) ?? {};
      restore?.(field);
      if (touched) field.setTouched();
    }
  }
}

function record(field: FieldState): Restore | undefined {
  const { kind } = field.model;
  if (kind === 'layout') return recordLayout(field as LayoutState);
  if (!field.dirty()) return undefined;
  if (kind === 'control') {
    const shown = (field as ControlState).shown();
    const waiting = shown instanceof UnreadText || field.setting('updateOn') !== 'change';
    const value = waiting ? shown : field.rawValue();
    return (next) => next.setValue(value);
  }
  if (holdsRows(field)) return recordRows(field);
  const [first] = field.children();
  if (!first) return undefined;
  return (next) => {
    (next as ContainerState).open();
    if (kind === 'variant') choose(next as VariantState, nodeIdOf(first));
  };
}

function recordLayout(layout: LayoutState): Restore {
  const panel = layout.panels().at(layout.activeIndex());
  const [expanded, { collapsed }] = [layout.expanded(), layout.model];
  return (field) => {
    const next = field as LayoutState;
    if (panel) next.select(next.panels().findIndex((it) => nodeIdOf(it) === nodeIdOf(panel)));
    next.setExpanded(next.model.collapsed === collapsed ? expanded : !next.model.collapsed);
  };
}

function recordRows(field: FieldState): Restore | undefined {
  const rows = field.children();
  const isMap = field.model.kind === 'map';
  const names = rows.map((row) => (isMap ? (field as MapState).keyOf(row) : ''));
  if (rows.length === 1 && !rows[0].dirty() && !names[0]) return undefined;
  return (next) => {
    while (next.children().length > rows.length) next.remove(rows.length);
    while (next.children().length < rows.length) next.insert();
    if (isMap) next.children().forEach((row, at) => (next as MapState).rename(row, names[at]));
  };
}
