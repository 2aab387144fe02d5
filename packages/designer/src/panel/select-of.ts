import type { JsonObject } from '@formwright/core/model';
import { verbatim } from '../document/texts';

/** A select from which one of these has to be chosen. */
export function selectOf(labels: Iterable<readonly [unknown, string]>): JsonObject {
  const options = [...labels].map(([value, label]) => ({ value, label: verbatim(label) }));
  return { type: 'select', options, unchecked: { required: true }, typeChecks: false };
}
