import {
  ChoiceModel,
  DefinitionError,
  parseForm,
  type FieldKind,
  type JsonObject,
  type ModelFactory,
  type ModelReader,
} from '@formwright/core/model';

/** How a property that can name fields is read. */
export type Reading = 'text' | 'expression' | 'condition';

/** What editing has to know of a type. */
export interface Traits {
  readonly kind: FieldKind;
  readonly hasOptions?: boolean;
  /** The properties, besides the common ones, that hold texts or expressions. */
  readonly readings?: ReadonlyMap<string, Reading>;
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

/** Learns a plugin's type by watching its model read a bare field, so that it need declare nothing. */
export function probe(type: string, factory: ModelFactory): Traits {
  const readings = new Map<string, Reading>();
  let traits: Traits = { kind: 'control', readings };
  const watched: ModelFactory = (read) => {
    const watcher = Object.create(read) as ModelReader;
    for (const reading of ['text', 'expression', 'condition'] as const) {
      const note = (name: string): unknown => (readings.set(name, reading), read[reading](name));
      Object.assign(watcher, { [reading]: note });
    }
    const model = factory(watcher);
    traits = { kind: model.kind, hasOptions: model instanceof ChoiceModel, readings };
    return model;
  };
  try {
    parseForm([{ type, key: 'probe' }], { plugins: [{ models: { [type]: watched } }] });
  } catch (error) {
    // A bare field may well lack what its type requires.
    if (!(error instanceof DefinitionError)) throw error;
  }
  return traits;
}
