import type { FieldTypes } from './definition';

/** A value in which anything may be missing. */
export type DeepPartial<T> = unknown extends T
  ? unknown
  : T extends readonly (infer Row)[]
    ? readonly DeepPartial<Row>[]
    : T extends Blob
      ? T
      : T extends object
        ? { readonly [K in keyof T]?: DeepPartial<T[K]> | null }
        : T;

/**
 * The type of the value of a definition that is written as a literal. It is `unknown` for JSON
 * that is only known at run time. A field is `null` while it is empty, even a required one, and
 * is optional if it can be hidden, disabled or omitted.
 */
export type FormValue<D> = 0 extends 1 & D
  ? unknown
  : D extends { readonly valueType?: infer T; toJSON(): unknown }
    ? T
    : D extends readonly unknown[]
      ? FormValue<{ fields: D }>
      : D extends { readonly fields: infer F extends readonly unknown[] }
        ? number extends F['length']
          ? unknown
          : D extends { readonly root: infer K extends string }
            ? ObjectOf<F, D, false> extends { [P in K]?: infer V }
              ? V
              : unknown
            : ObjectOf<F, D, Sparse<D, false>>
        : unknown;

/** Whether empty fields may be missing from here on. */
type Sparse<F, Outer> = F extends { readonly empty: infer E }
  ? E extends 'null'
    ? false
    : true
  : Outer;

type Conditional<F> = F extends
  | { readonly visible: string | false }
  | { readonly disabled: string | true }
  | { readonly optional: true }
  | { readonly modes: object }
  ? true
  : false;

type Resolved<F, D> = F extends { readonly type: 'ref'; readonly ref: infer N }
  ? D extends { readonly definitions: infer All }
    ? N extends keyof All
      ? Resolved<Omit<All[N], Exclude<keyof F, 'type' | 'ref'>> & Omit<F, 'type' | 'ref'>, D>
      : never
    : never
  : F;

/** Each field with a key, looking through sections, tabs and steps. */
type Members<F, D, S, Maybe> = F extends unknown
  ? Resolved<F, D> extends infer R
    ? R extends {
        readonly type: 'section' | 'tabs' | 'steps';
        readonly fields: readonly (infer Inner)[];
      }
      ? Members<Inner, D, Sparse<R, S>, Maybe | Conditional<R>>
      : R extends { readonly type: 'note' | 'divider' | 'button' }
        ? never
        : R extends { readonly key: infer K extends string }
          ? { key: K; field: R; sparse: Sparse<R, S>; maybe: Maybe | Conditional<R> | Sparse<R, S> }
          : never
    : never
  : never;

interface Member {
  key: string;
  field: unknown;
  sparse: unknown;
  maybe: unknown;
}

type Flat<T> = { [K in keyof T]: T[K] } & {};

type Properties<M extends Member, D> = Flat<
  {
    [E in M as true extends E['maybe'] ? never : E['key']]: ValueOf<E['field'], D, E['sparse']>;
  } & {
    [E in M as true extends E['maybe'] ? E['key'] : never]?: ValueOf<E['field'], D, E['sparse']>;
  }
>;

type ObjectOf<F extends readonly unknown[], D, S> = Properties<
  Extract<Members<F[number], D, S, false>, Member>,
  D
>;

type Mutable<T> = T extends object ? { -readonly [K in keyof T]: Mutable<T[K]> } : T;

type OptionValue<O> = O extends object
  ? | (O extends { readonly value: infer V } ? Mutable<V> : never)
    | (O extends { readonly children: readonly (infer Child)[] } ? OptionValue<Child> : never)
  : O;

type Option<F> = F extends { readonly options: readonly (infer O)[] } ? OptionValue<O> : unknown;

type Upload<F> = F extends { readonly upload: object } ? unknown : File;

type Row<F, D, S> = F extends unknown ? ValueOf<Resolved<F, D>, D, Sparse<F, S>> : never;

type Cases<F, C, D, S> = C extends readonly unknown[]
  ? Row<C[number], D, S>
  : {
      [K in keyof C]: F extends { readonly discriminator: infer Tag extends string }
        ? Flat<Record<Tag, K> & Row<C[K], D, S>>
        : Row<C[K], D, S>;
    }[keyof C];

type ValueOf<F, D, S> = F extends {
  readonly type: 'group';
  readonly fields: infer Inner extends readonly unknown[];
}
  ? F extends { readonly tuple: true }
    ? unknown[]
    : ObjectOf<Inner, D, S>
  : F extends { readonly type: 'array'; readonly item: infer Item }
    ? Row<Item, D, S>[]
    : F extends { readonly type: 'map'; readonly item: infer Item }
      ? { [key: string]: Row<Item, D, S> }
      : F extends { readonly type: 'variant'; readonly cases: infer C }
        ? Cases<F, C, D, S>
        : F extends { readonly type: infer T }
          ? ControlValue<T, F>
          : never;

type ControlValue<T, F> = T extends
  | 'text'
  | 'email'
  | 'password'
  | 'tel'
  | 'url'
  | 'textarea'
  | 'autocomplete'
  | 'mention'
  | 'color'
  | 'date'
  | 'time'
  | 'datetime'
  ? string | null
  : T extends 'number' | 'integer' | 'slider' | 'rate'
    ? number | null
    : T extends 'checkbox' | 'switch'
      ? boolean
      : T extends 'select' | 'radio' | 'segmented' | 'tree-select'
        ? Option<F> | null
        : T extends 'multiselect' | 'checkbox-group' | 'chips' | 'transfer' | 'cascader'
          ? Option<F>[]
          : T extends 'tags'
            ? string[]
            : T extends 'date-range'
              ? [string, string] | []
              : T extends 'file'
                ? F extends { readonly multiple: true }
                  ? Upload<F>[]
                  : Upload<F> | null
                : T extends keyof FieldTypes
                  ? FieldTypes[T] extends { readonly default?: infer V }
                    ? V | null
                    : unknown
                  : unknown;
