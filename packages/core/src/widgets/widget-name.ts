import type { Choice, ChoiceState, ContainerState, FieldState } from '@formwright/core/model';

/** More options than this, side by side, are slow to draw and cannot be taken in. */
const MANY = 200;

const SEARCHABLE = new Map([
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

/** The names under which a field's widget is looked up, best first. */
export function widgetNames(field: FieldState, view: boolean): string[] {
  const { type, kind, unknownType } = field.model;
  if (view && !unknownType && type !== 'note' && type !== 'divider')
    return [`${type}:view`, 'view'];
  if ((field as ContainerState).closed?.()) return ['ref'];
  // A tab or a step has its label in the header already, and needs no frame of its own.
  const isPanel = type === 'section' && /^(tabs|steps)$/.test(field.parent?.model.type ?? '');
  const own = [lookOf(field), isPanel ? 'group' : type].filter((name) => name !== undefined);
  // A custom container that brings no widget is drawn like the built-in one that it extends.
  const family = kind === 'layout' ? 'section' : kind;
  return kind === 'control' || kind === 'static' ? own : [...own, family];
}
