import { figure, LIMITS } from '../limits';
import type { FieldModel } from '../models/field-model';
import type { GroupModel } from '../models/group-model';
import { components, cycleThrough, isLoop, loops } from './components';
import { DependencyGraph, type Aspect, type Edge, type Node } from './dependency-graph';
import type { Parser } from './parser';
import type { ProblemList } from './problem-list';
import { Scopes } from './scopes';

/**
 * Checks every name, refuses cycles that have no meaning, and numbers those that do: fields that
 * hide or disable each other, which read each other's held input.
 */
export function checkExpressions(root: GroupModel, parser: Parser): void {
  const scopes = new Scopes(root);
  const graph = new DependencyGraph(scopes, parser.problems, parser.brokenKeys);
  const starts: Node[] = [];
  for (const model of scopes.used.filter(readsOthers)) {
    // Most expressions read only plain input, from which no cycle and no chain can go on.
    let goesOn = false;
    const visit = (_: Aspect, target: FieldModel): void => {
      goesOn ||= target.children.length > 0 || readsOthers(target);
    };
    for (const variant of model.variants()) {
      for (const expression of variant.expressions) graph.follow(model, expression, visit);
    }
    if (!goesOn) continue;
    for (const aspect of ['rule', 'value', 'faults'] as const) {
      const node = graph.node(aspect, model);
      if (ownExpression(node)) starts.push(node);
    }
  }

  const next = (node: Node): Node[] => graph.edges(node).map((edge) => edge.to);
  const chains = new Map<Node, number>();
  components(starts, next).forEach((component, id) => {
    checkChain(component, next, chains, parser.problems);
    if (!isLoop(component, next)) return;
    for (const { aspect, model } of component) {
      if (aspect === 'rule') model.ruleCycle = id;
      if (aspect === 'value') model.valueCycle = id;
    }
    checkCycle(component, graph, parser.problems);
  });
}

function readsOthers(model: FieldModel): boolean {
  return model.expressions.length > 0 || model.modes !== undefined;
}

function ownExpression({ aspect, model }: Node): FieldModel['expressions'][number] | undefined {
  return model.variants().flatMap((variant) => variant.expressionsFor(aspect))[0];
}

/** Signals update recursively, so a chain of fields cannot be longer than the stack is deep. */
function checkChain(
  component: readonly Node[],
  next: (node: Node) => Node[],
  chains: Map<Node, number>,
  problems: ProblemList,
): void {
  let before = 0;
  for (const node of component) {
    for (const target of next(node)) before = Math.max(before, chains.get(target) ?? 0);
  }
  const links = component.filter((node) => node.aspect !== 'blank' && ownExpression(node));
  const length =
    before + Math.max(links.filter((it) => it.aspect === 'value').length, Math.sign(links.length));
  for (const node of component) chains.set(node, length);
  if (before <= LIMITS.chain && length > LIMITS.chain) {
    const fault = `More than ${figure(LIMITS.chain)} fields in a row each read the one before.`;
    problems.add('limit', ownExpression(links[0])!.path, fault, 'Shorten the chain.');
  }
}

function checkCycle(
  component: readonly Node[],
  graph: DependencyGraph,
  problems: ProblemList,
): void {
  const members = new Set(component);
  const modes = new Set(component.flatMap(({ model }) => [...(model.modes?.keys() ?? [])]));
  // Only one mode is on at a time, so two fields may compute each other in different modes.
  for (const mode of [undefined, ...modes]) {
    const live = (node: Node, keep: (edge: Edge) => boolean): Edge[] =>
      graph
        .edges(node)
        .filter(({ to, owner }) => members.has(to) && (!owner || owner === node.model.inMode(mode)))
        .filter(keep);
    const computed = findCycle(component, 'value', (node) =>
      node.aspect === 'value' ? live(node, (edge) => edge.to.aspect === 'value') : [],
    );
    const judged = findCycle(component, 'faults', (node) => live(node, () => true));
    const cycle = computed ?? judged;
    if (!cycle) continue;

    const named = cycle.filter((node) => ownExpression(node));
    const names = [...named, named[0]].map(({ model }) => model.key ?? model.type).join(' -> ');
    const [fault, remedy] = computed
      ? [`Computed fields read each other: ${names}.`, 'Let the user enter one of them.']
      : [`valid() depends on its own result: ${names}.`, 'Test the value instead of its validity.'];
    problems.add('cycle', ownExpression(named[0])!.path, fault, remedy);
    return;
  }
}

/** A cycle through a node of `aspect` that does not simply run down, or up, recursive data. */
function findCycle(
  nodes: readonly Node[],
  aspect: Node['aspect'],
  edges: (node: Node) => Edge[],
): Node[] | undefined {
  const targets = (node: Node): Node[] => edges(node).map((edge) => edge.to);
  const level = (node: Node): Node[] =>
    edges(node).flatMap((edge) => (edge.up || edge.down ? [] : [edge.to]));
  const through = (loop: Node[], next: (node: Node) => Node[]): Node[] | undefined => {
    const candidates = loop.filter((node) => node.aspect === aspect);
    const start = candidates.find((node) => ownExpression(node)) ?? candidates[0];
    return start && cycleThrough(start, next);
  };

  for (const loop of loops(nodes, targets)) {
    const inside = new Set(loop);
    const within = loop.flatMap(edges).filter((edge) => inside.has(edge.to));
    const bothWays = within.some((edge) => edge.up) && within.some((edge) => edge.down);
    const next = bothWays ? targets : level;
    for (const candidate of bothWays ? [loop] : loops(loop, level)) {
      const cycle = through(candidate, next);
      if (cycle?.some((node) => ownExpression(node))) return cycle;
    }
  }
  return undefined;
}
