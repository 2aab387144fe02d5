import {
  chooseList,
  convert,
  findLists,
  type Dialect,
  type ImportOptions,
  type ImportResult,
  type Json,
} from '../../dialect';
import { toFields } from './fields';

const fits = (objects: readonly Json[]): boolean =>
  objects.some((it) => 'id' in it && /^[A-Z][A-Z\d_]+$/.test(String(it['type'])));

/** The format of ng-dynamic-forms, from its 2017 spellings to version 18. */
export const ngDynamicForms: Dialect = {
  looksLike: 'a list of controls, each with an "id" and an upper-case "type"',
  recognises: (json) => findLists(json, fits).length > 0,
  convert(json, notes, options) {
    const refusal = `This is not an ng-dynamic-forms form, which is ${this.looksLike}.`;
    const { entries, path } = chooseList(json, fits, { notes, options, refusal });
    // There, a hidden control stays in the value and a disabled one does not.
    return { formwright: 1, keepValue: 'hidden', fields: toFields(entries, path, notes, entries) };
  },
};

/**
 * Converts an ng-dynamic-forms model, given as JSON text or parsed.
 *
 * @throws ImportError when the input is not such a model.
 */
export function importNgDynamicForms(input: unknown, options: ImportOptions = {}): ImportResult {
  return convert(ngDynamicForms, input, options);
}
