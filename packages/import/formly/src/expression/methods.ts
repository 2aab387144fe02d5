import { members } from '../../../dialect';
import { METHODS } from '../plugin';
import { toNumber, toText } from './operators';
import type { Node } from './parse';
import {
  bracketed,
  call,
  choice,
  constant,
  equals,
  not,
  truthy,
  Untranslatable,
  type Kind,
  type Term,
} from './term';

const ANYTHING = '[\\s\\S]*';
const RESULTS = new Map<string, Kind>([
  ['startsWith', 'boolean'],
  ['endsWith', 'boolean'],
  ['indexOf', 'number'],
]);

function viaPlugin(name: string, kind: Kind, ...args: Term[]): Term {
  return call('formlyCall', kind, constant(name), ...args);
}

/** Without "?.", a missing text or list would have thrown, so its author meant 0. */
export function length(whole: Term, optional: boolean): Term {
  if (whole.kind !== 'string' && whole.kind !== 'list') {
    return { code: `${bracketed(whole)}.length`, kind: 'number' };
  }
  const count = call('len', 'number', whole);
  return optional ? choice(equals(whole, constant(null)), constant(null), count) : count;
}

/** A call of a method on a value. */
export function method(target: Term, name: string, args: Term[]): Term {
  const [first] = args;
  if (name === 'toString' && !first) return toText(target);
  if ((name === 'includes' || name === 'indexOf') && args.length === 1) {
    const found = call('includes', 'boolean', target, first);
    return name === 'includes' ? found : { ...viaPlugin(name, 'number', target, first), found };
  }
  const part = args.length === 1 && first.constant?.value;
  if ((name === 'startsWith' || name === 'endsWith') && typeof part === 'string') {
    const escaped = part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    const pattern = name === 'startsWith' ? escaped + ANYTHING : ANYTHING + escaped;
    return call('matches', 'boolean', target, constant(pattern));
  }
  const known = name === 'toFixed' || name === 'join' || Object.hasOwn(METHODS.string, name);
  if (!known || args.length > (/^(slice|substring)$/.test(name) ? 2 : 1)) {
    throw new Untranslatable(`it calls "${name}"`);
  }
  return viaPlugin(name, RESULTS.get(name) ?? 'string', target, ...args);
}

/** `some`, `filter` and `find` with a function such as `row => row.kind === x`. */
export function search(
  rows: Term,
  name: string,
  { parameter, body }: Extract<Node, { type: 'Arrow' }>,
  translate: (node: Node) => Term,
): Term {
  const refusal = new Untranslatable(`it calls "${name}" with a function`);
  const shadows = /^(model|field|formState)$/.test(parameter);
  if (shadows || body.type !== 'BinaryExpression' || body.operator !== '===') throw refusal;
  const keys: string[] = [];
  let head = body.left as Node;
  for (; head.type === 'MemberExpression' && !head.computed; head = head.object as Node) {
    keys.unshift(String(head.property['name']));
  }
  if (head.type !== 'Identifier' || head.name !== parameter || keys.includes('length'))
    throw refusal;

  const wanted = translate(body.right as Node);
  const column: Term = { code: bracketed(rows) + members(keys), kind: 'list' };
  const matching = call('formlyWhere', 'list', rows, column, wanted);
  if (name === 'some') return call('includes', 'boolean', column, wanted);
  if (name === 'find') return { code: `${matching.code}[0]`, kind: 'any' };
  if (name !== 'filter') throw refusal;
  return matching;
}

/** `/source/flags.test(text)`, which unlike `matches` looks anywhere in the text. */
export function patternTest(source: string, flags: string, text: Term): Term {
  if (/[^gu]/.test(flags)) throw new Untranslatable(`it uses the flags "${flags}"`);
  return call('matches', 'boolean', toText(text), constant(`${ANYTHING}(?:${source})${ANYTHING}`));
}

/** A call of one of JavaScript's own functions, such as `Number` or `Math.max`. */
export function builtIn(name: string, args: Term[]): Term {
  const [first = constant(null), ...others] = args;
  switch (name) {
    case 'Number':
      return first.kind === 'any' ? call('formlyNumber', 'number', first) : toNumber(first);
    case 'String':
      return toText(first);
    case 'Boolean':
      return strictly(truthy(first));
    case 'parseInt':
    case 'parseFloat':
      return viaPlugin(name, 'number', toText(first), ...others);
    case 'Math.min':
    case 'Math.max':
      return call(name.slice('Math.'.length), 'number', ...args.map(toNumber));
    case 'Math.floor':
    case 'Math.ceil':
    case 'Math.round':
    case 'Math.abs':
      return viaPlugin(name.slice('Math.'.length), 'number', toNumber(first));
    default:
      throw new Untranslatable(`it calls "${name}"`);
  }
}

/** A condition as `true` or `false`, for where its value is used. */
export function strictly(condition: Term): Term {
  const opposite = not({ ...condition, opposite: undefined });
  return not({ ...opposite, opposite: undefined });
}
