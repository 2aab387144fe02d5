import type { FieldDefinition, FieldTypes, FormDefinition } from './definition';

/** TypeScript lets an inferred literal have any further properties, so misspelt ones become `never`. */
type Only<T, Known> = {
  [K in keyof T]: K extends 'fields' | 'cases' | 'definitions'
    ? Each<T[K]>
    : K extends 'item'
      ? Field<T[K]>
      : K extends Known
        ? unknown
        : never;
};

type Field<F> = F extends { readonly type: infer T extends keyof FieldTypes }
  ? Only<F, 'type' | keyof FieldTypes[T]>
  : unknown;

type Each<Fields> = { [K in keyof Fields]: Field<Fields[K]> };

type Exact<D> = D extends readonly unknown[] ? Each<D> : Only<D, keyof FormDefinition>;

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
  definition: D & NoInfer<Exact<D>>,
): D {
  return definition;
}
