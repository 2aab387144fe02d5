import type { ContainerState, FieldState } from '@formwright/core/model';

/** The names under which a field's widget is looked up, best first. */
export function widgetNames(field: FieldState, view: boolean): string[] {
  const { type, widget, kind, unknownType } = field.model;
  if (view && !unknownType && type !== 'note' && type !== 'divider')
    return [`${type}:view`, 'view'];
  if ((field as ContainerState).closed?.()) return ['ref'];
  // A tab or a step has its label in the header already, and needs no frame of its own.
  const isPanel = type === 'section' && /^(tabs|steps)$/.test(field.parent?.model.type ?? '');
  const own = [widget, isPanel ? 'group' : type].filter((name) => name !== undefined);
  // A custom container that brings no widget is drawn like the built-in one that it extends.
  const family = kind === 'layout' ? 'section' : kind;
  return kind === 'control' || kind === 'static' ? own : [...own, family];
}
