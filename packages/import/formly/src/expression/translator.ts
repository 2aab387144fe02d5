import type jsep from 'jsep';
import { members } from '../../../dialect';
import { splitKey, type SourceField } from '../source-field';
import { builtIn, length, method, patternTest, search, strictly } from './methods';
import { operate, toNumber } from './operators';
import type { Node } from './parse';
import { CONTEXT, type Handle, type References } from './references';
import {
  connect,
  bracketed,
  choice,
  constant,
  equals,
  list,
  not,
  truthy,
  unary,
  Untranslatable,
  type Term,
} from './term';

type Part = Node | jsep.Expression;

const DEEPEST = 150;

/** Turns the syntax tree of one field's JavaScript into an expression with the same meaning. */
export class Translator {
  private depth = 0;

  constructor(
    private readonly field: SourceField,
    private readonly references: References,
  ) {}

  /** For where only truthiness matters. */
  condition(part: Part): Term {
    const node = part as Node;
    return this.nested(() => {
      if (node.type === 'BinaryExpression' && /^(&&|\|\|)$/.test(node.operator)) {
        return connect(this.condition(node.left), node.operator, this.condition(node.right));
      }
      if (node.type === 'UnaryExpression' && node.operator === '!') {
        return not(this.condition(node.argument));
      }
      const result = this.read(node);
      const group = 'is' in result && result.is === 'model' && this.references.exists(result.place);
      return group || truthy(this.settle(result));
    });
  }

  value(part: Part | null): Term {
    return this.settle(this.read(part));
  }

  private settle(result: Handle | Term): Term {
    if (!('is' in result)) return result;
    if (result.is === 'model') return this.references.value(result.place);
    // Guards such as "field.parent && …" only ask whether the object is there.
    return { ...constant(true), kind: 'object' };
  }

  private nested<T>(work: () => T): T {
    if (++this.depth > DEEPEST) throw new Untranslatable('it nests too deeply');
    const result = work();
    this.depth--;
    return result;
  }

  private read(part: Part | null): Handle | Term {
    const node = part as Node | null;
    return this.nested(() => {
      switch (node?.type) {
        case 'Literal':
          return constant(node.value);
        case 'Identifier':
          return this.variable(node.name);
        case 'ThisExpression':
          return { is: 'this', field: this.field };
        case 'ArrayExpression':
          return list(node.elements.map((item) => this.value(item)));
        case 'MemberExpression':
          return this.member(node);
        case 'CallExpression':
          return this.call(node.callee as Node, node.arguments as Node[]);
        case 'UnaryExpression':
          return this.unary(node);
        case 'BinaryExpression':
          return this.binary(node);
        case 'ConditionalExpression': {
          const { test, consequent, alternate } = node;
          return choice(this.condition(test), this.value(consequent), this.value(alternate));
        }
        default:
          throw new Untranslatable('it has a function or more than one statement');
      }
    });
  }

  private variable(name: string): Handle | Term {
    if (name === 'model') return { is: 'model', place: this.field.model };
    if (name === 'field') return { is: 'field', field: this.field };
    if (name === 'formState') return CONTEXT;
    if (name === 'undefined') return constant(null);
    throw new Untranslatable(`it uses "${name}"`);
  }

  private member(node: jsep.MemberExpression): Handle | Term {
    const target = this.read(node.object);
    const key = node.computed ? this.value(node.property) : constant(node.property['name']);
    const name = key.constant && String(key.constant.value);
    if ('is' in target && name !== undefined) {
      const isData = target.is === 'model' && this.references.kind(target.place) !== 'object';
      if (!isData || name !== 'length') return this.references.member(target, name);
    }
    const whole = this.settle(target);
    if (name === 'length') return length(whole, node['optional'] === true);
    const index = whole.kind === 'list' && key.pieces?.length === 1 ? key.pieces[0] : key;
    const step = key.constant && key.kind === 'string' ? members([name!]) : `[${index.code}]`;
    return { code: bracketed(whole) + step, kind: 'any' };
  }

  private call(callee: Node, args: readonly Node[]): Handle | Term {
    const values = (): Term[] => args.map((it) => this.value(it));
    if (callee.type === 'Identifier') return builtIn(callee.name, values());
    if (callee.type !== 'MemberExpression' || callee.computed) {
      throw new Untranslatable('it calls a function');
    }
    const [object, name] = [callee.object as Node, String(callee.property['name'])];
    if (object.type === 'Identifier' && /^[A-Z]/.test(object.name)) {
      return builtIn(`${object.name}.${name}`, values());
    }
    if (object.type === 'Pattern' && name === 'test' && args.length) {
      return patternTest(object.source, object.flags, this.value(args[0]));
    }
    const target = this.read(object);
    if ('is' in target && target.is !== 'model') {
      const key = target.is === 'control' && name === 'get' && values()[0]?.constant?.value;
      if (typeof key !== 'string' || !('place' in target))
        throw new Untranslatable(`it calls "${name}"`);
      return { is: 'control', place: [...target.place, ...splitKey(key)] };
    }
    const [first] = args;
    if (first?.type !== 'Arrow') return method(this.settle(target), name, values());
    return search(this.settle(target), name, first, (it) => this.value(it));
  }

  private unary(node: jsep.UnaryExpression): Term {
    if (node.operator === '!') return strictly(this.condition(node));
    const operand = this.value(node.argument);
    if (node.operator === '~' && operand.found) return operand.found;
    if (node.operator === '+') return builtIn('Number', [operand]);
    if (node.operator !== '-') throw new Untranslatable(`it uses "${node.operator}"`);
    const number = toNumber(operand);
    return number.constant
      ? constant(-Number(number.constant.value))
      : unary('-', number, 'number');
  }

  private binary({ left, operator, right }: jsep.BinaryExpression): Term {
    const asksType = left.type === 'UnaryExpression' && left['operator'] === 'typeof';
    if (asksType && right['value'] === 'undefined' && /^[=!]=/.test(operator)) {
      const missing = equals(this.value(left['argument'] as Part), constant(null));
      return operator.startsWith('!') ? not(missing) : missing;
    }
    return operate(this.value(left), operator, this.value(right));
  }
}
