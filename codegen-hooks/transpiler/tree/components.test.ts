import fc from "fast-check";
import { components } from "./components.js";

test("two nodes share a component exactly if each reaches the other", () => {
  const graphs = fc.array(fc.array(fc.nat(7), { maxLength: 3 }), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(graphs, (edges) => {
      const reached = edges.map((_, start) => {
        const seen = new Set([start]);
        for (const node of seen) for (const next of edges[node]) seen.add(next);
        return seen;
      });
      const found = components(edges.keys(), (node) => edges[node]);
      for (const a of edges.keys()) {
        expect([...found.get(a)].sort()).toEqual(
          [...edges.keys()].filter((b) => reached[a].has(b) && reached[b].has(a)),
        );
      }
    }),
    { seed: 1 },
  );
});

test("a long chain does not overflow the stack", () => {
  expect(components([0], (node) => [(node + 1) % 100_000]).get(0)).toHaveLength(100_000);
});
