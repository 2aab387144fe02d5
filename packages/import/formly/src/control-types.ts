import { isObject } from '../../dialect';
import { kindOf, type Kind } from './expression/term';
import type { SourceField } from './source-field';

const same = (names: string): [string, string][] => names.split(' ').map((it) => [it, it]);

export const INPUT_TYPES = new Map([
  ...same('text color date file hidden number password tel time checkbox'),
  // Formly has no rule for these two, so the types that would add one are not used.
  ['email', 'text'],
  ['url', 'text'],
  ['search', 'text'],
  ['month', 'text'],
  ['week', 'text'],
  ['datetime-local', 'datetime'],
  ['range', 'slider'],
]);

const TYPES = new Map([
  ...same('textarea checkbox radio select number integer slider'),
  ['boolean', 'checkbox'],
  ['toggle', 'switch'],
  ['enum', 'select'],
  ['native-select', 'select'],
  ['datepicker', 'date'],
  ['range', 'slider'],
]);

/** The built-in type for an input, or nothing if the type is the app's own. */
export function controlType({ type, props }: SourceField): string | undefined {
  const variety = props.json['type'];
  switch (type) {
    case undefined:
    case 'formly-group':
    case 'formly-template':
      return 'hidden';
    case 'input':
    case 'string':
      return INPUT_TYPES.get(variety as string) ?? 'text';
    case 'multicheckbox':
      return variety === 'array' ? 'checkbox-group' : 'group';
    case 'datetime':
      return props.json['presentation'] === 'date'
        ? 'date'
        : props.json['presentation'] === 'time'
          ? 'time'
          : type;
  }
  const known = TYPES.get(type);
  return known === 'select' && props.json['multiple'] ? 'multiselect' : known;
}

export function valueKind(field: SourceField): Kind {
  if (field.children) return 'object';
  const type = controlType(field) ?? '';
  if (type === 'select' || type === 'radio') return optionKind(field);
  if (/^(number|integer|slider)$/.test(type)) return 'number';
  if (/^(checkbox|switch)$/.test(type)) return 'boolean';
  if (/^(multiselect|checkbox-group)$/.test(type)) return 'list';
  if (type === 'group') return 'object';
  return /^(hidden|file|)$/.test(type) ? 'any' : 'string';
}

function optionKind({ props, scripts }: SourceField): Kind {
  const { options, valueProp } = props.json;
  if (!Array.isArray(options) || scripts.has('props.options')) return 'any';
  const name = typeof valueProp === 'string' ? valueProp : 'value';
  const values = options.map((it: unknown) => (isObject(it) ? it[name] : it));
  const kinds = new Set(values.filter((it) => it !== null).map(kindOf));
  return kinds.size === 1 && !kinds.has('null') ? [...kinds][0] : 'any';
}
