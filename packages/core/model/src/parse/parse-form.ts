import type { FormValue } from '../definition/form-value';
import { isList, isObject, own } from '../json/json';
import type { ChoiceModel } from '../models/choice-model';
import type { FieldModel } from '../models/field-model';
import type { FileModel } from '../models/file-model';
import { FormModel, RootModel, type Traits } from '../models/form-model';
import { mergePlugins, type Plugin } from '../plugin';
import { isAsync } from '../validation/async-check';
import { checkExpressions } from './check-expressions';
import { checkPlugins } from './check-plugins';
import { checkStructure } from './check-structure';
import { Parser } from './parser';
import { DefinitionError, quote, refuse } from './problem';
import { readJson } from './read-json';

const FORMAT = 1;

/** How {@link parseForm} reads a definition. */
export interface ParseOptions {
  readonly plugins?: readonly Plugin[];
  /**
   * An unknown type is an `error` by default. As a `placeholder` it is a warning, and the field
   * keeps its JSON and its value.
   */
  readonly unknownTypes?: 'error' | 'placeholder';
}

/**
 * Checks a definition, given as JSON text, its bytes or an object, and builds its immutable model. A
 * model is read again, with `plugins` added beneath those that it was parsed with.
 *
 * @throws {@link DefinitionError} with every problem of the definition.
 *
 * @example
 * ```ts
 * const model = parseForm('[{ "type": "text", "key": "name", "required": true }]');
 * ```
 */
export function parseForm<const D>(
  definition: D,
  options: ParseOptions = {},
): FormModel<FormValue<D>> {
  const parsed = definition instanceof FormModel ? definition : undefined;
  const json = readJson(parsed ? parsed.toJSON() : definition);
  checkFormat(json);
  const plugins = [...(options.plugins ?? []), parsed?.plugin ?? {}];
  const parser = new Parser(
    mergePlugins(plugins),
    options.unknownTypes === 'placeholder' || parsed !== undefined,
  );

  checkPlugins(plugins, parser.problems);

  if (isList(json)) {
    // Claimed here, so that the paths of problems start at the list as they do in the input.
    parser.children(json, 'member', () => json.map((field, at) => ({ json: field, path: [at] })));
  }
  const layer = { json: isObject(json) ? json : { fields: json }, path: [] };
  const root = parser.construct([layer], 'form', (read) => new RootModel(read));
  parser.finish();
  if (checkStructure(root, parser)) checkExpressions(root, parser);

  const errors = parser.problems.ofSeverity('error');
  const warnings = parser.problems.ofSeverity('warning');
  if (errors.length) throw new DefinitionError([...errors, ...warnings]);
  return new FormModel(
    json,
    root,
    parser.plugin,
    parser.migrated,
    traitsOf([...parser.readers.keys()]),
    warnings,
  );
}

function traitsOf(models: readonly FieldModel[]): Traits {
  const waits = (model: FieldModel): boolean =>
    model.rules.some(isAsync) ||
    Boolean((model as ChoiceModel).remote ?? (model as FileModel).uploadUrl);
  return { waits: models.some(waits), ruleCycles: models.some((it) => it.ruleCycle !== undefined) };
}

function checkFormat(json: unknown): void {
  if (isList(json)) return;
  if (!isObject(json)) {
    const remedy = 'Give an object with "fields", or a list of fields.';
    refuse('invalid-property', [], `${quote(json)} is not a form definition.`, remedy);
  }
  const version = own(json, 'formwright') ?? FORMAT;
  if (version === FORMAT) return;
  refuse(
    'unsupported-version',
    ['formwright'],
    `The definition is in format ${quote(version)}, and this Formwright reads format ${FORMAT}.`,
    typeof version === 'number' && version > FORMAT
      ? 'Update @formwright/core.'
      : `Set "formwright" to the number ${FORMAT}.`,
  );
}
