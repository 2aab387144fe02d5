import { isBareName, writeChain, type Step } from './chains';
import { lineage, type FieldNode, type Tree } from './tree';

/** A field that an expression can read, and how it is written there. */
export interface Readable {
  readonly source: string;
  readonly node: FieldNode;
  /** Whether it gives a list of the values in all rows. */
  readonly column: boolean;
}

/** What names mean at one place in a definition. It follows the engine's rules. */
export class Scope {
  constructor(
    private readonly tree: Tree,
    private readonly node: FieldNode,
    private readonly inside: boolean,
  ) {}

  /**
   * What each step of a chain arrives at, as far as there are fields. A step can mean several, in
   * a definition with several uses or through a variant.
   */
  resolve([head, ...steps]: readonly Step[]): FieldNode[][] {
    const trail = [this.head(String(head))];
    for (const step of steps) trail.push(trail.at(-1)!.flatMap((node) => this.into(node, step)));
    return trail.filter((nodes) => nodes.length);
  }

  /** Whether a chain leads to all of these. */
  reaches(chain: readonly Step[], goal: readonly FieldNode[]): boolean {
    const arrived = this.resolve(chain)[chain.length - 1] ?? [];
    return goal.every((node) => arrived.includes(node));
  }

  /** The shortest chain that leads to a field from here, and to all that it has to mean. */
  address(target: FieldNode, goal: readonly FieldNode[] = [target]): string[] | undefined {
    const keys = lineage(target).flatMap((node) => node.key ?? []);
    for (let length = 1; length <= keys.length; length++) {
      const tail = keys.slice(0, length).reverse();
      const chains = ['$group', '$parent', '$root'].map((place) => [place, ...tail]);
      if (isBareName(tail[0])) chains.unshift(tail);
      const found = chains.find((chain) => this.reaches(chain, goal));
      if (found) return found;
    }
    return undefined;
  }

  /** Every field that has an address here, in the order of the form. */
  readable(): Readable[] {
    const around = lineage(this.node);
    return [...this.tree.nodes.values()].flatMap((node) => {
      const chain = node.key !== undefined && this.address(node);
      if (!chain) return [];
      const column = lineage(node).some((it) => it.role === 'item' && !around.includes(it));
      return [{ source: writeChain(chain), node, column }];
    });
  }

  private head(name: string): FieldNode[] {
    const { tree, node } = this;
    const groups = node.role === 'form' ? [node] : tree.enclosing(node);
    if (name === '$value') return [node];
    if (name === '$root') return [tree.root];
    if (name === '$group') return groups;
    if (name === '$parent') return groups.flatMap((group) => tree.enclosing(group));
    if (name.startsWith('$')) return [];

    const found = new Set<FieldNode>();
    const scopes = new Set(this.inside && node.kind === 'group' ? [node] : groups);
    for (const scope of scopes) {
      const member = tree.members(scope).get(name);
      if (member) found.add(member);
      else for (const outer of tree.enclosing(scope)) scopes.add(outer);
    }
    return [...found];
  }

  private into(start: FieldNode, step: Step): FieldNode[] {
    const found: FieldNode[] = [];
    const entered = new Set([start]);
    for (const node of entered) {
      const contents = this.tree.contents(node);
      const tag = this.tree.tagOf(node);
      if (tag?.key === step) found.push(tag);
      // A name on an array is a column, and a case is no level of the value.
      else if (node.kind === 'variant' || (node.kind === 'array' && typeof step === 'string')) {
        for (const inner of contents) entered.add(inner);
      } else if (node.kind === 'group') {
        const member = step !== null && this.tree.members(node).get(String(step));
        if (member) found.push(member);
      } else found.push(...contents);
    }
    return found;
  }
}
