import { literal } from '../../../dialect';

/** What is known of a value when the form is imported. Any of them may also be missing. */
export type Kind = 'string' | 'number' | 'boolean' | 'list' | 'object' | 'null' | 'any';

/** A piece of a translated expression. */
export interface Term {
  readonly code: string;
  readonly kind: Kind;
  /** How tightly it binds, as in {@link RANKS}. Without one it never needs brackets. */
  readonly rank?: number;
  readonly constant?: { readonly value: unknown };
  /** A shorter way to say the opposite. */
  readonly opposite?: Term;
  /** For `indexOf`: whether the item is there. */
  readonly found?: Term;
  /** For joined texts: the pieces. */
  readonly pieces?: readonly Term[];
}

/** Its message completes "The expression was left out, as …". */
export class Untranslatable extends Error {}

const RANKS = [
  ['?'],
  ['??'],
  ['||'],
  ['&&'],
  ['==', '!='],
  ['<', '>', '<=', '>='],
  ['+', '-'],
  ['*', '/', '%'],
  ['**'],
  ['!'],
];
const LONGEST = 10_000;

const rankOf = (operator: string): number => RANKS.findIndex((it) => it.includes(operator));

function term(code: string, kind: Kind, rank?: number): Term {
  // Some translations repeat an operand, which nesting would multiply.
  if (code.length > LONGEST) throw new Untranslatable('it is too long');
  return { code, kind, rank };
}

/** The code of a term, in brackets if it binds less tightly than `rank`. */
export function bracketed({ code, rank: own }: Term, rank = Infinity): string {
  return own !== undefined && own < rank ? `(${code})` : code;
}

export function kindOf(value: unknown): Kind {
  if (value === null || value === undefined) return 'null';
  return Array.isArray(value) ? 'list' : (typeof value as Kind);
}

export function constant(given: unknown): Term {
  const value = given ?? null;
  const code = literal(value);
  if (code === undefined) throw new Untranslatable('it uses an object');
  const rank = code.startsWith('-') ? rankOf('!') : undefined;
  return { ...term(code, kindOf(value), rank), constant: { value } };
}

export function call(name: string, kind: Kind, ...args: Term[]): Term {
  return term(`${name}(${args.map((it) => it.code).join(', ')})`, kind);
}

export function list(items: readonly Term[]): Term {
  return term(`[${items.map((it) => it.code).join(', ')}]`, 'list');
}

export function binary(left: Term, operator: string, right: Term, kind: Kind = 'boolean'): Term {
  const rank = rankOf(operator);
  // "??" cannot be mixed with its neighbours, and "**" groups to the right.
  const [before, after] = /^(\?\?|\*\*)$/.test(operator) ? [Infinity, Infinity] : [rank, rank + 1];
  return term(`${bracketed(left, before)} ${operator} ${bracketed(right, after)}`, kind, rank);
}

export function unary(operator: string, operand: Term, kind: Kind): Term {
  return term(operator + bracketed(operand), kind, rankOf('!'));
}

export function choice(test: Term, yes: Term, no: Term): Term {
  const [a, b, c] = [test, yes, no].map((it) => bracketed(it, rankOf('||')));
  return term(`${a} ? ${b} : ${c}`, either(yes, no), 0);
}

export function either(a: Term, b: Term): Kind {
  if (a.kind === 'null' || b.kind === 'null') return a.kind === 'null' ? b.kind : a.kind;
  return a.kind === b.kind ? a.kind : 'any';
}

export function equals(left: Term, right: Term): Term {
  return { ...binary(left, '==', right), opposite: binary(left, '!=', right) };
}

/** Joins two conditions with `&&` or `||`. */
export function connect(left: Term, operator: string, right: Term): Term {
  if (!left.constant) return binary(left, operator, right);
  return Boolean(left.constant.value) === (operator === '&&') ? right : left;
}

/** The opposite of a condition. */
export function not(condition: Term): Term {
  if (condition.constant) return constant(!condition.constant.value);
  const opposite = condition.opposite ?? unary('!', condition, 'boolean');
  return { ...opposite, opposite: condition };
}

/** A condition that holds when JavaScript finds the value truthy, as it does an empty list. */
export function truthy(value: Term): Term {
  if (value.constant) return constant(Boolean(value.constant.value));
  if (value.kind === 'list') return not(equals(value, constant(null)));
  return value.kind === 'any' ? binary(value, '||', equals(value, constant([]))) : value;
}
