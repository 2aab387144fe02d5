import { DefinitionError, parseForm } from '@formwright/core/model';
import fc from 'fast-check';
import { BUILT_IN_TRAITS } from '../src/document/traits';
import { Tree } from '../src/document/tree';

export const SEARCH = {
  seed: Number(process.env['FC_SEED'] ?? 20261),
  numRuns: Number(process.env['FC_RUNS'] ?? 150),
};
export { fc };

export const text = (key, more = {}) => ({ type: 'text', key, ...more });
export const group = (key, fields, more = {}) => ({ type: 'group', key, fields, ...more });
export const rows = (key, fields, more = {}) => ({
  type: 'array',
  key,
  item: { type: 'group', fields },
  ...more,
});

export const treeOf = (json, traits = BUILT_IN_TRAITS) =>
  new Tree(Array.isArray(json) ? { fields: json } : json, traits);

/** The node whose `meta` is this, or else the first with this key. */
export function find(tree, name) {
  const all = [...tree.nodes.values()];
  return all.find(({ json }) => json.meta === name) ?? all.find(({ key }) => key === name);
}

export function problemsOf(definition) {
  try {
    return parseForm(definition).warnings;
  } catch (error) {
    if (error instanceof DefinitionError) return error.problems;
    throw error;
  }
}
