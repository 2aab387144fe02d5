import type { ExpressionFunction } from './expression/expression';
import { own, type JsonObject } from './json/json';
import type { Messages } from './messages/messages';
import type { FieldModel } from './models/field-model';
import type { ModelReader } from './parse/model-reader';
import type { FieldState } from './state/field-state';
import type { Form } from './state/form';
import type { AsyncValidator, Validator } from './validation/validator';

/** Builds the model of one field from its JSON. */
export type ModelFactory = (read: ModelReader) => FieldModel;

/**
 * Supplies the options of fields that name it as their `source`. It gives a list, or anything
 * that holds one at the field's `itemsPath`.
 */
export type OptionSource = (
  params: JsonObject,
  input: { readonly signal: AbortSignal; readonly context: unknown },
) => unknown;

/** Turns a field's JSON, which is frozen, into that of the next version of its type. */
export type Migration = (field: JsonObject) => JsonObject;

/** What an {@link Action} is told. */
export interface ActionEvent {
  /** The action's name. */
  readonly name: string;
  /** The field whose `on` named the action. */
  readonly field: FieldState;
  readonly form: Form;
}

/** Something that a definition can name in a field's `on`. */
export type Action = (event: ActionEvent) => unknown;

/**
 * Adds to what definitions can name. The same plugin serves the browser and the server.
 *
 * @example
 * ```ts
 * const plugin: Plugin = { validators: { even: (value: number) => value % 2 === 0 } };
 * parseForm(json, { plugins: [plugin] });
 * ```
 */
export interface Plugin {
  /** What errors call the plugin. */
  readonly name?: string;
  /**
   * The names that it means to take over from earlier plugins or from Formwright. Any other clash
   * with a plugin is an error, and with Formwright a warning.
   */
  readonly overrides?: readonly string[];
  readonly models?: Readonly<Record<string, ModelFactory>>;
  /** For each type, the steps from version 1 of its JSON to 2, from 2 to 3, and so on. */
  readonly migrations?: Readonly<Record<string, readonly Migration[]>>;
  readonly validators?: Readonly<Record<string, Validator | AsyncValidator>>;
  readonly functions?: Readonly<Record<string, ExpressionFunction>>;
  readonly optionSources?: Readonly<Record<string, OptionSource>>;
  readonly actions?: Readonly<Record<string, Action>>;
  /** Messages by locale. */
  readonly messages?: Readonly<Record<string, Messages>>;
}

/** What a definition can name. Messages are not here: rewording one is never a clash. */
export const NAMED = ['models', 'validators', 'functions', 'optionSources', 'actions'] as const;

export function mergePlugins(plugins: readonly Plugin[]): Required<Plugin> {
  const merge = <T>(pick: (plugin: Plugin) => Readonly<Record<string, T>> | undefined) =>
    Object.fromEntries(plugins.flatMap((plugin) => Object.entries(pick(plugin) ?? {})));
  const locales = Object.keys(merge((plugin) => plugin.messages));
  const models = merge((plugin) => plugin.models);
  // A type's versions belong to the model that is in use.
  const steps = (type: string): readonly Migration[] =>
    plugins
      .filter((it) => own(it.models, type) === models[type])
      .flatMap((it) => [own(it.migrations, type) ?? []])
      .at(-1)!;
  return {
    name: plugins.flatMap((plugin) => plugin.name ?? []).join(', '),
    overrides: plugins.flatMap((plugin) =>
      NAMED.flatMap((kind) => Object.keys(plugin[kind] ?? {})),
    ),
    models,
    migrations: Object.fromEntries(Object.keys(models).map((type) => [type, steps(type)])),
    validators: merge((plugin) => plugin.validators),
    functions: merge((plugin) => plugin.functions),
    optionSources: merge((plugin) => plugin.optionSources),
    actions: merge((plugin) => plugin.actions),
    messages: Object.fromEntries(
      locales.map((locale) => [locale, merge((plugin) => plugin.messages?.[locale])]),
    ),
  };
}
