import {
  ArrayModel,
  ChoiceModel,
  DefinitionError,
  GroupModel,
  LayoutModel,
  parseForm,
  StaticModel,
  type FieldDefinition,
  type FieldModel,
  type ModelFactory,
  type ModelReader,
} from '@formwright/core/model';
import type { Reading, Traits } from '../document/traits';

/** The field that edits a property, for each way of reading one. */
const EDITORS = {
  text: 'text',
  expression: 'json',
  condition: 'json',
  string: 'text',
  number: 'number',
  boolean: 'checkbox',
  oneOf: 'select',
} as const;

interface Watched {
  readonly model: FieldModel | undefined;
  readonly reads: ReadonlyMap<string, { how: keyof typeof EDITORS; options?: readonly string[] }>;
}

/** What a model tells of its type. */
export interface Probed extends Traits {
  /** A field for each property that the model adds to those of its base class. */
  readonly properties: readonly FieldDefinition[];
}

export function inWords(name: string): string {
  const words = name.replace(/([a-z])([A-Z])/g, '$1 $2').replace(/[-_]/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase();
}

/** Learns a plugin's type by watching its model read a bare field, so that it need declare nothing. */
export function probe(type: string, factory: ModelFactory): Probed {
  const { model, reads } = watch(type, factory);
  const kind = model?.kind ?? 'control';
  const bases = { group: GroupModel, layout: LayoutModel, static: StaticModel, array: ArrayModel };
  const Base = bases[kind as keyof typeof bases] ?? ChoiceModel;
  const common = watch(type, (read) => new Base(read)).reads;
  const own = [...reads].filter(([name]) => !common.has(name));
  const readings = own.filter(([, { how }]) => /^(text|expression|condition)$/.test(how));
  return {
    kind,
    hasOptions: model instanceof ChoiceModel,
    readings: new Map(readings.map(([name, { how }]) => [name, how as Reading])),
    properties: own.map(([key, { how, options }]) => ({
      type: EDITORS[how],
      key,
      label: inWords(key),
      options,
    })),
  };
}

function watch(type: string, factory: ModelFactory): Watched {
  const reads = new Map<string, { how: keyof typeof EDITORS; options?: readonly string[] }>();
  let model: FieldModel | undefined;
  const watched: ModelFactory = (read) => {
    const watcher = Object.create(read) as ModelReader;
    for (const how of Object.keys(EDITORS) as (keyof typeof EDITORS)[]) {
      const note = (name: string, options: readonly string[]): unknown => {
        reads.set(name, { how, options });
        return (read[how] as ModelReader['oneOf'])(name, options);
      };
      Object.assign(watcher, { [how]: note });
    }
    return (model = factory(watcher));
  };
  try {
    parseForm([{ type, key: 'probe' }], { plugins: [{ models: { [type]: watched } }] });
  } catch (error) {
    // A bare field may well lack what its type requires.
    if (!(error instanceof DefinitionError)) throw error;
  }
  return { model, reads };
}
