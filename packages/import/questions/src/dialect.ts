import {
  chooseList,
  convert,
  convertFields,
  findLists,
  type Dialect,
  type ImportOptions,
  type ImportResult,
  type Json,
} from '../../dialect';
import { toField } from './field';

/** angular-dynaform has a `controlType` too, beside a `modelType`. */
function isQuestion(json: Json): boolean {
  return 'key' in json && typeof json['controlType'] === 'string' && !('modelType' in json);
}

const fits = (objects: readonly Json[]): boolean => objects.some(isQuestion);

/** The questions of Angular's guide to dynamic forms. */
export const questions: Dialect = {
  looksLike: 'a list of questions, each with a "key" and a "controlType"',
  recognises: (json) => findLists(json, fits).length > 0,
  convert(json, notes, options) {
    const refusal = `This is not a form from Angular's guide, which is ${questions.looksLike}.`;
    const list = chooseList(json, fits, { notes, options, refusal });
    // The guide gives a question without an order the order 1.
    const fields = convertFields(list, 'key', toField, (source) => source.number('order') ?? 1);
    return { formwright: 1, fields };
  },
};

/**
 * Converts the questions of Angular's guide to dynamic forms, given as JSON text or parsed.
 *
 * @throws ImportError when the input is not such a list.
 */
export function importQuestions(input: unknown, options: ImportOptions = {}): ImportResult {
  return convert(questions, input, options);
}
