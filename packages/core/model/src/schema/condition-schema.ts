import jsep from 'jsep';
import type { Expression } from '../expression/expression';
import { isList, type JsonObject } from '../json/json';
import { ControlModel } from '../models/control-model';
import type { GroupModel } from '../models/group-model';
import { JsonModel } from '../models/scalar-models';

type Node = jsep.CoreExpression;

const BOUNDS: Readonly<Record<string, string>> = {
  '>': 'exclusiveMinimum',
  '>=': 'minimum',
  '<': 'exclusiveMaximum',
  '<=': 'maximum',
};

/** Thrown inside `conditionSchema` at the first thing that it cannot say. */
class Beyond extends Error {}

export const negated = (schema: JsonObject): JsonObject =>
  Object.keys(schema).join() === 'not' ? (schema['not'] as JsonObject) : { not: schema };

/**
 * A condition as a schema for the group's value, if it only compares the group's own controls
 * with constants.
 */
export function conditionSchema({ source }: Expression, group: GroupModel): JsonObject | undefined {
  function control(node: Node): ControlModel {
    const model = node.type === 'Identifier' && group.members.get(node.name)?.model;
    const plain = model instanceof ControlModel && !model.computed && !(model instanceof JsonModel);
    if (!plain) throw new Beyond();
    return model;
  }

  const holds = (node: Node, schema: JsonObject): JsonObject => {
    const key = control(node).key!;
    return { required: [key], properties: { [key]: schema } };
  };

  /** Empty values read differently from type to type, so no constant may be one. */
  function constant(node: Node | null): string | number | boolean {
    if (
      node?.type !== 'Literal' ||
      node.value === null ||
      node.value === '' ||
      node.value === false
    )
      throw new Beyond();
    return node.value as string | number | boolean;
  }

  function compare(operator: string, left: Node, right: Node): JsonObject {
    if (operator.startsWith('!')) return negated(compare('==', left, right));
    const value = constant(right);
    if (operator.startsWith('==')) return holds(left, { const: value });
    if (typeof value !== 'number' || !BOUNDS[operator]) throw new Beyond();
    return holds(left, { type: 'number', [BOUNDS[operator]]: value });
  }

  function call(name: unknown, [first, second]: Node[]): JsonObject {
    if (name === 'includes' && first.type === 'ArrayExpression') {
      return holds(second, { enum: (first.elements as Node[]).map(constant) });
    }
    const nothing = control(first).emptyValue();
    if (name === 'includes' && isList(nothing))
      return holds(first, { type: 'array', contains: { const: constant(second) } });
    if (name === 'empty' && nothing !== false)
      return { not: holds(first, { not: { enum: [null, '', []] } }) };
    throw new Beyond();
  }

  function truth(node: Node): JsonObject {
    if (node.type === 'UnaryExpression' && node.operator === '!')
      return negated(truth(node.argument as Node));
    if (node.type === 'CallExpression') return call(node.callee['name'], node.arguments as Node[]);
    if (node.type !== 'BinaryExpression') {
      return holds(
        node,
        control(node).emptyValue() === false
          ? { const: true }
          : { not: { enum: [null, false, 0, '', []] } },
      );
    }
    const [left, right] = [node.left, node.right] as Node[];
    const list = { '&&': 'allOf', '||': 'anyOf' }[node.operator];
    return list ? { [list]: [truth(left), truth(right)] } : compare(node.operator, left, right);
  }

  try {
    return truth(jsep(source) as Node);
  } catch (error) {
    if (error instanceof Beyond) return undefined;
    throw error;
  }
}
