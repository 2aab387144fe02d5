import { isList, isRecord, own } from '../json/json';
import type { ServerError } from './environment';
import type { FieldState } from './field-state';
import { locate } from './locate';

/** Finds the field for each error of a list that a server, and so anyone, may have written. */
export function placeErrors(
  root: FieldState,
  errors: readonly unknown[],
): Map<FieldState, ServerError[]> {
  const placed = new Map<FieldState, ServerError[]>();
  for (const error of errors) {
    const { path, type, message } = isRecord(error) ? error : { path: [], type: 0, message: error };
    const steps = (isList(path) ? path : [path]).filter(
      (step) => typeof step === 'string' || typeof step === 'number',
    );
    const { field, rest } = locate(root, steps);
    const list = placed.get(field) ?? [];
    placed.set(field, list);
    list.push({
      type: typeof type === 'string' ? type : 'server',
      message: typeof message === 'string' ? message : undefined,
      path: rest,
    });
  }
  return placed;
}

/** The errors in the body of a refusal: its `errors`, or the body itself if that is a list. */
export function errorsIn(body: unknown): readonly unknown[] {
  const errors = isRecord(body) ? own(body, 'errors') : body;
  return isList(errors) ? errors : [];
}
