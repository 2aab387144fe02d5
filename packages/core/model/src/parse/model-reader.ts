import type { Expression } from '../expression/expression';
import { splitTemplate, type Template, type Text } from '../expression/template';
import { isList, isObject, NOTHING, own, put, type JsonObject, type Path } from '../json/json';
import type { FieldModel } from '../models/field-model';
import type { Parser } from './parser';
import { quote, type Problem, type ProblemCode } from './problem';

/** A piece of JSON and its place. A ref lies over its target, and a mode over its field. */
export interface Layer {
  readonly json: JsonObject;
  readonly path: Path;
}

/** What a field is to the thing that holds it. */
export type Position = 'member' | 'item' | 'definition' | 'form';

/** What the readers of one field and of its nested objects have in common. */
export interface Site {
  readonly parser: Parser;
  readonly position: Position;
  readonly expressions: Expression[];
  readonly readers: ModelReader[];
}

/** How the expressions in a property are to be understood. */
export interface Reading {
  readonly inside?: boolean;
  readonly variables?: readonly string[];
}

/** Most names that a model asks for are not there. In a list this short, that is quick to see. */
const FEW = 16;

/**
 * Reads and checks the properties of one field for its model. A value of the wrong kind is
 * reported with its path and read as missing, as is `null`. Properties that no model reads are
 * kept and warned about.
 */
export class ModelReader {
  /** The names that were asked for. A list, as a set costs more to fill than the few look-ups save. */
  private readonly known: string[] = [];
  /** Whether `known` also gets the names that are not there, from which a misspelt one is told. */
  private readonly thorough: boolean;
  private readonly given: readonly string[];
  /** The JSON, unless there are several layers of it. */
  private readonly only: JsonObject | undefined;
  private readable: readonly string[] | undefined;

  /** @internal */
  constructor(
    /** @internal Topmost first. */
    readonly layers: readonly Layer[],
    /** @internal */
    readonly site: Site,
    private readonly reading: Reading = NOTHING,
    /** Names that other fields of this type have had, and that meant something. */
    private readonly usual?: Set<string>,
  ) {
    site.readers.push(this);
    this.only = layers.length === 1 ? layers[0].json : undefined;
    this.given = this.only
      ? Object.keys(this.only)
      : [...new Set(layers.flatMap((layer) => Object.keys(layer.json)))];
    this.thorough = !usual || !this.given.every((name) => usual.has(name));
  }

  /** The field's JSON, frozen. For a ref it is the target's, under the ref's own properties. */
  get json(): JsonObject {
    if (this.only) return this.only;
    const merged = {};
    for (const name of this.names()) put(merged, name, this.layer(name).json[name]);
    return Object.freeze(merged);
  }

  /** Any JSON, `null` included. */
  any(name: string): unknown {
    const given = this.given.length > FEW ? undefined : this.given.includes(name);
    if (given !== false || this.thorough) this.known.push(name);
    if (given === false || (this.readable && !this.readable.includes(name))) return undefined;
    return own(this.only ?? this.layer(name).json, name);
  }

  string(name: string): string | undefined {
    return this.typed(name, 'text in quotes', isString);
  }

  number(name: string): number | undefined {
    return this.typed(name, 'a number', isNumber);
  }

  boolean(name: string): boolean | undefined {
    return this.typed(name, 'true or false', isBoolean);
  }

  list(name: string): readonly unknown[] | undefined {
    return this.typed(name, 'a list', isList);
  }

  oneOf<const T extends string>(name: string, choices: readonly T[]): T | undefined {
    const value = this.any(name) ?? undefined;
    if (value === undefined || choices.includes(value as T)) return value as T | undefined;
    const all = `Use one of ${choices.map(quote).join(', ')}.`;
    const remedy = this.site.parser.problems.suggest(quote(value).slice(1, -1), choices, all);
    return this.problem(name, `"${name}" cannot be ${quote(value)}.`, remedy);
  }

  /** A reader for the object under `name`. */
  object(name: string): ModelReader | undefined;
  /** @internal */
  object(name: string, reading: Reading): ModelReader | undefined;
  object(name: string, reading?: Reading): ModelReader | undefined {
    const json = this.typed(name, 'an object', isObject);
    return json && this.nested(json, this.pathOf(name), reading);
  }

  /** A text that may hold `{{ expressions }}` and may be keyed by locale. */
  text(name: string): Text | undefined;
  /** @internal */
  text(name: string, reading: Reading): Text | undefined;
  text(name: string, reading?: Reading): Text | undefined {
    const value = this.typed(name, 'text, or an object of texts by locale', isText);
    if (value === undefined) return undefined;
    if (isString(value) && value && !value.includes('{{')) {
      return { source: value, templates: { '': [value] } };
    }
    return this.templated(name, value, reading);
  }

  private templated(name: string, value: string | Record<string, string>, reading?: Reading): Text {
    const split = (text: string, path: Path): Template =>
      splitTemplate(text, (source) => this.compile(source, path, reading));
    const path = this.pathOf(name);
    if (typeof value === 'string') return { source: value, templates: { '': split(value, path) } };
    const entries = Object.entries(value).map(([tag, text]) => [tag, split(text, [...path, tag])]);
    return { templates: Object.fromEntries(entries) as Text['templates'] };
  }

  expression(name: string): Expression | undefined {
    const source = this.typed(name, 'an expression in quotes', isString);
    return source === undefined ? undefined : this.compile(source, this.pathOf(name));
  }

  /** A boolean or an expression. */
  condition(name: string): boolean | Expression | undefined {
    const value = this.typed(name, 'true, false or an expression in quotes', isCondition);
    return typeof value === 'string' ? this.expression(name) : value;
  }

  /** Reads every property of the object under `name` in the same way. */
  record<T>(
    name: string,
    read: (object: ModelReader, key: string) => T | undefined,
  ): Readonly<Record<string, T>> {
    const object = this.object(name);
    if (!object) return NOTHING;
    const result = {};
    for (const key of object.names()) {
      const value = read(object, key);
      if (value !== undefined) put(result, key, value);
    }
    return result;
  }

  /** Reports a property that has to be there and is not. */
  require(name: string, remedy: string): void {
    if ((this.any(name) ?? null) !== null) return;
    this.report('missing-property', this.pathOf(name), `"${name}" is missing.`, remedy);
  }

  /** Reports a fault in a property: what is wrong, and what to do about it. */
  problem(name: string, fault: string, remedy: string): undefined {
    return this.report('invalid-property', this.pathOf(name), fault, remedy);
  }

  /** @internal */
  report(
    code: ProblemCode,
    path: Path,
    fault: string,
    remedy: string,
    severity?: Problem['severity'],
  ): undefined {
    this.site.parser.problems.add(code, path, fault, remedy, severity);
    return undefined;
  }

  /** @internal The list is filled after the model's constructor has returned. */
  fields(name: string): readonly FieldModel[] {
    this.require(name, `Add "${name}": [...].`);
    const list = this.list(name) ?? [];
    const path = this.pathOf(name);
    return this.site.parser.children(list, 'member', () =>
      list.map((json, index) => ({ json, path: [...path, index] })),
    );
  }

  /** @internal Like `fields`, for the one field that describes rows. */
  item(name: string): readonly FieldModel[] {
    this.require(name, `Add "${name}": the field that each row is made from.`);
    const json = this.typed(name, 'a field', isObject);
    const path = this.pathOf(name);
    return json ? this.site.parser.children(json, 'item', () => [{ json, path }]) : [];
  }

  /** @internal Makes every other property read as missing. */
  limitTo(names: readonly string[]): void {
    this.readable = names;
  }

  /** @internal */
  nested(json: JsonObject, path: Path, reading?: Reading): ModelReader {
    return new ModelReader([{ json, path }], this.site, reading ?? this.reading);
  }

  /** @internal */
  pathOf(name: string): Path {
    return [...this.layer(name).path, name];
  }

  /** @internal */
  names(): readonly string[] {
    return this.given;
  }

  /** @internal */
  warnOfUnread(): void {
    const known = this.known.length > 100 ? new Set(this.known) : undefined;
    for (const name of this.given) {
      if (known ? known.has(name) : this.known.includes(name)) {
        if (this.thorough) this.usual?.add(name);
        continue;
      }
      const { problems } = this.site.parser;
      const remedy = problems.suggest(name, this.known, 'Remove it, or move it into "meta".');
      const fault = `The property ${quote(name)} has no meaning here; it is kept but not used.`;
      problems.add('unknown-property', this.pathOf(name), fault, remedy, 'warning');
    }
  }

  private layer(name: string): Layer {
    const { layers } = this;
    return (!this.only && layers.find((it) => Object.hasOwn(it.json, name))) || layers[0];
  }

  private typed<T>(name: string, kind: string, is: (value: unknown) => value is T): T | undefined {
    const value = this.any(name) ?? undefined;
    if (value === undefined || is(value)) return value;
    return this.problem(name, `"${name}" cannot be ${quote(value)}.`, `Make it ${kind}.`);
  }

  private compile(source: string, path: Path, reading = this.reading): Expression | undefined {
    const compiled = this.site.parser.compile(source, path, reading.variables ?? []);
    if (!compiled) return undefined;
    const inside = reading.inside === true || this.site.position === 'item';
    const expression = { source, path, inside, compiled };
    this.site.expressions.push(expression);
    return expression;
  }
}

const isString = (value: unknown): value is string => typeof value === 'string';
const isNumber = (value: unknown): value is number => typeof value === 'number';
const isBoolean = (value: unknown): value is boolean => typeof value === 'boolean';
const isCondition = (value: unknown): value is boolean | string =>
  isBoolean(value) || isString(value);

function isText(value: unknown): value is string | Record<string, string> {
  if (isString(value) || !isObject(value)) return isString(value);
  const texts = Object.values(value);
  return texts.length > 0 && texts.every((text) => typeof text === 'string');
}
