import { compile } from '../expression/compile';
import { ExpressionError, type Compiled } from '../expression/expression';
import { isList, isObject, own, type JsonObject, type Path } from '../json/json';
import { figure, LIMITS } from '../limits';
import { BUILT_IN_MODELS, placeholderModel } from '../models/built-in-models';
import { FieldModel } from '../models/field-model';
import type { ModelFactory, Plugin } from '../plugin';
import { migrate } from './migrate';
import { ModelReader, type Layer, type Position, type Site } from './model-reader';
import { DefinitionError, quote, refuse } from './problem';
import { ProblemList } from './problem-list';

export interface Source {
  readonly json: unknown;
  readonly path: Path;
}

/** A mode changes how a field looks and behaves, never the shape of the data. */
const FIXED_IN_MODES = ['type', 'key', 'ref', 'fields', 'item', 'cases', 'discriminator', 'modes'];

/** Builds the models of one definition, collecting every problem on the way. */
export class Parser {
  readonly problems = new ProblemList();
  /** Every model that was built, with the reader that can say where its properties are. */
  readonly readers = new Map<FieldModel, ModelReader>();
  /** Keys of fields that could not be built. Expressions that name them are not at fault. */
  readonly brokenKeys = new Set<unknown>();
  /** What each field in an older version of its type has become. */
  readonly migrated = new Map<unknown, JsonObject>();
  definitions: JsonObject = {};

  private readonly lists = new Map<object, readonly FieldModel[]>();
  private readonly compiled = new Map<string, Compiled>();
  private readonly usual = new Map<unknown, Set<string>>();
  private readonly todo: { list: FieldModel[]; position: Position; left: Source[] }[] = [];
  private built = 0;
  private links = 0;

  constructor(
    readonly plugin: Required<Plugin>,
    private readonly placeholders: boolean,
  ) {}

  /**
   * A list that `finish` fills. JSON that is reached twice gives the same list, which is what
   * turns a recursive ref into a loop in the model rather than an endless expansion.
   */
  children(identity: object, position: Position, sources: () => Source[]): readonly FieldModel[] {
    const known = this.lists.get(identity);
    // Each use of a shared list costs the later checks its length, even in an unused definition.
    this.links += isList(identity) ? identity.length : 1;
    if (this.links > LIMITS.fields * 40) tooManyFields([]);
    if (known) return known;
    const list: FieldModel[] = [];
    const all = sources();
    if (all.length > LIMITS.fields) tooManyFields(all[0].path.slice(0, -1));
    this.lists.set(identity, list);
    this.todo.push({ list, position, left: all.reverse() });
    return list;
  }

  /** Works through the waiting fields in document order, without recursion. */
  finish(): void {
    const { todo } = this;
    while (todo.length) {
      const { list, position, left } = todo[todo.length - 1];
      const source = left.pop();
      const model = source && this.field(source, position);
      if (model) list.push(model);
      else if (!source) Object.freeze(todo.pop()!.list);
      else if (isObject(source.json)) this.brokenKeys.add(own(source.json, 'key'));
    }
  }

  /** Runs one model's constructor, and warns of the properties that it did not read. */
  construct<M extends FieldModel>(
    layers: readonly Layer[],
    position: Position,
    factory: (read: ModelReader) => M,
  ): M {
    const site: Site = { parser: this, position, expressions: [], readers: [] };
    const { type } = layers.at(-1)!.json;
    if (!this.usual.has(type)) this.usual.set(type, new Set());
    const read = new ModelReader(layers, site, undefined, this.usual.get(type));
    const model = factory(read);
    if (!(model instanceof FieldModel)) throw new TypeError('it did not return a FieldModel');
    if (layers.length > 1) read.any('ref');
    if (own(this.plugin.models, model.type)) read.any('version');
    model.complete(read);
    if (!model.unknownType) for (const reader of site.readers) reader.warnOfUnread();
    this.readers.set(model, read);
    return model;
  }

  compile(source: string, path: Path, variables: readonly string[]): Compiled | undefined {
    const key = `${variables.join()} ${source}`;
    try {
      const compiled =
        this.compiled.get(key) ?? compile(source, { functions: this.plugin.functions, variables });
      this.compiled.set(key, compiled);
      return compiled;
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      const { code, message, miss, remedy } = error;
      const advice = miss ? this.problems.suggest(miss.name, miss.known, remedy) : remedy;
      this.problems.add(code, path, `In ${quote(source)}: ${message}`, advice);
      return undefined;
    }
  }

  private field({ json, path }: Source, position: Position): FieldModel | undefined {
    if (!isObject(json)) {
      const remedy = 'Write a field as {"type": "text", "key": "name"}.';
      this.problems.add('invalid-property', path, `${quote(json)} is not a field.`, remedy);
      return undefined;
    }
    const layers = this.followRefs({ json, path });
    const factory = layers && this.factory(layers.at(-1)!);
    if (!factory || !this.upgrade(layers)) {
      // What lies inside may have faults of its own, and keys that expressions name.
      const fields = own(json, 'fields');
      if (isList(fields)) this.salvage(fields, [...path, 'fields']);
      return undefined;
    }
    // The target's type lies on top, so that the model sees "group" rather than "ref".
    const target = layers.at(-1)!;
    if (layers.length > 1) layers.unshift({ json: { type: target.json['type'] }, path });

    const model = this.attempt(layers, position, factory);
    if (model) this.addModes(model, layers, position, factory);
    return model;
  }

  /** Puts the migrated JSON of a custom type in the place of what was stored. */
  private upgrade(layers: Layer[]): boolean {
    const target = layers.at(-1)!;
    const steps = own(this.plugin.migrations, target.json['type'] as string);
    if (!steps) return true;
    // Remembered, so that the lists inside stay the same lists for every ref that leads here.
    const json = this.migrated.get(target.json) ?? migrate(target, steps, this.problems);
    if (!json) return false;
    if (json !== target.json) this.migrated.set(target.json, json);
    layers[layers.length - 1] = { json, path: target.path };
    return true;
  }

  private salvage(fields: readonly unknown[], path: Path): void {
    for (const field of fields) if (isObject(field)) this.brokenKeys.add(own(field, 'key'));
    this.children(fields, 'member', () =>
      fields.map((json, index) => ({ json, path: [...path, index] })),
    );
  }

  private attempt(
    layers: Layer[],
    position: Position,
    factory: ModelFactory,
  ): FieldModel | undefined {
    // Modes and unused definitions are built too, so this bounds the work, not the form's size.
    if (++this.built > LIMITS.fields * 4) tooManyFields([]);
    try {
      return this.construct(layers, position, factory);
    } catch (error) {
      if (error instanceof DefinitionError) throw error;
      const fault = `The model of this field could not be built: ${String(error)}.`;
      const remedy = 'Check the field against the plugin that adds its type.';
      this.problems.add('invalid-property', layers[0].path, fault, remedy);
      return undefined;
    }
  }

  private addModes(
    model: FieldModel,
    layers: Layer[],
    position: Position,
    factory: ModelFactory,
  ): void {
    this.readers.get(model)!.record('modes', (modes, mode) => {
      const overrides = modes.object(mode);
      if (!overrides) return;
      const fixed = overrides.names().filter((name) => FIXED_IN_MODES.includes(name));
      for (const name of fixed) {
        const remedy = 'Use a second field that is visible in this mode alone.';
        overrides.problem(name, `A mode cannot change "${name}".`, remedy);
      }
      if (fixed.length) return;
      const variant = this.attempt([...overrides.layers, ...layers], position, factory);
      if (variant) (model.modes ??= new Map()).set(mode, variant);
    });
  }

  /** The field itself, then the target of each ref on the way to a real type. */
  private followRefs(start: Layer): Layer[] | undefined {
    const layers = [start];
    for (let layer = start; own(layer.json, 'type') === 'ref'; layers.push(layer)) {
      const name = own(layer.json, 'ref');
      const path = [...layer.path, 'ref'];
      const json = typeof name === 'string' ? own(this.definitions, name) : undefined;
      if (typeof name !== 'string' || !isObject(json)) {
        const known = Object.keys(this.definitions);
        const otherwise = 'Set "ref" to the name of a field in the form\'s "definitions".';
        const remedy =
          typeof name === 'string' ? this.problems.suggest(name, known, otherwise) : otherwise;
        this.problems.add('unknown-ref', path, `There is no definition ${quote(name)}.`, remedy);
        return undefined;
      }
      if (layers.length > LIMITS.nesting) {
        const fault = `The ref ${quote(name)} leads only to other refs.`;
        this.problems.add('cycle', [...start.path, 'ref'], fault, 'End it at a real type.');
        return undefined;
      }
      layer = { json, path: ['definitions', name] };
    }
    return layers;
  }

  private factory({ json, path }: Layer): ModelFactory | undefined {
    const type = own(json, 'type');
    const typePath = [...path, 'type'];
    if (typeof type !== 'string') {
      const remedy = 'Give it a "type", such as "text".';
      this.problems.add('missing-property', typePath, 'The field has no type.', remedy);
      return undefined;
    }
    const factory = own(this.plugin.models, type) ?? own(BUILT_IN_MODELS, type);
    if (factory) return factory;
    const known = ['ref', ...Object.keys({ ...BUILT_IN_MODELS, ...this.plugin.models })];
    const remedy = this.problems.suggest(type, known, 'Register the plugin that adds it.');
    const severity = this.placeholders ? 'warning' : 'error';
    this.problems.add(
      'unknown-type',
      typePath,
      `There is no type ${quote(type)}.`,
      remedy,
      severity,
    );
    return this.placeholders ? placeholderModel : undefined;
  }
}

export function tooManyFields(path: Path): never {
  const fault = `The form has more than ${figure(LIMITS.fields)} fields.`;
  return refuse('limit', path, fault, 'Split it up, or use an array for fields that repeat.');
}
