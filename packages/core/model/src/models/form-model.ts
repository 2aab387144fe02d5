import type { Template, Text } from '../expression/template';
import { isObject, type JsonObject } from '../json/json';
import type { ModelReader } from '../parse/model-reader';
import { quote, type Problem } from '../parse/problem';
import type { Plugin } from '../plugin';
import type { FieldModel } from './field-model';
import { GroupModel } from './group-model';
import { readUrl } from './url';

/** What follows a submission that went well, or badly. */
export interface SubmitFollowUp {
  readonly message: Text | undefined;
  readonly redirect: Template | undefined;
}

export interface SubmitModel {
  readonly url: Template | undefined;
  readonly method: string;
  readonly label: Text | undefined;
  readonly success: SubmitFollowUp;
  readonly failure: SubmitFollowUp;
}

/** The form itself, as the group that holds the top-level fields. */
export class RootModel extends GroupModel {
  readonly id: string | undefined;
  readonly title: Text | undefined;
  readonly description: Text | undefined;
  readonly rootKey: string | undefined;
  readonly submit: SubmitModel;
  override readonly optional = false;

  constructor(read: ModelReader) {
    super(read);
    read.any('formwright');
    read.any('$schema');
    const id = read.any('id');
    this.id = typeof id === 'number' ? String(id) : read.string('id');
    this.title = read.text('title');
    this.description = read.text('description');
    this.rootKey = read.string('root');
    this.submit = readSubmit(read.object('submit'));
    readDefinitions(read);
  }

  override link(read: ModelReader): void {
    super.link(read);
    const { rootKey, members } = this;
    const { problems, brokenKeys } = read.site.parser;
    if (rootKey === undefined || brokenKeys.has(rootKey)) return;
    if (!members.has(rootKey)) {
      const remedy = problems.suggest(rootKey, members.keys(), 'Name a top-level field.');
      read.report('unknown-name', ['root'], `There is no field ${quote(rootKey)}.`, remedy);
    } else if (members.size > 1) {
      const fault = `The value is that of ${quote(rootKey)} alone, so other fields would be lost.`;
      read.problem('root', fault, 'Move them inside it, or remove "root".');
    }
  }
}

function readSubmit(read: ModelReader | undefined): SubmitModel {
  const followUp = (name: string): SubmitFollowUp => {
    const block = read?.object(name);
    return { message: block?.text('message'), redirect: block && readUrl(block, 'redirect') };
  };
  const method = read?.string('method')?.toUpperCase() ?? 'POST';
  if (!['POST', 'PUT', 'PATCH'].includes(method)) {
    read?.problem('method', `A form cannot be sent by ${method}.`, 'Use POST, PUT or PATCH.');
  }
  return {
    url: read && readUrl(read, 'url'),
    method,
    label: read?.text('label'),
    success: followUp('success'),
    failure: followUp('failure'),
  };
}

/** Each definition is also built on its own, so that the faults of unused ones are reported. */
function readDefinitions(read: ModelReader): void {
  const definitions = read.any('definitions') ?? {};
  if (!isObject(definitions)) {
    return read.problem('definitions', '"definitions" is not an object.', 'List fields by name.');
  }
  const { parser } = read.site;
  parser.definitions = definitions;
  parser.children(definitions, 'definition', () =>
    Object.entries(definitions).map(([name, json]) => ({ json, path: ['definitions', name] })),
  );
}

export interface Traits {
  /** Whether any field has an async validator, an upload or loaded options. */
  readonly waits: boolean;
  /** Whether any fields hide or disable each other. */
  readonly ruleCycles: boolean;
}

/**
 * A checked definition, made by `parseForm`. `JSON.stringify` gives the input again. `T` is the
 * type of the form's value.
 */
export class FormModel<T = unknown> {
  /** Only carries the type; it has no value at run time. */
  declare readonly valueType?: T;
  readonly id: string | undefined;
  readonly fields: readonly FieldModel[];

  /** @internal */
  constructor(
    private readonly json: unknown,
    /** @internal */ readonly root: RootModel,
    /** @internal */ readonly plugin: Required<Plugin>,
    private readonly migrations: ReadonlyMap<unknown, JsonObject>,
    /** @internal What no field of the form has costs nothing. */
    readonly traits: Traits,
    /** Faults that do not stop the definition from being used. */
    readonly warnings: readonly Problem[],
  ) {
    this.id = root.id;
    this.fields = root.children;
    Object.freeze(this);
  }

  /** A copy of the definition with each custom field in its type's current version, for storing. */
  migrated(): JsonObject | readonly unknown[] {
    const current = (_: string, part: unknown): unknown => this.migrations.get(part) ?? part;
    return JSON.parse(JSON.stringify(this.json, current)) as JsonObject;
  }

  toJSON(): JsonObject | readonly unknown[] {
    return this.json as JsonObject;
  }
}
