import { isObject, unquoted } from '../../dialect';

const pad = (value: unknown, length = 2): string => String(value).padStart(length, '0');

/** Stored dates are ISO date-times, or the `{year, month, day}` of ng-bootstrap. */
export function toDate(value: unknown): unknown {
  if (isObject(value))
    return `${pad(value['year'], 4)}-${pad(value['month'])}-${pad(value['day'])}`;
  return typeof value === 'string' && /^\d{4}-\d\d-\d\dT/.test(value) ? value.slice(0, 10) : value;
}

/** Stored times are ISO date-times, or the `{hour, minute, second}` of ng-bootstrap. */
export function toTime(value: unknown): unknown {
  if (!isObject(value)) return /T(\d\d:\d\d(?::(?!00)\d\d)?)/.exec(String(value))?.[1] ?? value;
  const parts = [
    value['hour'],
    value['minute'] ?? 0,
    ...(value['second'] ? [value['second']] : []),
  ];
  return parts.map((part) => pad(part)).join(':');
}

/** A stored value, or a bound, as a field of this type holds it. */
export function toValue(type: unknown, value: unknown): unknown {
  if (value === undefined || value === null) return undefined;
  switch (type) {
    case 'date':
      return toDate(value);
    case 'time':
      return toTime(value);
    case 'datetime':
      return typeof value === 'string' ? value.replace(/(\.\d+)?Z?$/, '') : value;
    case 'number':
    case 'slider':
    case 'rate':
      return unquoted(value);
    case 'multiselect':
      return [value].flat();
    case 'text':
    case 'tel':
      return typeof value === 'number' ? String(value) : value;
    default:
      return value;
  }
}
