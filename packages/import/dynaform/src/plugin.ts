import type { Plugin } from '@formwright/core/model';
import { isObject } from '../../dialect';

// JavaScript's operators take any value, so the numbers here only satisfy the compiler.
type Unary = (a: number) => unknown;
type Binary = (a: number, b: number) => unknown;

/** What JavaScript makes of a list or an object, without asking the data for its `toString`. */
function primitive(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(primitive).join();
  return isObject(value) ? '[object Object]' : value;
}

function converting(operate: Binary): Binary {
  return (a, b) => operate(primitive(a) as number, primitive(b) as number);
}

const loose = converting((a, b) => a == b);
const equal: Binary = (a, b) =>
  typeof a === 'object' && typeof b === 'object' ? a === b : loose(a, b);

function member(target: unknown, key: unknown): unknown {
  const [holder, name] = [Object(target) as Record<string, unknown>, String(primitive(key))];
  return Object.hasOwn(holder, name) ? holder[name] : undefined;
}

export const UNARY = new Map(
  Object.entries<Unary>({
    '!': (a) => !a,
    '-': (a) => -Number(primitive(a)),
    '+': (a) => Number(primitive(a)),
    '~': (a) => ~Number(primitive(a)),
  }),
);

export const BINARY = new Map(
  Object.entries<Binary>({
    '.': member,
    '&&': (a, b) => a && b,
    '||': (a, b) => a || b,
    '??': (a, b) => a ?? b,
    '===': (a, b) => a === b,
    '!==': (a, b) => a !== b,
    '==': equal,
    '!=': (a, b) => !equal(a, b),
    '<': converting((a, b) => a < b),
    '>': converting((a, b) => a > b),
    '<=': converting((a, b) => a <= b),
    '>=': converting((a, b) => a >= b),
    '+': converting((a, b) => a + b),
    '-': converting((a, b) => a - b),
    '*': converting((a, b) => a * b),
    '/': converting((a, b) => a / b),
    '%': converting((a, b) => a % b),
    '**': converting((a, b) => a ** b),
    '&': converting((a, b) => a & b),
    '|': converting((a, b) => a | b),
    '^': converting((a, b) => a ^ b),
    '<<': converting((a, b) => a << b),
    '>>': converting((a, b) => a >> b),
    '>>>': converting((a, b) => a >>> b),
  }),
);

/** A tree is `['value', x]`, or an operator followed by the trees of its operands. */
function run(tree: unknown): unknown {
  if (!Array.isArray(tree)) return undefined;
  const [operator, ...parts] = tree as [string, ...unknown[]];
  if (operator === 'value') return parts[0];
  const values = parts.map(run) as number[];
  if (operator === 'list') return values;
  if (operator === '?') return values[0] ? values[1] : values[2];
  return (values.length === 1 ? UNARY : BINARY).get(operator)?.(values[0], values[1]);
}

/** What forms that were imported from dynaform need at run time. */
export const dynaformPlugin: Plugin = {
  name: 'dynaform',
  functions: { dynaformTest: (tree: unknown) => Boolean(run(tree)) },
};
