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
  type JsonObject,
  type ModelFactory,
  type ModelReader,
  type Path,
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

/** A property that a model asked for. */
interface Read {
  readonly path: Path;
  readonly how: keyof typeof EDITORS;
  readonly options?: readonly string[];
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
  const bare = { type, key: 'probe' };
  const { model, reads } = watch(bare, factory);
  const kind = model?.kind ?? 'control';
  const bases = { group: GroupModel, layout: LayoutModel, static: StaticModel, array: ArrayModel };
  const Base = bases[kind as keyof typeof bases] ?? ChoiceModel;
  const common = watch(bare, (read) => new Base(read)).reads.map(({ path }) => path[0]);
  const own = new Map(reads.map((read) => [String(read.path[0]), read]));
  for (const name of common) own.delete(String(name));
  const readings = (all: Iterable<Read>): [Path, Reading][] =>
    [...all].flatMap(({ path, how }) =>
      how === 'text' || how === 'expression' || how === 'condition' ? [[path, how]] : [],
    );
  return {
    kind,
    hasOptions: model instanceof ChoiceModel,
    readings: new Map(readings(own.values()).map(([[name], how]) => [String(name), how])),
    readingsIn: (json) => readings(watch({ ...json, modes: undefined }, factory).reads),
    properties: [...own].map(([key, { how, options }]) => ({
      type: EDITORS[how],
      key,
      label: inWords(key),
      options,
    })),
  };
}

function watch(json: JsonObject, factory: ModelFactory): { model?: FieldModel; reads: Read[] } {
  const reads: Read[] = [];
  const spy = (read: ModelReader, around: Path): ModelReader => {
    const watcher = Object.create(read) as ModelReader;
    for (const how of Object.keys(EDITORS) as (keyof typeof EDITORS)[]) {
      const note = (name: string, options: readonly string[]): unknown => {
        reads.push({ path: [...around, name], how, options });
        return (read[how] as ModelReader['oneOf'])(name, options);
      };
      Object.assign(watcher, { [how]: note });
    }
    const object = (name: string): ModelReader | undefined => {
      const inner = read.object(name);
      return inner && spy(inner, [...around, name]);
    };
    return Object.assign(watcher, { object });
  };
  let model: FieldModel | undefined;
  // Fields of the same type inside this one come after it, and are not its own.
  const watched: ModelFactory = (read) =>
    model ? factory(read) : (model = factory(spy(read, [])));
  try {
    parseForm([json], { plugins: [{ models: { [String(json['type'])]: watched } }] });
  } catch (error) {
    // A field on its own may well lack what its type requires, or what its expressions read.
    if (!(error instanceof DefinitionError)) throw error;
  }
  return { model, reads };
}
