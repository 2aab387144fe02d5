import type { Path } from '@formwright/core/model';
import {
  chooseForm,
  convert,
  ImportError,
  isObject,
  type Dialect,
  type ImportOptions,
  type ImportResult,
} from '../../dialect';
import { toFields } from './fields';

function isControls(json: unknown): json is unknown[] {
  const isControl = (it: unknown): boolean =>
    isObject(it) && 'id' in it && /^[A-Z][A-Z\d_]+$/.test(String(it['type']));
  return Array.isArray(json) && json.some(isControl);
}

/** The list of controls, which a server's answer or a mock database often wraps in an object. */
function candidates(json: unknown): { controls: unknown[]; path: Path }[] {
  if (Array.isArray(json)) return [{ controls: json, path: [] }];
  return Object.entries(isObject(json) ? json : {}).flatMap(([key, value]) =>
    isControls(value) ? [{ controls: value, path: [key] }] : [],
  );
}

/** The format of ng-dynamic-forms, from its 2017 spellings to version 18. */
export const ngDynamicForms: Dialect = {
  looksLike: 'a list of controls, each with an "id" and an upper-case "type"',
  recognises: (json) => candidates(json).some(({ controls }) => isControls(controls)),
  convert(json, notes, options) {
    const found = candidates(json);
    if (!found.length || (found[0].controls.length && !this.recognises(json))) {
      throw new ImportError(`This is not an ng-dynamic-forms form, which is ${this.looksLike}.`);
    }
    const named = new Map(found.map((it) => [String(it.path[0] ?? ''), it]));
    const { controls, path } = chooseForm(named, options);
    // There, a hidden control stays in the value and a disabled one does not.
    return {
      formwright: 1,
      keepValue: 'hidden',
      fields: toFields(controls, path, notes, controls),
    };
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
