import {
  compact,
  convert,
  ImportError,
  isObject,
  Place,
  SourceObject,
  unread,
  type Dialect,
  type ImportOptions,
  type ImportResult,
  type Json,
} from '../../dialect';
import { toFields } from './fields';
import { delonPlugin } from './plugin';
import { Property, UI_DEFAULTS } from './property';
import { addVisibility } from './visibility';

const hasProperties = (json: unknown): json is Json =>
  isObject(json) && isObject(json['properties']);

function isWrapper(json: unknown): json is Json & { schema: Json } {
  return isObject(json) && !hasProperties(json) && hasProperties(json['schema']);
}

/** Follows schemas only, as a property or a default may well be called "ui". */
function hasUi(schema: unknown): boolean {
  if (!isObject(schema)) return false;
  const { ui, items, properties, definitions } = schema;
  const inside = [properties, definitions].filter(isObject).flatMap((it) => Object.values(it));
  return typeof ui === 'string' || isObject(ui) || [items, ...inside].some(hasUi);
}

function isUiObject(ui: unknown): boolean {
  return isObject(ui) && Object.keys(ui).some((key) => key === '*' || key.startsWith('$'));
}

/** The format of @delon/form: a JSON Schema with `ui` inside it or beside it. */
export const delon: Dialect = {
  looksLike: 'a schema with "properties" and "ui"',
  plugin: delonPlugin,
  recognises: (json) =>
    isWrapper(json)
      ? hasUi(json.schema) || isUiObject(json['ui'])
      : hasProperties(json) && hasUi(json),
  valueIn: (json) => (isWrapper(json) ? (json['formData'] ?? undefined) : undefined),
  convert(json, notes, options) {
    const wrapper = isWrapper(json) ? new SourceObject(json, [], notes) : undefined;
    const schema = wrapper ? wrapper.get('schema') : json;
    if (!hasProperties(schema))
      throw new ImportError(`This is not a delon form, which is ${this.looksLike}.`);
    const beside = wrapper?.get('ui');
    wrapper?.get('formData');
    const root = Property.root(
      new SourceObject(schema, wrapper ? ['schema'] : [], notes),
      options.ui ?? beside,
    );
    const definition = compact({
      formwright: 1,
      title: root.schema.text('title'),
      description: root.schema.text('description'),
      layout: wrapper?.get('layout') ?? 'horizontal',
      empty: 'omit',
      fields: toFields(root),
      meta: unread([...root.own, ...(wrapper ? [wrapper] : [])], UI_DEFAULTS),
    });
    addVisibility(root.converted, new Place(definition).all);
    return definition;
  },
};

/**
 * Converts a delon schema, or `{schema, ui, formData}`, given as JSON text or parsed. The separate
 * UI object can also be passed as `options.ui`.
 *
 * @throws ImportError when the input is not such a schema.
 */
export function importDelon(input: unknown, options: ImportOptions = {}): ImportResult {
  return convert(delon, input, options);
}
