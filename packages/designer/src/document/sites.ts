import type { Path } from '@formwright/core/model';
import { findChains, findChainsInText, type Link } from './chains';
import { entriesOf, getIn, listOf } from './json';
import type { Reading } from './traits';
import type { FieldNode, Tree } from './tree';

/** A string in a field's own JSON that can name other fields. */
export interface Site {
  /** From the field. */
  readonly path: Path;
  readonly source: string;
  /** Whether the field's own children are looked at first. */
  readonly inside: boolean;
  readonly chains: readonly (readonly Link[])[];
}

const as = (reading: Reading, names: string): [string, Reading][] =>
  names.split(' ').map((name) => [name, reading]);

/** How the properties of the format are read. Dots lead into objects. */
export const READINGS: ReadonlyMap<string, Reading> = new Map([
  ...as('text', 'label hint help placeholder prefix suffix text addLabel title description'),
  ...as('text', 'submit.label submit.success.message submit.failure.message'),
  ...as('condition', 'visible disabled readonly required requiredTrue'),
  ...as('condition', 'unchecked.required unchecked.requiredTrue'),
  ...as('expression', 'computed'),
]);

const URLS = as(
  'text',
  'options.url upload.url submit.url submit.success.redirect submit.failure.redirect',
);
const FIXED = [...READINGS, ...URLS].map(([name, it]) => [name.split('.'), it] as const);

/** Whether the expressions of a node itself start among its children, as those of a row do. */
export function startsInside(tree: Tree, node: FieldNode): boolean {
  const isRow = ({ role }: FieldNode): boolean => role === 'item' || role === 'case';
  return isRow(node) || (node.role === 'definition' && tree.uses(node).some(isRow));
}

export function sitesOf(tree: Tree, node: FieldNode): Site[] {
  const sites = new Map<string, Site>();
  const inRow = startsInside(tree, node);
  const custom = tree.traits.get(node.merged['type'] as string)?.readings ?? [];
  const names = (path: Path): Path[] => {
    const value = getIn(node.json, path);
    return [...listOf(value).entries(), ...entriesOf(value)].map(([step]) => [...path, step]);
  };
  const add = (path: Path, reading: Reading, inside = inRow): void => {
    const source = getIn(node.json, path);
    if (typeof source === 'string') {
      const chains = reading === 'text' ? findChainsInText(source) : findChains(source);
      if (chains.length) sites.set(JSON.stringify(path), { path, source, inside, chains });
    } else if (source && reading === 'text') {
      for (const locale of names(path)) add(locale, reading, inside);
    }
  };
  const addOptions = (path: Path): void => {
    for (const option of Array.isArray(getIn(node.json, path)) ? names(path) : []) {
      add([...option, 'label'], 'text');
      add([...option, 'group'], 'text');
      addOptions([...option, 'children']);
    }
  };

  for (const layer of [[], ...names(['modes'])]) {
    for (const [path, reading] of FIXED) add([...layer, ...path], reading);
    for (const [name, reading] of custom) add([...layer, name], reading);
    addOptions([...layer, 'options']);
    for (const param of names([...layer, 'options', 'params'])) add(param, 'expression');
    for (const message of names([...layer, 'messages'])) add(message, 'text', true);
    for (const rule of names([...layer, 'validators'])) {
      const tests = getIn(node.json, [...rule, 'type']) === 'expression';
      if (tests) add([...rule, 'value'], 'expression', true);
      add([...rule, 'when'], 'condition', true);
      add([...rule, 'message'], 'text', true);
      for (const param of names([...rule, 'params'])) add(param, 'expression', true);
    }
  }
  return [...sites.values()];
}
