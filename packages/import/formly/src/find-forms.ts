import { formatPath, type Path } from '@formwright/core/model';
import { isObject, type Json } from '../../dialect';

/** A list of fields, or one field that holds them all, and where it is in the input. */
export interface Found {
  readonly fields: unknown;
  readonly path: Path;
  readonly name?: unknown;
  readonly model?: Json;
}

const OWN_OBJECTS = ['templateOptions', 'fieldArray', 'expressions', 'expressionProperties'];
const SPARSE = new Set(
  `key type id name defaultValue template className fieldGroupClassName wrappers hide resetOnHide
  focus modelOptions props validation validators asyncValidators`.split(/\s+/),
);
const OWN_TYPES = /^(input|string|enum|boolean|multicheckbox|native-select|formly-\w+)$/;
const SHARED_TYPES = /^(textarea|checkbox|radio|select|number|integer|datepicker|toggle|slider)$/;
/** What marks a JSON Schema, or a definition that needs no import. */
const NOT_WRAPPERS = ['formwright', '$schema', 'formlyConfig'];

/** A definition has "props" too, but with an object for each pack. */
function isProp([name, value]: [string, unknown]): boolean {
  return !isObject(value) || /^(attributes|addon\w+|\w+Options)$/.test(name);
}

/** Whether it has a property that no other format has. */
function isMarked(json: unknown): boolean {
  if (!isObject(json)) return false;
  const { props, fieldGroup } = json;
  if (Array.isArray(fieldGroup)) return true;
  if (!['key', 'type', 'template'].some((name) => name in json)) return false;
  return (
    'hideExpression' in json ||
    OWN_OBJECTS.some((name) => isObject(json[name])) ||
    (isObject(props) && Object.entries(props).some(isProp))
  );
}

function isSparse(json: unknown): json is Json {
  return (
    isObject(json) &&
    Object.keys(json).every((name) => SPARSE.has(name)) &&
    !Array.isArray(json['validators']) &&
    !Object.keys(json['props'] ?? {}).length
  );
}

/** A bare `key` and a shared `type` could be any format's, so that counts only at the top. */
function isFields(list: readonly unknown[], atTop: boolean): boolean {
  if (list.some(isMarked)) return true;
  const speaks = ({ key, type, template, ...rest }: Json): boolean => {
    if (key === undefined) return atTop && typeof template === 'string';
    const name = typeof type === 'string' ? type : '';
    if ('defaultValue' in rest || 'className' in rest) return atTop || name !== '';
    return atTop ? OWN_TYPES.test(name) || SHARED_TYPES.test(name) : name === 'input';
  };
  return list.every(isSparse) && list.some(speaks);
}

function isSchema(json: Json): boolean {
  return isObject(json['properties']) && !Array.isArray(json['fields']);
}

function* search(json: unknown, path: Path, owner?: Json): Generator<Found> {
  const found = (name: unknown): Found => {
    const model = owner?.['model'];
    return { fields: json, path, name, model: isObject(model) ? model : undefined };
  };
  if (Array.isArray(json)) {
    if (isFields(json, path.length < 2)) yield found(owner?.['name'] ?? owner?.['title']);
    else for (const [index, item] of json.entries()) yield* search(item, [...path, index]);
  } else if (isObject(json) && !NOT_WRAPPERS.some((name) => name in json) && !isSchema(json)) {
    if (isMarked(json)) return yield found(json['key']);
    for (const [key, value] of Object.entries(json)) {
      const isValue = key === 'model' && !Array.isArray(value) && Object.keys(json).length > 1;
      if (!isValue) yield* search(value, [...path, key], json);
    }
  }
}

/** The forms anywhere in the input, by their names if those tell them apart, or else by path. */
export function findForms(json: unknown): Map<string, Found> {
  const all = [...search(json, [])];
  const names = new Set(all.map(({ name }) => name).filter((name) => typeof name === 'string'));
  const named = names.size === all.length;
  return new Map(all.map((it) => [named ? (it.name as string) : formatPath(it.path), it]));
}

/** Like `findForms`, but it also takes a list that is only not plainly another format's. */
export function formsToConvert(json: unknown): Map<string, Found> {
  const forms = findForms(json);
  if (forms.size) return forms;
  const wrapped = isObject(json) && !('formwright' in json);
  const list = wrapped ? json['fields'] : json;
  const plausible = (it: unknown): boolean =>
    isObject(it) && 'key' in it && (isSparse(it) || it['type'] === 'input');
  if (!Array.isArray(list) || (list.length && !list.some(plausible))) return forms;
  const model = wrapped && isObject(json['model']) ? json['model'] : undefined;
  return forms.set('', { fields: list, path: wrapped ? ['fields'] : [], model });
}
