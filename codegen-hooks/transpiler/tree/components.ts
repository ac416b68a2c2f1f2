/** The strongly connected component of each node, by Tarjan's algorithm, with a stack of its own for long chains. */
export function components<T>(nodes: Iterable<T>, successors: (node: T) => Iterable<T>): Map<T, T[]> {
  const found = new Map<T, T[]>();
  const numbers = new Map<T, number>();
  const open: T[] = [];
  const frames: { node: T; rest: Iterator<T>; lowest: number; height: number }[] = [];
  const enter = (node: T): void => {
    frames.push({ node, rest: successors(node)[Symbol.iterator](), lowest: numbers.size, height: open.length });
    numbers.set(node, numbers.size);
    open.push(node);
  };
  for (const root of nodes) {
    if (!numbers.has(root)) enter(root);
    while (frames.length > 0) {
      const frame = frames[frames.length - 1];
      const { done, value: next } = frame.rest.next();
      if (!done) {
        if (!numbers.has(next)) enter(next);
        else if (!found.has(next)) frame.lowest = Math.min(frame.lowest, numbers.get(next) as number);
        continue;
      }
      frames.pop();
      if (frame.lowest < (numbers.get(frame.node) as number)) {
        const caller = frames[frames.length - 1];
        caller.lowest = Math.min(caller.lowest, frame.lowest);
        continue;
      }
      const component = open.splice(frame.height);
      for (const member of component) found.set(member, component);
    }
  }
  return found;
}
