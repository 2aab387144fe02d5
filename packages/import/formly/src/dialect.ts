import {
  chooseForm,
  compact,
  convert,
  ImportError,
  type Dialect,
  type ImportOptions,
  type ImportResult,
} from '../../dialect';
import { toContent } from './arrange';
import { findForms, formsToConvert } from './find-forms';
import { formlyPlugin } from './plugin';
import { SourceForm } from './source-form';

/** The format of ngx-formly, in the spellings of version 5 and of later versions. */
export const formly: Dialect = {
  looksLike: 'a list of fields, each with a "key" and "props" or "templateOptions"',
  plugin: formlyPlugin,
  recognises: (json) => findForms(json).size > 0,
  convert(json, notes, options) {
    const forms = formsToConvert(json);
    if (!forms.size)
      throw new ImportError(`This is not a Formly form, which is ${this.looksLike}.`);
    const form = new SourceForm(chooseForm(forms, options), notes);
    const { fields, validators } = toContent(form.root);
    return compact({
      formwright: 1,
      // Formly's model has no entry for a field until it is filled in.
      empty: 'keep',
      keepValue: form.legacy || 'disabled',
      resetOnHide: form.resets || undefined,
      unknownKeys: form.readsUnknownKeys ? 'keep' : undefined,
      fields,
      validators,
    });
  },
  valueIn: (json, options: ImportOptions = {}) => chooseForm(formsToConvert(json), options).model,
};

/**
 * Converts Formly fields, given as JSON text or parsed, alone or anywhere inside a larger file.
 *
 * @throws ImportError when the input holds no such form, or several and `form` names none of them.
 */
export function importFormly(input: unknown, options: ImportOptions = {}): ImportResult {
  return convert(formly, input, options);
}
