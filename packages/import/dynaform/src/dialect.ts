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
import { Control, type Context } from './control';
import { toFields } from './fields';
import { dynaformPlugin } from './plugin';
import { addRelations } from './relations';
import { validation } from './validators';

function controlsOf(json: unknown): unknown[] | undefined {
  const group = isObject(json) && isObject(json['options']) && json['options']['group'];
  return Array.isArray(group) ? group : undefined;
}

/** The format of angular-dynaform. */
export const dynaform: Dialect = {
  looksLike: 'an object whose "options.group" lists controls with "modelType" and "controlType"',
  plugin: dynaformPlugin,
  recognises(json) {
    const controls = controlsOf(json);
    const isControl = (it: unknown): boolean =>
      isObject(it) && ('modelType' in it || 'controlType' in it);
    return controls !== undefined && (!controls.length || controls.some(isControl));
  },
  convert(json, notes) {
    if (!isObject(json) || !controlsOf(json))
      throw new ImportError(`This is not an angular-dynaform form, which is ${this.looksLike}.`);
    const source = new SourceObject(json, [], notes);
    const errors = objectAt(source, 'errors');
    const context: Context = { errors, related: new Map(), pointer: '' };
    const root = new Control(source, context);
    const id = source.get('id');
    const definition: Json = {
      formwright: 1,
      id: typeof id === 'string' || typeof id === 'number' ? id : undefined,
      title: root.options.text('label'),
      updateOn: source.get('updateOn'),
      // There, a hidden control stays in the value and a disabled one does not.
      keepValue: 'hidden',
      fields: toFields(root.options, context),
      ...validation(root, 'group'),
    };
    definition['meta'] = compact({ user: source.get('user'), ...unread([source, root.options]) });
    addRelations(context.related, new Place(definition).all);
    const form = compact(definition);
    notes.origin(form, []);
    return form;
  },
};

/**
 * Converts an angular-dynaform configuration, given as JSON text or parsed.
 *
 * @throws ImportError when the input is not such a configuration.
 */
export function importDynaform(input: unknown, options: ImportOptions = {}): ImportResult {
  return convert(dynaform, input, options);
}
