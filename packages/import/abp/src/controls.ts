import {
  inputControl,
  readOptionList,
  startingValue,
  type Json,
  type SourceObject,
} from '../../dialect';

export const TYPES = [
  ...'text email password tel url number range color date datetime-local time'.split(' '),
  ...'textarea select radio checkbox file group array'.split(' '),
];

/** A leaf's own properties and starting value. Gives nothing for the app's own type. */
export function control(source: SourceObject, type: string): Json | undefined {
  const own =
    type === 'select' || type === 'radio'
      ? { type, options: options(source, type) }
      : type === 'textarea'
        ? { type, rows: source.number('rows') ?? 4 }
        : inputControl(source, 'type', type);
  return own && { ...own, default: start(source, own) };
}

export function start(source: SourceObject, field: Json): unknown {
  const value = source.get('value') ?? null;
  if (Object.hasOwn(source.json, 'value')) return startingValue(field, value);
  return field['type'] === 'checkbox' ? false : field['type'] === 'number' ? 0 : '';
}

function options(source: SourceObject, type: string): unknown {
  const given = Array.isArray(source.get('options')) ? undefined : source.object('options');
  const list = given ? configured(given) : readOptionList(source, 'options');
  if (type !== 'select' || !Array.isArray(list)) return list;
  // ABP's select is a native one, which stores strings.
  return list.map(({ value, ...rest }) => ({
    value: typeof value === 'object' ? value : String(value),
    ...rest,
  }));
}

function configured(given: SourceObject): Json | Json[] {
  const url = given.wording('url');
  const apiName = given.string('apiName');
  const valueKey = given.string('valueProp') ?? 'key';
  const labelKey = given.string('labelProp') ?? 'value';
  const items = given.list('defaultValues');
  given.noteLeftovers();
  if (!url) {
    // Items are often whole records, of which ABP shows and stores one property each.
    const ignored = given.json['valueProp'] ? Object.keys(items[0] ?? {}).slice(0, 100) : [];
    return readOptionList(given, 'defaultValues', { valueKey, labelKey, ignored });
  }
  if (apiName) {
    const what = `The options are requested from the app's own origin, not from the API "${apiName}".`;
    given.note('apiName', what, 'Put the address of that API in "url", and in "allowedOrigins".');
  }
  return { url, valueKey: 'key', labelKey: 'value' };
}
