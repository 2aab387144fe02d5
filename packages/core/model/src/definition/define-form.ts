import type { FieldDefinition, FormDefinition } from './definition';

/**
 * Checks a definition written in TypeScript and keeps its literal type, from which `parseForm`,
 * `createForm` and `FormValue` infer the type of the value. It returns its argument.
 *
 * @example
 * ```ts
 * const order = defineForm({ fields: [{ type: 'integer', key: 'qty' }] });
 * type Order = FormValue<typeof order>; // { qty: number | null }
 * ```
 */
export function defineForm<const D extends FormDefinition | readonly FieldDefinition[]>(
  definition: D,
): D {
  return definition;
}
