import type { Plugin } from '@formwright/core/model';

type Method = (target: never, ...args: never[]) => unknown;

const MOST_DIGITS = 100;

/** The methods that no built-in function stands for, by the kind of value that has them. */
export const METHODS: Readonly<Record<'string' | 'number' | 'list', Record<string, Method>>> = {
  string: {
    toLowerCase: (text: string) => text.toLowerCase(),
    toUpperCase: (text: string) => text.toUpperCase(),
    trim: (text: string) => text.trim(),
    startsWith: (text: string, part: string) => text.startsWith(part),
    endsWith: (text: string, part: string) => text.endsWith(part),
    indexOf: (text: string, part: string) => text.indexOf(part),
    charAt: (text: string, index: number) => text.charAt(index),
    slice: (text: string, from: number, to?: number) => text.slice(from, to),
    substring: (text: string, from: number, to?: number) => text.substring(from, to),
    parseInt: (text: string, radix?: number) => parseInt(text, radix),
    parseFloat: (text: string) => parseFloat(text),
  },
  number: {
    toFixed: (number: number, digits = 0) =>
      number.toFixed(Math.max(0, Math.min(digits, MOST_DIGITS))),
    floor: Math.floor,
    ceil: Math.ceil,
    round: Math.round,
    abs: Math.abs,
  },
  list: {
    indexOf: (list: unknown[], item: unknown) => list.indexOf(item),
    join: (list: unknown[], glue?: string) => list.filter(isScalar).join(glue),
  },
};

function isScalar(value: unknown): boolean {
  return value === null || typeof value !== 'object';
}

function call(name: unknown, target: unknown, ...args: unknown[]): unknown {
  const kind = Array.isArray(target) ? 'list' : typeof target;
  if (kind !== 'string' && kind !== 'number' && kind !== 'list') return null;
  if (typeof name !== 'string' || !Object.hasOwn(METHODS[kind], name)) return null;
  // Converting an object would call whatever its data names "toString".
  if (!args.every(isScalar)) return null;
  return METHODS[kind][name](target as never, ...(args as never[]));
}

/** Only forms that convert texts to numbers, call methods or compute their options need this. */
export const formlyPlugin: Plugin = {
  name: 'formly',
  functions: {
    formlyNumber: (value: unknown) => (value !== null && isScalar(value) ? Number(value) : null),
    formlyCall: call,
    formlyWhere: (rows: unknown, column: unknown, wanted: unknown) =>
      Array.isArray(rows) && Array.isArray(column)
        ? rows.filter((_, at) => column[at] === wanted)
        : [],
  },
  optionSources: { formlyOptions: ({ items }) => (Array.isArray(items) ? items : []) },
};
