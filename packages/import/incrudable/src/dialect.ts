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
import { feedHooks } from './choices';
import { toField } from './field';
import { arrange, readCell, type Cell } from './grid';

const fits = (objects: readonly Json[]): boolean => objects.some((it) => 'propertyName' in it);

/** The format of `@incrudable/forms` 0.2. */
export const incrudable: Dialect = {
  looksLike: 'a list of controls, each with a "propertyName"',
  recognises: (json) => findLists(json, fits).length > 0,
  convert(json, notes, options) {
    const refusal = `This is not an incrudable form, which is ${incrudable.looksLike}.`;
    const cells = new Map<Json, Cell>();
    const list = chooseList(json, fits, { notes, options, refusal });
    const fields = convertFields(list, 'propertyName', (source) => {
      const cell = readCell(source);
      const field = toField(source);
      if (cell) cells.set(field, cell);
      return field;
    });
    feedHooks(fields);
    return { formwright: 1, fields: arrange(fields, cells) };
  },
};

/**
 * Converts the controls of `@incrudable/forms`, given as JSON text or parsed.
 *
 * @throws ImportError when the input is not such a list.
 */
export function importIncrudable(input: unknown, options: ImportOptions = {}): ImportResult {
  return convert(incrudable, input, options);
}
