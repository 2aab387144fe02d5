import type { JsonObject, Path } from '@formwright/core/model';
import { findChains, findChainsInText, stepsOf, type Link, type Step } from './chains';
import { entriesOf, getIn, listOf } from './json';
import type { Reading, Traits } from './traits';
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

/** The field itself, and each of its modes. */
export function layersOf(json: JsonObject): Path[] {
  return [[], ...entriesOf(json['modes']).map(([mode]) => ['modes', mode])];
}

/** The modes that any field has. */
export function modesIn(tree: Tree): string[] {
  const all = [...tree.nodes.values()].flatMap(({ json }) => entriesOf(json['modes']));
  return [...new Set(all.map(([name]) => name))];
}

/** Each entry of `validators`, in any mode. */
export function rulesOf(json: JsonObject): Path[] {
  return layersOf(json).flatMap((layer) =>
    listOf(getIn(json, [...layer, 'validators'])).map((_, at) => [...layer, 'validators', at]),
  );
}

/** The properties that name fields by their keys alone, as a validator's `path` does. */
export function keyPathsOf({ json, role, kind }: FieldNode): { path: Path; steps: Step[] }[] {
  const paths = rulesOf(json).map((rule) => [...rule, 'path']);
  if (role === 'form') paths.push(['root']);
  if (kind === 'array') paths.push(...layersOf(json).map((layer) => [...layer, 'rowKey']));
  return paths.flatMap((path) => {
    const value = getIn(json, path) ?? undefined;
    return value === undefined ? [] : [{ path, steps: ['$value', value].flat() as Step[] }];
  });
}

/** Every naming of a field in a node's own JSON. */
export function chainsOf(
  tree: Tree,
  node: FieldNode,
): { path: Path; steps: Step[]; inside: boolean }[] {
  return [
    ...sitesOf(tree, node).flatMap(({ path, chains, inside }) =>
      chains.map((chain) => ({ path, inside, steps: stepsOf(chain) })),
    ),
    ...keyPathsOf(node).map((it) => ({ ...it, inside: true })),
  ];
}

/** Most fields are the same object after an edit, and need not be searched again. */
const known = new WeakMap<JsonObject, { inRow: boolean; traits: unknown; sites: Site[] }>();

export function sitesOf(tree: Tree, node: FieldNode): readonly Site[] {
  const inRow = startsInside(tree, node);
  const traits = tree.traits.get(node.merged['type'] as string);
  let last = known.get(node.merged);
  if (last?.inRow !== inRow || last.traits !== traits)
    known.set(node.merged, (last = { inRow, traits, sites: search(node, traits, inRow) }));
  return last.sites;
}

function search(node: FieldNode, traits: Traits | undefined, inRow: boolean): Site[] {
  const sites = new Map<string, Site>();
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

  for (const layer of layersOf(node.json)) {
    for (const [path, reading] of FIXED) add([...layer, ...path], reading);
    const custom = traits?.readingsIn?.({ ...node.merged, ...(getIn(node.json, layer) as object) });
    for (const [path, reading] of custom ?? []) add([...layer, ...path], reading);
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
