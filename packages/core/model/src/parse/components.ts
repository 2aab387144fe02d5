/**
 * The strongly connected components reachable from `starts`, each after all those that it leads
 * to. This is Tarjan's algorithm with a stack of its own, as graphs can be 50,000 nodes deep.
 */
export function components<N>(starts: Iterable<N>, next: (node: N) => readonly N[]): N[][] {
  const found: N[][] = [];
  const order = new Map<N, number>();
  const open: N[] = [];
  const frames: { node: N; edges: readonly N[]; at: number; low: number; base: number }[] = [];

  const enter = (node: N): void => {
    frames.push({ node, edges: next(node), at: 0, low: order.size, base: open.length });
    order.set(node, order.size);
    open.push(node);
  };

  for (const start of starts) {
    if (!order.has(start)) enter(start);
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      if (frame.at < frame.edges.length) {
        const target = frame.edges[frame.at++];
        const seen = order.get(target);
        if (seen === undefined) enter(target);
        else frame.low = Math.min(frame.low, seen);
        continue;
      }
      frames.pop();
      if (frame.low === order.get(frame.node)) {
        const component = open.splice(frame.base);
        for (const node of component) order.set(node, Infinity);
        found.push(component);
      } else {
        const caller = frames.at(-1)!;
        caller.low = Math.min(caller.low, frame.low);
      }
    }
  }
  return found;
}

export function isLoop<N>(component: readonly N[], next: (node: N) => readonly N[]): boolean {
  return component.length > 1 || next(component[0]).includes(component[0]);
}

/** Only the components that contain a cycle. */
export function loops<N>(starts: Iterable<N>, next: (node: N) => readonly N[]): N[][] {
  return components(starts, next).filter((component) => isLoop(component, next));
}

/** A shortest way from `start` back to itself, listing `start` once. */
export function cycleThrough<N>(start: N, next: (node: N) => readonly N[]): N[] {
  const cameFrom = new Map<N, N | undefined>([[start, undefined]]);
  for (const node of cameFrom.keys()) {
    for (const target of next(node)) {
      if (target === start) {
        const way: N[] = [];
        for (let at: N | undefined = node; at !== undefined; at = cameFrom.get(at)) way.push(at);
        return way.reverse();
      }
      if (!cameFrom.has(target)) cameFrom.set(target, node);
    }
  }
  return [start];
}
