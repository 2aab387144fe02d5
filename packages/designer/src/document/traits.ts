import type { FieldKind, JsonObject, Path } from '@formwright/core/model';

/** How a property that can name fields is read. */
export type Reading = 'text' | 'expression' | 'condition';

/** What editing has to know of a type. */
export interface Traits {
  readonly kind: FieldKind;
  readonly hasOptions?: boolean;
  /** The properties, besides the common ones, that hold texts or expressions. */
  readonly readings?: ReadonlyMap<string, Reading>;
  /** Where one field of the type has texts and expressions, at any depth. */
  readonly readingsIn?: (json: JsonObject) => readonly (readonly [Path, Reading])[];
}

/** By type. A type that is not here is unknown. */
export type TraitsByType = ReadonlyMap<string, Traits>;

const FAMILIES: readonly (readonly [string, Traits])[] = [
  ['text email password tel url textarea color number integer slider rate', { kind: 'control' }],
  ['checkbox switch date time datetime date-range file hidden json', { kind: 'control' }],
  [
    'autocomplete mention select radio segmented tree-select multiselect checkbox-group chips transfer cascader tags',
    { kind: 'control', hasOptions: true },
  ],
  ['group', { kind: 'group' }],
  ['array', { kind: 'array' }],
  ['map', { kind: 'map' }],
  ['variant', { kind: 'variant' }],
  ['section tabs steps', { kind: 'layout' }],
  ['note divider button', { kind: 'static' }],
];

/** `ref` and `template` are not here: what they are depends on their properties. */
export const BUILT_IN_TRAITS: TraitsByType = new Map(
  FAMILIES.flatMap(([types, traits]) => types.split(' ').map((type) => [type, traits] as const)),
);

export function kindOf(json: JsonObject, traits: TraitsByType): FieldKind {
  const known = traits.get(json['type'] as string);
  if (known) return known.kind;
  if (typeof json['key'] === 'string') return 'control';
  return Array.isArray(json['fields']) ? 'layout' : 'static';
}

export function holdsData(kind: FieldKind): boolean {
  return kind !== 'layout' && kind !== 'static';
}
