import type { ExpressionFunction } from './expression/expression';
import type { JsonObject } from './json/json';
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
 * Adds to what definitions can name. The same plugin serves the browser and the server. Where
 * two plugins use one name, the later one wins.
 *
 * @example
 * ```ts
 * const plugin: Plugin = { validators: { even: (value: number) => value % 2 === 0 } };
 * parseForm(json, { plugins: [plugin] });
 * ```
 */
export interface Plugin {
  readonly models?: Readonly<Record<string, ModelFactory>>;
  readonly validators?: Readonly<Record<string, Validator | AsyncValidator>>;
  readonly functions?: Readonly<Record<string, ExpressionFunction>>;
  readonly optionSources?: Readonly<Record<string, OptionSource>>;
  readonly actions?: Readonly<Record<string, Action>>;
  /** Messages by locale. */
  readonly messages?: Readonly<Record<string, Messages>>;
}

export function mergePlugins(plugins: readonly Plugin[]): Required<Plugin> {
  const merge = <T>(pick: (plugin: Plugin) => Readonly<Record<string, T>> | undefined) =>
    Object.fromEntries(plugins.flatMap((plugin) => Object.entries(pick(plugin) ?? {})));
  const locales = Object.keys(merge((plugin) => plugin.messages));
  return {
    models: merge((plugin) => plugin.models),
    validators: merge((plugin) => plugin.validators),
    functions: merge((plugin) => plugin.functions),
    optionSources: merge((plugin) => plugin.optionSources),
    actions: merge((plugin) => plugin.actions),
    messages: Object.fromEntries(
      locales.map((locale) => [locale, merge((plugin) => plugin.messages?.[locale])]),
    ),
  };
}
