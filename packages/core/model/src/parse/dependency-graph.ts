import type { Expression, Reference } from '../expression/expression';
import type { FieldModel } from '../models/field-model';
import { GroupModel, type Member } from '../models/group-model';
import { quote } from './problem';
import type { ProblemList } from './problem-list';
import type { Scopes } from './scopes';

/**
 * What can be asked of a field: whether its own rules leave it in (`rule`), its `value`, whether
 * nothing is filled in below it (`blank`), and its `faults`.
 */
export type Aspect = 'rule' | 'value' | 'blank' | 'faults';

export interface Node {
  readonly aspect: Aspect;
  readonly model: FieldModel;
  edges?: readonly Edge[];
}

/** How an edge crosses a recursive ref. Always going one way, it ends when the data does. */
interface Crossing {
  readonly up: boolean;
  readonly down: boolean;
}

export interface Edge extends Crossing {
  readonly to: Node;
  /** The field, in the mode, whose expression makes the edge. Containment has none. */
  readonly owner?: FieldModel;
}

type Visit = (aspect: Aspect, model: FieldModel, crossing: Crossing) => void;

const LEVEL: Crossing = { up: false, down: false };

/** Which parts of a form read which others. It mirrors what `read-field.ts` does at run time. */
export class DependencyGraph {
  private readonly nodes: Record<Aspect, Map<FieldModel, Node>> = {
    rule: new Map(),
    value: new Map(),
    blank: new Map(),
    faults: new Map(),
  };

  constructor(
    private readonly scopes: Scopes,
    private readonly problems: ProblemList,
    private readonly brokenKeys: ReadonlySet<unknown>,
  ) {}

  node(aspect: Aspect, model: FieldModel): Node {
    let node = this.nodes[aspect].get(model);
    if (!node) this.nodes[aspect].set(model, (node = { aspect, model }));
    return node;
  }

  edges(node: Node): readonly Edge[] {
    if (node.edges) return node.edges;
    const { aspect, model } = node;
    const edges: Edge[] = [];
    const link =
      (owner?: FieldModel): Visit =>
      (kind, target, crossing) =>
        edges.push({ to: this.node(kind, target), owner, ...crossing });

    for (const variant of model.variants()) {
      for (const expression of variant.expressionsFor(aspect)) {
        this.follow(model, expression, link(variant));
      }
    }
    if (aspect === 'faults') link()('value', model, LEVEL);
    for (const child of aspect === 'rule' ? [] : model.children) {
      const crossing = { up: false, down: child.recursive };
      link()('rule', child, crossing);
      link()(aspect, child, crossing);
    }
    return (node.edges = edges);
  }

  /** Visits all that an expression reads, and reports the names in it that match nothing. */
  follow(model: FieldModel, expression: Expression, visit: Visit): void {
    for (const reference of expression.compiled.references) {
      const trail = new Trail(reference, visit);
      this.start(model, expression, trail);
      if (trail.miss && !trail.arrived) {
        const { name, group } = trail.miss;
        const fault = `In ${quote(expression.source)}: ${quote(name)} is not a field there.`;
        const remedy = this.problems.suggest(name, group.members.keys(), 'It reads as null.');
        this.problems.add('unknown-name', expression.path, fault, remedy, 'warning');
      }
    }
  }

  private start(model: FieldModel, expression: Expression, trail: Trail): void {
    const { scopes } = this;
    const { head } = trail.reference;
    if (head === '$value') return trail.walk(model, 0, LEVEL);
    if (head === '$root' || (head === '$group' && model === scopes.root)) {
      return trail.walk(scopes.root, 0, LEVEL);
    }
    if (head === '$group' || head === '$parent') {
      for (const inner of scopes.enclosing(model)) {
        for (const { group, climbed } of head === '$group'
          ? [inner]
          : scopes.enclosing(inner.group)) {
          trail.walk(group, 0, { up: climbed || inner.climbed, down: false });
        }
      }
      return;
    }
    const { found, missing } = scopes.lookup(model, expression, head);
    for (const { member, climbed } of found) trail.enter(member, 0, { up: climbed, down: false });
    if (missing && !this.brokenKeys.has(head)) {
      const otherwise = `Add the field, or put ${quote(head)} in single quotes if it is text.`;
      const remedy = this.problems.suggest(head, scopes.names(model, expression), otherwise);
      const fault = `In ${quote(expression.source)}: no field here or further out is called ${quote(head)}.`;
      this.problems.add('unknown-name', expression.path, fault, remedy);
    }
  }
}

/** Follows the members of one reference through the model. */
class Trail {
  arrived = false;
  miss?: { readonly name: string; readonly group: GroupModel };
  private walked?: Map<FieldModel, Set<string>>;

  constructor(
    readonly reference: Reference,
    private readonly visit: Visit,
  ) {}

  enter({ model, wrappers }: Member, at: number, before: Crossing): void {
    const crossing = { up: before.up, down: before.down || model.recursive };
    for (const gate of wrappers) this.visit('rule', gate, crossing);
    this.visit('rule', model, crossing);
    if (model instanceof GroupModel && model.variants().some((it) => (it as GroupModel).optional)) {
      this.visit('blank', model, crossing);
    }
    this.walk(model, at, crossing);
  }

  walk(model: FieldModel, at: number, crossing: Crossing): void {
    if (model.children.length && !this.isNew(model, `${at} ${crossing.up} ${crossing.down}`))
      return;
    const { steps, use } = this.reference;
    const step = steps[at];
    const into = (child: FieldModel, next: number): void =>
      this.enter({ model: child, wrappers: [] }, next, crossing);

    if (model.kind === 'array' && countsRows(model, this.reference, at)) {
      this.arrived = true;
      for (const item of model.children) this.visit('rule', item, crossing);
    } else if (at >= steps.length || model.kind === 'control' || at > MOST_STEPS) {
      this.arrived = true;
      this.visit(use === 'valid' ? 'faults' : 'value', model, crossing);
    } else if (model instanceof GroupModel) {
      const member = step === null ? undefined : model.members.get(String(step));
      if (member) this.enter(member, at + 1, crossing);
      else if (step === null) this.walk(model, steps.length, crossing);
      else this.miss = { name: String(step), group: model };
    } else {
      // A name on an array is a column, so it still applies to each row; a case is not a level.
      const consumes = model.kind === 'map' || (model.kind === 'array' && typeof step !== 'string');
      if (step === model.tagName) this.arrived = true;
      for (const child of model.children) into(child, consumes ? at + 1 : at);
    }
  }

  private isNew(model: FieldModel, state: string): boolean {
    const states = (this.walked ??= new Map<FieldModel, Set<string>>()).get(model) ?? new Set();
    if (states.has(state)) return false;
    this.walked.set(model, states.add(state));
    return true;
  }
}

/** Past this many members a reference counts as reading everything, which bounds the recursion. */
const MOST_STEPS = 16;

function countsRows(array: FieldModel, { steps, use }: Reference, at: number): boolean {
  if (at >= steps.length) return use === 'count';
  const [item] = array.children;
  return steps[at] === 'length' && !(item instanceof GroupModel && item.members.has('length'));
}
