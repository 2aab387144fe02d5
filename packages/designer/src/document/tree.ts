import type { FieldKind, JsonObject, Path } from '@formwright/core/model';
import { entriesOf, getIn, idOf, isObject, listOf } from './json';
import { holdsData, kindOf, type TraitsByType } from './traits';

/** The form, or one field as it is written in the definition. */
export interface FieldNode {
  readonly id: number;
  readonly json: JsonObject;
  /** The JSON, which for a ref lies over that of its target. */
  readonly merged: JsonObject;
  readonly type: string;
  readonly kind: FieldKind;
  readonly role: 'form' | 'member' | 'item' | 'case' | 'definition' | 'tag';
  /** The property that holds its value, if there is one. */
  readonly key: string | undefined;
  readonly path: Path;
  readonly parent: FieldNode | undefined;
  readonly children: readonly FieldNode[];
}

/** Where each kind of container has its children. */
export const SLOTS: Partial<Record<FieldKind, 'fields' | 'item' | 'cases'>> = {
  group: 'fields',
  layout: 'fields',
  array: 'item',
  map: 'item',
  variant: 'cases',
};

/** The node, and those around it up to the form. */
export function lineage(node: FieldNode | undefined): FieldNode[] {
  return node ? [node, ...lineage(node.parent)] : [];
}

/** The node, and all inside it. */
export function family(node: FieldNode): FieldNode[] {
  return [node, ...node.children.flatMap(family)];
}

/** The fields of a definition, whether or not it parses. */
export class Tree {
  readonly nodes = new Map<number, FieldNode>();
  readonly root: FieldNode;
  readonly definitions = new Map<string, FieldNode>();
  private readonly indexes = new Map<FieldNode, Map<string, FieldNode>>();
  private readonly tags = new Map<number, FieldNode>();
  private refs: readonly FieldNode[] | undefined;

  constructor(
    readonly doc: JsonObject,
    readonly traits: TraitsByType,
  ) {
    this.root = this.read(doc, [], 'form', undefined);
    for (const [name, json] of entriesOf(doc['definitions'])) {
      if (!isObject(json)) continue;
      this.definitions.set(name, this.read(json, ['definitions', name], 'definition', this.root));
    }
  }

  /** The tree of an edited definition. */
  of(doc: JsonObject): Tree {
    return doc === this.doc ? this : new Tree(doc, this.traits);
  }

  /** A node, or what `tagOf` gives. */
  find(id: number): FieldNode | undefined {
    return this.nodes.get(id) ?? this.tags.get(id);
  }

  /** A variant's discriminator, which expressions read as if it were a field. */
  tagOf(variant: FieldNode): FieldNode | undefined {
    if (variant.kind !== 'variant') return undefined;
    const owner = this.layers(variant).find(({ json }) => json['discriminator'] !== undefined);
    return owner && this.tags.get(-owner.id);
  }

  /** The innermost node that a path in the JSON leads into. */
  at(path: Path): FieldNode {
    const leads = (node: FieldNode): boolean => node.path.every((step, at) => step === path[at]);
    const descend = (node: FieldNode): FieldNode => {
      const child = node.children.find(leads);
      return child ? descend(child) : node;
    };
    return descend([...this.definitions.values()].find(leads) ?? this.root);
  }

  /** The refs that stand for a node in `definitions`. */
  uses(definition: FieldNode): FieldNode[] {
    this.refs ??= [...this.nodes.values()].filter((node) => node.type === 'ref');
    return this.refs.filter((node) => node.json['ref'] === definition.path[1]);
  }

  /** The children, which for a ref are those of its target. */
  contents(node: FieldNode): readonly FieldNode[] {
    const slot = SLOTS[node.kind] ?? '';
    return this.layers(node).find(({ json }) => json[slot] !== undefined)?.children ?? [];
  }

  /** The fields with a key in a group or a layout, through the layouts inside it. */
  members(group: FieldNode): ReadonlyMap<string, FieldNode> {
    let index = this.indexes.get(group);
    if (index) return index;
    this.indexes.set(group, (index = new Map<string, FieldNode>()));
    for (const child of this.contents(group)) {
      const inner = child.kind === 'layout' ? [...this.members(child).values()] : [child];
      for (const it of inner) if (it.key !== undefined && !index.has(it.key)) index.set(it.key, it);
    }
    return index;
  }

  /** The nearest group around a node: one for each place where its definition is used. */
  enclosing(start: FieldNode): FieldNode[] {
    const groups = new Set<FieldNode>();
    const climbing = new Set([start]);
    for (const node of climbing) {
      if (node.role === 'definition') for (const use of this.uses(node)) climbing.add(use);
      else if (node.parent) (node.parent.kind === 'group' ? groups : climbing).add(node.parent);
    }
    return [...groups];
  }

  /** A node, and for a ref each definition on the way to a real type. */
  private layers(node: FieldNode): FieldNode[] {
    const seen = new Set([node]);
    for (const { type, json } of seen) {
      const target = type === 'ref' && this.definitions.get(json['ref'] as string);
      if (target) seen.add(target);
    }
    return [...seen];
  }

  private read(
    json: JsonObject,
    path: Path,
    role: FieldNode['role'],
    parent: FieldNode | undefined,
  ): FieldNode {
    const merged = role === 'form' ? json : this.merge(json);
    const kind = role === 'form' ? 'group' : kindOf(merged, this.traits);
    const keyed = role === 'member' && holdsData(kind) && merged['rest'] !== true;
    const key = keyed && typeof merged['key'] === 'string' ? merged['key'] : undefined;
    const type = typeof json['type'] === 'string' && role !== 'form' ? json['type'] : '';
    const children: FieldNode[] = [];
    const node = { id: idOf(json), json, merged, type, kind, role, key, path, parent, children };
    this.nodes.set(node.id, node);
    const { discriminator } = json;
    if (kind === 'variant' && typeof discriminator === 'string') {
      const tag = { id: -node.id, kind: 'control', role: 'tag', key: discriminator } as const;
      this.tags.set(tag.id, { ...node, ...tag, parent: node, children: [] });
    }

    const add = (child: unknown, steps: Path, as: FieldNode['role']): unknown =>
      isObject(child) && children.push(this.read(child, [...path, ...steps], as, node));
    const slot = SLOTS[kind];
    if (slot === 'item') add(json[slot], [slot], 'item');
    else if (slot) {
      const named = slot === 'cases' ? entriesOf(json[slot]) : [];
      for (const [step, child] of [...listOf(json[slot]).entries(), ...named]) {
        add(child, [slot, step], slot === 'cases' ? 'case' : 'member');
      }
    }
    return node;
  }

  private merge(json: JsonObject): JsonObject {
    let merged = json;
    const layers = new Set([json]);
    for (const layer of layers) {
      const target =
        layer['type'] === 'ref' && getIn(this.doc, ['definitions', String(layer['ref'])]);
      if (!isObject(target)) break;
      merged = { ...target, ...merged, type: target['type'] };
      layers.add(target);
    }
    return merged;
  }
}
