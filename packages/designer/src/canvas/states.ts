import type { ContainerState, FieldState, VariantState } from '@formwright/core/model';
import { lineage, type FieldNode, type Tree } from '../document/tree';

/** The node that a field of the canvas's form comes from. */
export function nodeIdOf({ model }: Pick<FieldState, 'model'>): number {
  return model.json['meta'] as number;
}

export function holdsRows({ model }: FieldState): boolean {
  return model.kind === 'array' || model.kind === 'map';
}

export function choose(variant: VariantState, id: number): void {
  const at = variant.model.children.findIndex((model) => nodeIdOf({ model }) === id);
  if (at >= 0 && at !== variant.chosen()) variant.choose(at);
}

/** Each field, with an address that tells the rows and the uses of a shared block apart. */
export function* addressed(field: FieldState, scope = ''): Generator<[string, FieldState]> {
  const address = `${scope}/${nodeIdOf(field)}`;
  yield [`${address} ${field.model.type}`, field];
  const inner = field.model.json['ref'] === undefined ? scope : address;
  for (const [at, child] of field.children().entries())
    yield* addressed(child, holdsRows(field) ? `${address}[${at}]` : inner);
}

/** Finds a node's field, or the nearest around it. On the way it adds rows and chooses cases. */
export function locate(root: FieldState, tree: Tree, node: FieldNode): FieldState {
  let field = root;
  for (const { id } of wayTo(tree, node)) {
    if ((field as ContainerState).closed?.()) (field as ContainerState).open();
    if (holdsRows(field) && !field.children().length) field.insert();
    if (field.model.kind === 'variant') choose(field as VariantState, id);
    const child = field.children().find((it) => nodeIdOf(it) === id);
    if (!child) break;
    field = child;
  }
  return field;
}

/** The nodes from the form down to this one. A shared block is reached through its first use. */
function wayTo(tree: Tree, node: FieldNode): FieldNode[] {
  const way: FieldNode[] = [];
  const passed = new Set<FieldNode>();
  for (let at: FieldNode | undefined = node; at;) {
    if (at.role === 'form') return way;
    if (at.role === 'definition') {
      passed.add(at);
      at = tree.uses(at).find((use) => !lineage(use).some((it) => passed.has(it)));
    } else {
      way.unshift(at);
      at = at.parent;
    }
  }
  return [];
}
