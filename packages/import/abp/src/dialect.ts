import {
  chooseList,
  convert,
  findLists,
  type Dialect,
  type ImportOptions,
  type ImportResult,
} from '../../dialect';
import { toForm } from './fields';
import { abpPlugin } from './plugin';
import { couldBeAbp, looksLikeAbp } from './recognise';

/** The format of the dynamic form in `@abp/ng.components`. */
export const abp: Dialect = {
  looksLike: 'a list of fields, each with a "key", a "type" and a "label"',
  plugin: abpPlugin,
  recognises: (json) => findLists(json, looksLikeAbp).length > 0,
  convert(json, notes, options) {
    const refusal = `This is not an ABP form, which is ${abp.looksLike}.`;
    const fields = toForm(chooseList(json, couldBeAbp, { notes, options, refusal }));
    // ABP submits hidden and disabled fields, and untouched ones as "".
    return { formwright: 1, keepValue: true, empty: 'keep', fields };
  },
};

/**
 * Converts the fields of an ABP dynamic form, given as JSON text or parsed.
 *
 * @throws ImportError when the input is not such a list.
 */
export function importAbp(input: unknown, options: ImportOptions = {}): ImportResult {
  return convert(abp, input, options);
}
