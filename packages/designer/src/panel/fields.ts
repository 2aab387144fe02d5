import type { JsonObject } from '@formwright/core/model';
import { selectOf } from './select-of';

/** A field of the property panel. It edits the property at its `pointer`, or else at its `key`. */
export interface PanelField extends JsonObject {
  readonly key?: string;
  readonly label?: unknown;
}

export const field = (type: string, key: string, label: string, more?: JsonObject): PanelField => ({
  type,
  key,
  label,
  ...more,
});

/** A field that one of the designer's own widgets draws. */
export const editor = (widget: string, key: string, label: string, more?: JsonObject): PanelField =>
  field('json', key, label, { widget: `fwd-${widget}`, ...more });

export const nested = (pointer: string, label: string, more?: JsonObject): PanelField =>
  field('text', pointer, label, { pointer, ...more });

export const choice = (
  key: string,
  label: string,
  labels: Iterable<readonly [unknown, string]>,
): PanelField => ({ ...selectOf(labels), key, label });

export const when = (wanted: unknown, ...fields: PanelField[]): PanelField[] =>
  wanted ? fields : [];
