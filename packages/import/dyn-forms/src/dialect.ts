import {
  compact,
  convert,
  ImportError,
  isObject,
  objectAt,
  Place,
  SourceObject,
  unread,
  type Dialect,
  type ImportOptions,
  type ImportResult,
  type Json,
} from '../../dialect';
import { readModes } from './config';
import { describe } from './fields';
import { Structure } from './structure';

function controlsOf(json: unknown): unknown[] | undefined {
  return isObject(json) && Array.isArray(json['controls']) ? json['controls'] : undefined;
}

const isControl = (json: unknown): boolean => isObject(json) && typeof json['control'] === 'string';

/** The format of @myndpm/dyn-forms, from its 2021 spellings to version 16. */
export const dynForms: Dialect = {
  looksLike: 'an object with "controls", each with a "control"',
  recognises: (json) => controlsOf(json)?.some(isControl) ?? false,
  convert(json, notes) {
    const controls = controlsOf(json);
    if (!isObject(json) || !controls || (controls.length && !controls.some(isControl)))
      throw new ImportError(`This is not a dyn-forms form, which is ${this.looksLike}.`);
    const root = new SourceObject(json, [], notes);
    const structure = new Structure(root);
    // There, a hidden control stays in the value and a disabled one does not.
    const definition: Json = { formwright: 1, keepValue: 'hidden', fields: structure.fields };
    const form = { modes: readModes(root), messages: objectAt(root, 'errorMsgs').at(0) };
    const places = new Place(definition).all;
    for (const entry of structure.entries) describe(entry, places.get(entry.field)!, form);
    const shared = [...form.modes.values()].flatMap((mode) => [...mode.own, ...mode.params]);
    return compact({ ...definition, meta: unread([root, ...shared]) });
  },
};

/**
 * Converts a dyn-forms configuration, given as JSON text or parsed.
 *
 * @throws ImportError when the input is not such a configuration.
 */
export function importDynForms(input: unknown, options: ImportOptions = {}): ImportResult {
  return convert(dynForms, input, options);
}
