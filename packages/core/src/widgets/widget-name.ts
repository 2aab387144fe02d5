import type {
  Choice,
  ChoiceState,
  ContainerState,
  FieldModel,
  FieldState,
} from '@formwright/core/model';
import type { WidgetRegistry } from '../setup/widget-registry';

/** More options than this, side by side, are slow to draw and cannot be taken in. */
const MANY = 200;

/** What stands in for a type whose options are too many. */
export const SEARCHABLE = new Map([
  ['radio', 'select'],
  ['segmented', 'select'],
  ['checkbox-group', 'multiselect'],
  ['chips', 'multiselect'],
  ['cascader', 'paths'],
]);

const tooMany = (choices: readonly Choice[]): boolean =>
  choices.length > MANY || choices.some(({ children }) => children && tooMany(children));

/** From this many options on, a list can be searched. */
const LONG = 25;

const count = (choices: readonly Choice[]): number =>
  choices.reduce(
    (sum, { value, children }) => sum + Number(value !== undefined) + count(children ?? []),
    0,
  );

export function isLong(field: ChoiceState): boolean {
  return field.searches() || count(field.choices()) >= LONG;
}

/** The field's `widget`, or a list that can be searched if its own look cannot cope. */
export function lookOf(field: FieldState): string | undefined {
  const { type, widget } = field.model;
  const searchable = widget === undefined && 'choices' in field && SEARCHABLE.get(type);
  const choice = field as ChoiceState;
  return searchable && (choice.searches() || tooMany(choice.choices())) ? searchable : widget;
}

/** The names of a widget that shows a field as text, or nothing if it is drawn as usual. */
export function viewNames({ type, unknownType }: FieldModel): string[] | undefined {
  return unknownType || type === 'note' || type === 'divider'
    ? undefined
    : [`${type}:view`, 'view'];
}

/** The names of a field's usual widget, best first. */
export function usualNames({ kind }: FieldModel, look: string | undefined, type: string): string[] {
  const own = [look, type].filter((name) => name !== undefined);
  // A custom container that brings no widget is drawn like the built-in one that it extends.
  const family = kind === 'layout' ? 'section' : kind;
  return kind === 'control' || kind === 'static' ? own : [...own, family];
}

/** The first name that has a widget. If none has, the first, which gets the default widget. */
export function bestName(names: readonly string[], registry: WidgetRegistry): string {
  return names.find((name) => registry.has(name)) ?? names[0];
}

/** The names under which a field's widget is looked up, best first. */
export function widgetNames(field: FieldState, view: boolean): string[] {
  const { model } = field;
  const asText = view && viewNames(model);
  if (asText) return asText;
  if ((field as ContainerState).closed?.()) return ['ref'];
  // A tab or a step has its label in the header already, and needs no frame of its own.
  const isPanel = model.type === 'section' && /^(tabs|steps)$/.test(field.parent?.model.type ?? '');
  return usualNames(model, lookOf(field), isPanel ? 'group' : model.type);
}
