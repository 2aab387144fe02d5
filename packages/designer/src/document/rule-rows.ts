import jsep from 'jsep';
import { quote, writeChain, type Step } from './chains';

/** Each operator's expression, where F is the field and V the value. */
const FORMS = {
  '==': 'F == V',
  '!=': 'F != V',
  '>': 'F > V',
  '>=': 'F >= V',
  '<': 'F < V',
  '<=': 'F <= V',
  includes: 'includes(F, V)',
  '!includes': '!includes(F, V)',
  empty: 'empty(F)',
  '!empty': '!empty(F)',
  true: 'F',
  '!true': '!F',
};

export type Operator = keyof typeof FORMS;

/** One comparison. It has no effect until it has all that its operator needs. */
export interface RuleRow {
  readonly field?: string;
  readonly operator?: Operator;
  readonly value?: unknown;
}

export interface Rule {
  readonly join: '&&' | '||';
  readonly rows: readonly RuleRow[];
}

export function takesValue(operator: Operator | undefined): boolean {
  return operator !== undefined && FORMS[operator].includes('V');
}

export function writeRule({ join, rows }: Rule): string {
  return rows
    .flatMap(({ field, operator, value }) => {
      if (!field || !operator || (takesValue(operator) && value === undefined)) return [];
      const literal = typeof value === 'string' ? quote(value) : String(value);
      return FORMS[operator].replace(/[FV]/g, (part) => (part === 'F' ? field : literal));
    })
    .join(` ${join} `);
}

/** The rows of an expression, or nothing if rows cannot say what it says. */
export function readRule(source: string): Rule | undefined {
  if (!source.trim()) return { join: '&&', rows: [] };
  let top: Node;
  try {
    top = jsep(source) as Node;
  } catch {
    return undefined;
  }
  const join = top.type === 'BinaryExpression' && top.operator === '||' ? '||' : '&&';
  const split = (node: Node): Node[] =>
    node.type === 'BinaryExpression' && node.operator === join
      ? [node.left as Node, node.right as Node].flatMap(split)
      : [node];
  const rows = split(top).map(readRow);
  return rows.every((row) => row !== undefined) ? { join, rows } : undefined;
}

type Node = jsep.CoreExpression;

function readRow(node: Node): RuleRow | undefined {
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    const inner = readRow(node.argument as Node);
    return inner && row(`!${inner.operator}`, inner.field, inner.value);
  }
  if (node.type === 'BinaryExpression') {
    return row(node.operator, readField(node.left as Node), readValue(node.right as Node));
  }
  if (node.type !== 'CallExpression') return row('true', readField(node));
  const [field, value, extra] = node.arguments as Node[];
  const name = String(node.callee['name']);
  if (extra || !field || Boolean(value) !== (name === 'includes')) return undefined;
  return row(name, readField(field), value && readValue(value));
}

function row(name: string, field: string | undefined, value?: unknown): RuleRow | undefined {
  const operator = name as Operator;
  if (!field || !Object.hasOwn(FORMS, name)) return undefined;
  if (!takesValue(operator)) return { field, operator };
  return value === undefined ? undefined : { field, operator, value };
}

function readValue(node: Node): unknown {
  if (node.type === 'Literal') return node.value === '' ? undefined : (node.value ?? undefined);
  const negated = node.type === 'UnaryExpression' && node.operator === '-';
  const amount = negated && readValue(node.argument as Node);
  return typeof amount === 'number' ? -amount : undefined;
}

function readField(start: Node): string | undefined {
  const steps: Step[] = [];
  let node = start;
  for (; node.type === 'MemberExpression'; node = node.object as Node) {
    const step = node.property?.[node.computed ? 'value' : 'name'];
    if (typeof step !== 'string' && typeof step !== 'number') return undefined;
    steps.unshift(step);
  }
  return node.type === 'Identifier' ? writeChain([node.name, ...steps]) : undefined;
}
