import {
  compact,
  convert,
  convertFields,
  finishField,
  ImportError,
  isObject,
  SourceObject,
  type Dialect,
  type ImportOptions,
  type ImportResult,
  type Json,
} from '../../dialect';
import { toField } from './field';

const PROPERTIES = ['name', 'type', 'label', 'placeholder', 'value', 'validators'];
const ENVELOPE = ['url', 'success', 'fail'];
const OTHER_FORMATS = ['key', 'control', 'controlType', 'modelType', 'propertyName', 'fieldGroup'];

function fieldsOf(json: unknown): unknown[] | undefined {
  const fields = isObject(json) && !('formwright' in json) ? json['fields'] : json;
  return Array.isArray(fields) ? fields : undefined;
}

function hasLimits({ validators }: Json): boolean {
  const rules = isObject(validators) ? Object.values(validators) : [];
  return rules.some((rule) => isObject(rule) && ('limit' in rule || 'msg' in rule));
}

/** Controls of ng-dynamic-forms, and Formwright's templates, have a `name` too. */
function isForeign(field: Json): boolean {
  const type = typeof field['type'] === 'string' ? field['type'] : '';
  if (type === 'template' || ('id' in field && /^[A-Z][A-Z\d_]+$/.test(type))) return true;
  return OTHER_FORMATS.some((name) => name in field);
}

/** Any data can have a `name`, so most of the properties have to be a field's. */
function isField(field: Json): boolean {
  const known = PROPERTIES.filter((name) => name in field).length;
  return hasLimits(field) || known * 2 > Object.keys(field).length;
}

/** The fields with a name, unless the list is plainly in another format. */
function namedFields(json: unknown): Json[] {
  const fields = fieldsOf(json)?.filter(isObject) ?? [];
  if (fields.some(isForeign) && !fields.some(hasLimits)) return [];
  return fields.filter((field) => 'name' in field);
}

const hasEnvelope = (json: unknown): boolean => isObject(json) && ENVELOPE.some((it) => it in json);

function followUp(source: SourceObject): Json {
  const next = compact({ message: source.wording('msg'), redirect: source.wording('url') });
  source.noteLeftovers();
  source.notes.origin(next, source.path);
  return next;
}

/** The mobile forms of iwe7, whose validators each have a limit and a message. */
export const iwe7: Dialect = {
  looksLike: 'a list of fields with a "name", alone or as the "fields" beside a "url"',
  recognises(json) {
    const named = namedFields(json);
    return hasEnvelope(json)
      ? named.length > 0 || fieldsOf(json)?.length === 0
      : named.some(isField);
  },
  convert(json, notes) {
    const entries = fieldsOf(json);
    if (!entries || (entries.length && !namedFields(json).length)) {
      throw new ImportError(`This is not an iwe7 form, which is ${iwe7.looksLike}.`);
    }
    const root = new SourceObject(isObject(json) ? json : {}, [], notes);
    const path = root.get('fields') ? ['fields'] : [];
    const submit = compact({
      url: root.wording('url'),
      success: followUp(root.object('success')),
      failure: followUp(root.object('fail')),
    });
    notes.origin(submit, []);
    const fields = convertFields({ entries, path, notes }, 'name', toField);
    return finishField(
      { formwright: 1, title: root.wording('title'), updateOn: 'blur', fields, submit },
      root,
    );
  },
};

/**
 * Converts an iwe7 form, given as JSON text or parsed.
 *
 * @throws ImportError when the input is not such a form.
 */
export function importIwe7(input: unknown, options: ImportOptions = {}): ImportResult {
  return convert(iwe7, input, options);
}
