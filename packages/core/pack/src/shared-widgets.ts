import type { WidgetSource } from '@formwright/core';

const group: WidgetSource = () => import('./widgets/group').then((it) => it.GroupWidget);
const pair: WidgetSource = () => import('./widgets/pair').then((it) => it.SharedPairWidget);
const list: WidgetSource = () => import('./widgets/list').then((it) => it.ListWidget);

/**
 * Widgets that need nothing of a kit but the pack's buttons, fields and colours. A pack starts
 * from these, and replaces those for which its kit has a component.
 */
export const SHARED_WIDGETS: Readonly<Record<string, WidgetSource>> = {
  group,
  array: list,
  list,
  table: () => import('./widgets/table').then((it) => it.PlainTableWidget),
  map: () => import('./widgets/map').then((it) => it.MapWidget),
  variant: () => import('./widgets/variant').then((it) => it.VariantWidget),
  ref: () => import('./widgets/ref').then((it) => it.RefWidget),
  datetime: pair,
  'date-range': pair,
  rate: () => import('./widgets/rate').then((it) => it.RateWidget),
  file: () => import('./widgets/file').then((it) => it.SharedFileWidget),
  paths: () => import('./widgets/paths').then((it) => it.PathsWidget),
  note: () => import('./widgets/note').then((it) => it.NoteWidget),
  button: () => import('./widgets/button').then((it) => it.ButtonWidget),
  hidden: () => import('./widgets/hidden').then((it) => it.HiddenWidget),
  template: () => import('./widgets/template').then((it) => it.TemplateWidget),
  view: () => import('./widgets/view').then((it) => it.ViewWidget),
};
