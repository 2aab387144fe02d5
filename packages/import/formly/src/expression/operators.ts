import {
  binary,
  call,
  choice,
  constant,
  either,
  equals,
  list,
  not,
  truthy,
  Untranslatable,
  type Term,
} from './term';

const ORDERINGS = new Map<string, (a: number, b: number) => boolean>([
  ['<', (a, b) => a < b],
  ['>', (a, b) => a > b],
  ['<=', (a, b) => a <= b],
  ['>=', (a, b) => a >= b],
]);

/** Spells out the conversions that JavaScript makes by itself, and expressions never do. */
export function operate(left: Term, operator: string, right: Term): Term {
  if (/^[=!]==?$/.test(operator)) {
    const same = equality(left, right, operator.length === 2);
    return operator.startsWith('!') ? not(same) : same;
  }
  if (ORDERINGS.has(operator)) return ordering(left, operator, right);
  if (operator === '??') return binary(left, operator, right, either(left, right));
  if (operator === '&&' || operator === '||') return logical(left, operator, right);
  if (operator === '+' && (left.kind === 'string' || right.kind === 'string')) {
    return joined([...(left.pieces ?? [left]), ...(right.pieces ?? [right])]);
  }
  if (!['+', '-', '*', '/', '%', '**'].includes(operator)) {
    throw new Untranslatable(`it uses "${operator}"`);
  }
  return binary(toNumber(left), operator, toNumber(right), 'number');
}

export function toNumber(value: Term): Term {
  if (value.constant && value.kind !== 'list') return constant(Number(value.constant.value));
  if (value.kind === 'boolean') return choice(value, constant(1), constant(0));
  return value.kind === 'string' ? call('formlyNumber', 'number', value) : value;
}

export function toText(value: Term): Term {
  return value.kind === 'string' ? value : binary(constant(''), '+', value, 'string');
}

/** What is missing adds nothing, where JavaScript would write "undefined". */
export function joined(all: readonly Term[]): Term {
  const pieces = all.filter((it) => it.constant?.value !== '');
  const filled = pieces.map((it) => {
    const text = it.kind === 'list' ? call('formlyCall', 'string', constant('join'), it) : it;
    return text.constant ? text : binary(text, '??', constant(''), text.kind);
  });
  if (filled[0]?.kind !== 'string') filled.unshift(constant(''));
  return { ...filled.reduce((sum, it) => binary(sum, '+', it, 'string')), pieces };
}

function logical(left: Term, operator: string, right: Term): Term {
  if (left.kind !== 'list' && left.kind !== 'any') {
    return binary(left, operator, right, either(left, right));
  }
  return operator === '&&' ? choice(truthy(left), right, left) : choice(truthy(left), left, right);
}

/** Turns `indexOf(x) > -1` and its like into whether the item is there. */
function presence(index: Term, limit: Term, holds: (a: number, b: number) => boolean): Term | void {
  const bound = limit.constant?.value;
  if (!index.found || typeof bound !== 'number' || bound > 0) return;
  const [absent, first, later] = [-1, 0, 1].map((at) => holds(at, bound));
  if (first === later && first !== absent) return first ? index.found : not(index.found);
}

function ordering(left: Term, operator: string, right: Term): Term {
  const holds = ORDERINGS.get(operator)!;
  const there = presence(left, right, holds) ?? presence(right, left, (a, b) => holds(b, a));
  if (there) return there;
  const asTexts = [left, right].every((it) => it.kind === 'string' || it.kind === 'any');
  return asTexts
    ? binary(left, operator, right)
    : binary(toNumber(left), operator, toNumber(right));
}

function equality(left: Term, right: Term, loose: boolean): Term {
  if (left.constant && !right.constant) return equality(right, left, loose);
  const there = presence(left, right, (a, b) => a === b);
  if (there) return there;
  const value = right.constant?.value;
  // An emptied text is held as null.
  if (value === '' && left.kind === 'string') return call('empty', 'boolean', left);
  if (!loose || right.kind === 'null') return equals(left, right);
  if (right.constant && right.kind !== 'list') return amongLookalikes(left, value);

  const kinds = [left.kind, right.kind];
  if (left.kind === right.kind || kinds.includes('list') || kinds.includes('object')) {
    return equals(left, right);
  }
  const convert = kinds.includes('boolean') && !kinds.includes('any') ? toNumber : toText;
  return equals(convert(left), convert(right));
}

/** `x == 1` also holds for "1" and for true, where `x` can be such a value. */
function amongLookalikes(subject: Term, value: unknown): Term {
  const number = Number(value);
  const others = Number.isFinite(number) ? [number, String(number), Boolean(number)] : [];
  const matches = [...new Set([value, ...others])]
    .filter((it) => it == value && (subject.kind === 'any' || typeof it === subject.kind))
    .map(constant);
  if (matches.length > 1) return call('includes', 'boolean', list(matches), subject);
  return equals(subject, matches[0] ?? constant(value));
}
