import jsep from 'jsep';
import { literal, type Place } from '../../dialect';
import { constant, named, type Node, type Operand } from './operands';
import { BINARY, UNARY } from './plugin';

const LONGEST = 10_000;
const DEEPEST = 150;

class Unsupported extends Error {}

const missing = ({ kind }: Operand): boolean => kind === 'null' || kind === 'undefined';
const bracketed = (code: string): string => (/^[\w$.]+$/.test(code) ? code : `(${code})`);

/** As JavaScript takes it in arithmetic, where `null` is 0. */
function asNumber(operand: Operand | undefined): string | undefined {
  if (operand?.constant !== undefined) return constant(Number(operand.constant))?.code;
  if (operand?.kind !== 'number') return undefined;
  return operand.field ? `(${operand.code} ?? 0)` : operand.code;
}

function equality(a: Operand, b: Operand, strict: boolean): [string, string] | undefined {
  if (a.constant !== undefined && b.field) return equality(b, a, strict);
  // An emptied text is null here, where it was "".
  if (a.field && b.constant === '' && a.kind !== 'boolean')
    return a.kind === 'list' ? undefined : [a.code, 'null'];
  if (missing(a) || missing(b)) {
    const other = missing(a) ? b : a;
    if (other.kind === 'list' && other.field?.['type'] !== 'array')
      return [`len(${other.code})`, '0'];
    return strict && missing(other) && a.kind !== b.kind ? ['true', 'false'] : [a.code, b.code];
  }
  const scalar = ({ kind }: Operand): boolean => kind !== 'list' && kind !== 'unknown';
  if (strict ? scalar(a) || scalar(b) : scalar(a) && a.kind === b.kind) return [a.code, b.code];
  const options = a.field?.['options'];
  const yesOrNo =
    Array.isArray(options) &&
    options.every((it: { value?: unknown } | null) => typeof it?.value === 'boolean');
  if (yesOrNo && scalar(b) && b.kind === 'boolean') return [a.code, b.code];
  const number = a.kind === 'number' && b.constant !== undefined && asNumber(b);
  return number ? [a.code, number] : undefined;
}

/**
 * Writes a relation as a plain expression wherever the kinds of its fields show that JavaScript
 * would give the same. Any other part goes, as a tree, to the plugin's `dynaformTest`.
 */
class Translator {
  constructor(
    private readonly place: Place,
    private readonly onMissing: (key: string) => void,
  ) {}

  /** An expression that is true exactly when the node is truthy. */
  test(node: Node, depth = 0): string {
    if (depth > DEEPEST) throw new Unsupported();
    const inner = (part: jsep.Expression): string => this.test(part as Node, depth + 1);
    if (node.type === 'UnaryExpression' && node.operator === '!')
      return `!${bracketed(inner(node.argument))}`;
    if (node.type === 'ConditionalExpression') {
      const [test, yes, no] = [node.test, node.consequent, node.alternate]
        .map(inner)
        .map(bracketed);
      return `${test} ? ${yes} : ${no}`;
    }
    if (node.type === 'BinaryExpression' && /^(&&|\|\|)$/.test(node.operator)) {
      const side = (part: jsep.Expression): string => {
        const looser =
          part.type === 'ConditionalExpression' ||
          (part['operator'] === '||' && node.operator === '&&');
        return looser ? `(${inner(part)})` : inner(part);
      };
      return `${side(node.left)} ${node.operator} ${side(node.right)}`;
    }
    const operand = this.operand(node, depth);
    if (operand?.field?.['type'] === 'array') return 'true';
    return (
      operand?.code ?? this.comparison(node, depth) ?? `dynaformTest(${this.tree(node, depth)})`
    );
  }

  private comparison(node: Node, depth: number): string | undefined {
    if (node.type !== 'BinaryExpression') return undefined;
    const { operator } = node;
    const [a, b] = [node.left, node.right].map((it) => this.operand(it as Node, depth + 1));
    if (!a || !b) return undefined;
    if (/^[=!]==?$/.test(operator))
      return equality(a, b, operator.length === 3)?.join(` ${operator.slice(0, 2)} `);
    if (!/^[<>]=?$/.test(operator)) return undefined;
    // An empty field compares with a word or a date as it does here: never.
    const words = [a, b].some(
      (it) => it.constant !== undefined && Number.isNaN(Number(it.constant)),
    );
    if (a.kind === 'string' && b.kind === 'string')
      return words ? `${a.code} ${operator} ${b.code}` : undefined;
    const [left, right] = [asNumber(a), asNumber(b)];
    return left && right && `${left} ${operator} ${right}`;
  }

  private operand(node: Node, depth: number): Operand | undefined {
    if (depth > DEEPEST) throw new Unsupported();
    const inner = (part: jsep.Expression): Operand | undefined =>
      this.operand(part as Node, depth + 1);
    if (node.type === 'Literal') return constant(node.value);
    if (node.type === 'UnaryExpression' && node.operator === '-') {
      const { constant: value } = inner(node.argument) ?? {};
      return value === undefined ? undefined : constant(-Number(value));
    }
    if (node.type === 'BinaryExpression' && /^[-+*]$/.test(node.operator)) {
      const sides = [inner(node.left), inner(node.right)];
      if (sides.some((it) => it?.kind !== 'number')) return undefined;
      return { code: `(${sides.map(asNumber).join(` ${node.operator} `)})`, kind: 'number' };
    }
    const field = named(node, this.place, this.onMissing);
    if (field || node.type !== 'MemberExpression' || node.computed) return field;
    const whole = node.property['name'] === 'length' ? inner(node.object) : undefined;
    const sized = whole?.field && (whole.kind === 'string' || whole.kind === 'list');
    return sized ? { code: `(${whole.code}.length ?? 0)`, kind: 'number' } : undefined;
  }

  private tree(node: Node | null, depth: number): string {
    if (!node || depth > DEEPEST) throw new Unsupported();
    const branch = (operator: string, ...parts: (jsep.Expression | null)[]): string =>
      `[${[literal(operator), ...parts.map((it) => this.tree(it as Node, depth + 1))].join(', ')}]`;
    const leaf =
      node.type === 'Literal' ? constant(node.value) : named(node, this.place, this.onMissing);
    if (leaf) return leaf.kind === 'undefined' ? "['value']" : `['value', ${leaf.code}]`;
    switch (node.type) {
      case 'ArrayExpression':
        return branch('list', ...node.elements);
      case 'ConditionalExpression':
        return branch('?', node.test, node.consequent, node.alternate);
      case 'MemberExpression': {
        const { object, property, computed } = node;
        return branch(
          '.',
          object,
          computed ? property : { type: 'Literal', value: property['name'] },
        );
      }
      case 'UnaryExpression':
        if (UNARY.has(node.operator)) return branch(node.operator, node.argument);
        break;
      case 'BinaryExpression':
        if (BINARY.has(node.operator)) return branch(node.operator, node.left, node.right);
    }
    throw new Unsupported();
  }
}

/** A relation as an expression on the field at `place`. Gives nothing if it is not one. */
export function translate(
  text: string,
  place: Place,
  onMissing: (key: string) => void,
): string | undefined {
  if (text.length > LONGEST) return undefined;
  const unknown = new Set<string>();
  try {
    const code = new Translator(place, (key) => unknown.add(key)).test(jsep(text) as Node);
    for (const key of unknown) onMissing(key);
    return code;
  } catch {
    // Bad syntax, a call, or nesting that overflows the parser's stack.
    return undefined;
  }
}
