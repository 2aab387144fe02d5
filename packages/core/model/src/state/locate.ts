import type { Path } from '../json/json';
import type { FieldState } from './field-state';

/** The deepest field on a path that can show an error, and the steps that are left. */
export function locate(start: FieldState, path: Path): { field: FieldState; rest: Path } {
  let field = start.valueField();
  let at = 0;
  if (!field.checked()) return { field: start, rest: path };
  for (; at < path.length; at++) {
    const next = field.child(path[at]);
    if (!next?.checked()) break;
    field = next;
  }
  // What a validator further out says of a variant is about its case, if that can show it.
  const [chosen] = field !== start && field.base.kind === 'variant' ? field.children() : [];
  const shows =
    chosen?.base.kind === 'control' && chosen.base.type !== 'hidden' && chosen.checked();
  return { field: shows ? chosen : field, rest: path.slice(at) };
}

/** Every field from `start` down, in the order of the page. */
export function* walk(start: FieldState): Generator<FieldState> {
  yield start;
  for (const child of start.children()) yield* walk(child);
}

/** Focuses the first field with an error. The form's own errors are the last resort. */
export function focusInvalid(start: FieldState): boolean {
  const invalid = start.invalidFields();
  (invalid.find((field) => field.parent) ?? invalid.at(0))?.focus();
  return invalid.length > 0;
}
