import type { JsonObject, Path } from '@formwright/core/model';
import { entriesOf, getIn, isObject, listOf } from './json';
import { Scope } from './scope';
import { rulesOf } from './sites';
import type { FieldNode, Tree } from './tree';

const SAME_VALUE = /^(allOf|anyOf|oneOf|not|if|then|else)$/;
const EACH_ROW = /^(items|contains|additionalProperties)$/;
const BY_KEY = /^(properties|dependencies|dependentRequired|dependentSchemas)$/;

/** Where a node has the JSON Schemas that an import left to check its value. */
export function schemasOf({ json }: FieldNode): Path[] {
  return rulesOf(json)
    .filter((rule) => getIn(json, [...rule, 'type']) === 'json-schema')
    .map((rule) => [...rule, 'value', 'schema']);
}

/**
 * Gives a schema in which `keyFor` has named each property, knowing the fields that the property
 * stands for. What lies behind a `$ref` may serve other fields too, and is left as it is.
 */
export function mapSchema(
  tree: Tree,
  owner: FieldNode,
  whole: unknown,
  keyFor: (key: string, fields: readonly FieldNode[]) => string,
): unknown {
  const into = (nodes: readonly FieldNode[], step: string | null): FieldNode[] =>
    nodes.flatMap((node) => new Scope(tree, node, true).resolve(['$value', step])[1] ?? []);
  const walk = (schema: unknown, nodes: readonly FieldNode[]): unknown => {
    if (Array.isArray(schema)) return schema.map((it) => walk(it, nodes));
    if (!isObject(schema) || !nodes.length) return schema;
    const named = (key: unknown): unknown =>
      typeof key === 'string' ? keyFor(key, into(nodes, key)) : key;
    const part = (word: string, value: unknown): unknown => {
      if (SAME_VALUE.test(word)) return walk(value, nodes);
      if (EACH_ROW.test(word)) return walk(value, into(nodes, null));
      if (word === 'required' && Array.isArray(value)) return value.map(named);
      if (!BY_KEY.test(word) || !isObject(value)) return value;
      return mapEntries(value, (key, it) => {
        if (word === 'properties') return [named(key), walk(it, into(nodes, key))];
        return [named(key), Array.isArray(it) ? listOf(it).map(named) : walk(it, nodes)];
      });
    };
    return mapEntries(schema, (word, value) => [word, part(word, value)]);
  };
  const root = owner.role === 'form' ? owner.json['root'] : undefined;
  return walk(whole, typeof root === 'string' ? into([owner], root) : [owner]);
}

function mapEntries(json: JsonObject, map: (key: string, value: unknown) => unknown[]): JsonObject {
  return Object.fromEntries(entriesOf(json).map(([key, value]) => map(key, value))) as JsonObject;
}
