import jsep from 'jsep';
import { own } from '../json/json';
import { figure, LIMITS } from '../limits';
import { toRegExp } from '../validation/pattern';
import {
  ExpressionError,
  type Compiled,
  type ExpressionFunction,
  type Reference,
  type Scope,
} from './expression';
import { ARITY, FUNCTIONS } from './functions';
import { BINARY, finite, member, SHORT_CIRCUIT, truthy, UNARY } from './operators';

type Node = jsep.CoreExpression;
type Run = (scope: Scope) => unknown;

const PLACES = ['$value', '$group', '$parent', '$root'];
const VARIABLES = ['$index', '$context', '$mode'];

export interface Vocabulary {
  readonly functions: Readonly<Record<string, ExpressionFunction>>;
  /** Variables that exist only in this place, such as `$limit` in a message. */
  readonly variables: readonly string[];
}

/** Turns an expression's text into closures. Nothing in the text is ever run as code. */
export function compile(source: string, vocabulary: Vocabulary): Compiled {
  if (source.length > LIMITS.expression) {
    throw new ExpressionError(
      'limit',
      `The expression is longer than ${figure(LIMITS.expression)} characters.`,
      'Move parts of it into computed fields.',
    );
  }
  const compiler = new Compiler(vocabulary);
  return { run: compiler.node(parse(source)), references: compiler.references };
}

function parse(source: string): jsep.Expression {
  try {
    return jsep(source);
  } catch (error) {
    // jsep reports syntax with an index; anything else is its recursion running out of stack.
    if (!(error instanceof Error) || !('index' in error)) throw tooDeep();
    throw syntax(
      `${error.message}.`,
      /[^=!<>]=[^=]/.test(source) ? 'Compare with "==".' : 'Check its brackets and quotes.',
    );
  }
}

function syntax(fault: string, remedy: string): ExpressionError {
  return new ExpressionError('invalid-expression', fault, remedy);
}

function tooDeep(): ExpressionError {
  return new ExpressionError(
    'limit',
    `The expression nests deeper than ${LIMITS.expressionNesting} levels.`,
    'Move parts of it into computed fields.',
  );
}

function unsupported(operator: string): ExpressionError {
  return syntax(
    `The operator "${operator}" is not supported.`,
    'Use arithmetic, comparisons, "&&", "||", "??" or "!".',
  );
}

class Compiler {
  readonly references: Reference[] = [];
  private readonly variables: readonly string[];
  private depth = 0;

  constructor(private readonly vocabulary: Vocabulary) {
    this.variables = [...VARIABLES, ...vocabulary.variables];
  }

  node(node: jsep.Expression | null): Run {
    if (!node) throw syntax('The list has a gap.', 'Remove the extra comma.');
    if (++this.depth > LIMITS.expressionNesting) throw tooDeep();
    const run = this.build(node as Node);
    this.depth--;
    return run;
  }

  private build(node: Node): Run {
    switch (node.type) {
      case 'Literal': {
        const value = typeof node.value === 'number' ? finite(node.value) : node.value;
        return () => value;
      }
      case 'Identifier':
      case 'MemberExpression':
        return this.reference(node, 'value') ?? this.members(node);
      case 'ArrayExpression': {
        const items = node.elements.map((item) => this.node(item));
        return (scope) => items.map((item) => item(scope));
      }
      case 'UnaryExpression': {
        const operate = own(UNARY, node.operator);
        if (!operate) throw unsupported(node.operator);
        const argument = this.node(node.argument);
        return (scope) => operate(argument(scope));
      }
      case 'BinaryExpression':
        return this.binary(node);
      case 'ConditionalExpression': {
        const [test, yes, no] = [node.test, node.consequent, node.alternate].map((part) =>
          this.node(part),
        );
        return (scope) => (truthy(test(scope)) ? yes(scope) : no(scope));
      }
      case 'CallExpression':
        return this.call(node);
      case 'ThisExpression':
        throw syntax('"this" is not supported.', 'Use "$value" or "$group".');
      default:
        throw syntax('Exactly one expression is expected.', 'Join conditions with "&&" or "||".');
    }
  }

  /** Runs `a + b + c` as a loop, so that a long sum is not a deep recursion. */
  private binary(top: jsep.BinaryExpression): Run {
    const chain: jsep.BinaryExpression[] = [];
    let left = top as Node;
    for (; left.type === 'BinaryExpression'; left = left.left as Node) chain.push(left);
    const first = this.node(left);
    const links = chain.reverse().map(({ operator, right }) => {
      const stops = own(SHORT_CIRCUIT, operator);
      const operate = own(BINARY, operator);
      const run = this.node(right);
      if (stops) return (value: unknown, scope: Scope) => (stops(value) ? value : run(scope));
      if (operate) return (value: unknown, scope: Scope) => operate(value, run(scope));
      throw unsupported(operator);
    });
    return (scope) => links.reduce((value, link) => link(value, scope), first(scope));
  }

  /** Compiles a chain that starts at a field. Gives nothing for any other node. */
  private reference(node: jsep.Expression, use: Reference['use']): Run | undefined {
    const { head, members } = unchain(node);
    if (head.type !== 'Identifier' || this.variables.includes(head.name)) return undefined;
    if (head.name.startsWith('$') && !PLACES.includes(head.name)) {
      throw new ExpressionError(
        'unknown-name',
        `There is no variable "${head.name}" here.`,
        `For a field with that key, write $group['${head.name}'].`,
        { name: head.name, known: [...PLACES, ...this.variables] },
      );
    }
    const reference = { head: head.name, steps: members.map(fixedKey), use };
    const keys = members.map((step) => this.key(step));
    this.references.push(reference);
    return (scope) =>
      scope.read(
        reference,
        keys.map((key) => key(scope)),
      );
  }

  private members(node: Node): Run {
    const { head, members } = unchain(node);
    const start: Run =
      head.type === 'Identifier' ? (scope) => scope.variable(head.name) ?? null : this.node(head);
    const keys = members.map((step) => this.key(step));
    return (scope) => keys.reduce((value, key) => member(value, key(scope)), start(scope));
  }

  private key(step: jsep.MemberExpression): Run {
    const key = fixedKey(step);
    return key === null ? this.node(step.property) : () => key;
  }

  private call(node: jsep.CallExpression): Run {
    const callee = node.callee as Node;
    if (callee.type !== 'Identifier') {
      throw syntax('Methods cannot be called.', 'Use a function, such as includes(list, item).');
    }
    const { name } = callee;
    const custom = own(this.vocabulary.functions, name);
    if (custom) return this.apply(custom, node);

    checkCall(name, node.arguments.length, this.vocabulary);
    const [first, second] = node.arguments as Node[];
    if (name === 'valid') {
      const run = this.reference(first ?? { type: 'Identifier', name: '$root' }, 'valid');
      if (!run) throw syntax('"valid" takes a field.', 'Write it as valid(email).');
      return run;
    }
    if (name === 'matches') return this.matches(first, second);
    const counted = (name === 'len' || name === 'empty') && this.reference(first, 'count');
    return counted ? (scope) => FUNCTIONS[name](counted(scope)) : this.apply(FUNCTIONS[name], node);
  }

  private apply(operate: ExpressionFunction, node: jsep.CallExpression): Run {
    const values = node.arguments.map((argument) => this.node(argument));
    return (scope) => {
      const result = operate(...values.map((value) => value(scope)));
      return typeof result === 'number' ? finite(result) : (result ?? null);
    };
  }

  private matches(textNode: Node, patternNode: Node): Run {
    if (patternNode.type === 'Literal' && !toRegExp(String(patternNode.value))) {
      throw syntax(`${patternNode.raw} is not a regular expression.`, 'Check its brackets.');
    }
    const [readText, readPattern] = [this.node(textNode), this.node(patternNode)];
    return (scope) => {
      const [text, pattern] = [readText(scope), readPattern(scope)];
      return typeof text === 'string' && typeof pattern === 'string'
        ? scope.matches(pattern, text)
        : false;
    };
  }
}

function checkCall(name: string, count: number, vocabulary: Vocabulary): void {
  const arity = own(ARITY, name);
  if (!arity) {
    throw new ExpressionError(
      'unknown-function',
      `There is no function "${name}".`,
      'Add it to the "functions" of a plugin.',
      { name, known: Object.keys({ ...ARITY, ...vocabulary.functions }) },
    );
  }
  const [fewest, most] = arity;
  if (count < fewest || count > most) {
    const bound = count < fewest ? `at least ${fewest}` : `at most ${most}`;
    throw syntax(`"${name}" was given ${count} arguments.`, `Give it ${bound}.`);
  }
}

function unchain(node: jsep.Expression): { head: Node; members: jsep.MemberExpression[] } {
  const members: jsep.MemberExpression[] = [];
  let head = node as Node;
  for (; head.type === 'MemberExpression'; head = head.object as Node) members.push(head);
  return { head, members: members.reverse() };
}

function fixedKey({ computed, property }: jsep.MemberExpression): string | number | null {
  if (!property) throw syntax('The brackets are empty.', 'Put a key or an index in them.');
  const key = computed ? property.type === 'Literal' && property['value'] : property['name'];
  return typeof key === 'string' || typeof key === 'number' ? key : null;
}
