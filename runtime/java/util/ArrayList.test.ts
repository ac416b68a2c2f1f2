import fc from "fast-check";
import { Boolean as JavaBoolean } from "../lang/Boolean.js";
import { Integer } from "../lang/Integer.js";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.js";
import { ArrayList } from "./ArrayList.js";
import { asList } from "./Arrays.js";
import { max, min, reverseOrder } from "./Collections.js";
import { ConcurrentModificationException } from "./ConcurrentModificationException.js";

fc.configureGlobal({ seed: 1, numRuns: 200 });

const boxes = (values) => values.map((value) => Integer.valueOf(value));
const unboxed = (list) => [...list].map((box) => box.intValue());
const isEven = (box) => box.intValue() % 2 === 0;
const negated = (box) => Integer.valueOf(-box.intValue() | 0);

test("removeIf, replaceAll and forEach on a view of a view reach just its part of the list", () => {
  const part = fc.array(fc.integer({ min: 1, max: 99 }));
  fc.assert(
    fc.property(part, part, part, (before, inside, after) => {
      const list = new ArrayList(boxes([...before, ...inside, ...after]));
      const outer = list.subList(before.length, list.size());
      const view = outer.subList(0, inside.length);
      const kept = inside.filter((value) => value % 2 === 1).map((value) => -value);
      expect(view.removeIf(isEven)).toBe(kept.length < inside.length);
      view.replaceAll(negated);
      const seen = [];
      view.forEach((box) => seen.push(box));
      expect(unboxed(seen)).toEqual(kept);
      expect(unboxed(outer)).toEqual([...kept, ...after]);
      expect(unboxed(list)).toEqual([...before, ...kept, ...after]);
    }),
  );
});

test("a list of fixed size can replace its elements but not remove them", () => {
  const array = boxes([1, 2]);
  asList(array).replaceAll(negated);
  expect(unboxed(array)).toEqual([-1, -2]);
  expect(() => asList(array).removeIf(isEven)).toThrow(UnsupportedOperationException);
});

test.each(["forEach", "removeIf", "replaceAll", "sort"])("%s fails if its function adds to the list", (method) => {
  const list = new ArrayList(boxes([1, 2]));
  expect(() => list[method](() => list.add(null))).toThrow(ConcurrentModificationException);
});

test("a for-of loop fails once the list grows", () => {
  const list = new ArrayList(boxes([1, 2]));
  expect(() => {
    for (const box of list) list.add(box);
  }).toThrow(ConcurrentModificationException);
  expect(list.size()).toBe(3);
});

test("forEachRemaining takes what is left of an iterator", () => {
  const iterator = asList("a", "b", "c").iterator();
  iterator.next();
  const rest = [];
  iterator.forEachRemaining((text) => rest.push(text));
  expect(rest).toEqual(["b", "c"]);
});

test("any iterable serves as a collection, and any function as a comparator", () => {
  const list = new ArrayList(new Set(["bb", "a", "ccc"]));
  list.removeAll(["a"].values());
  expect(JSON.stringify(list)).toBe('["bb","ccc"]');
  expect(list.toArray(() => [])).toEqual(["bb", "ccc"]);
  const byLength = (a, b) => a.length - b.length;
  expect(min(["zz", "z", "a"], byLength)).toBe("z");
  expect(max(list, reverseOrder(byLength))).toBe("bb");
});

test("a JavaScript boolean stands for a Boolean", () => {
  expect(asList(true, false).equals(asList(JavaBoolean.TRUE, JavaBoolean.FALSE))).toBe(true);
  expect(max([JavaBoolean.FALSE, true, false])).toBe(true);
});

test("a list inside itself prints as in Java", () => {
  const list = new ArrayList();
  list.add(list);
  expect(`${list}`).toBe("[(this Collection)]");
});

test("neither many elements nor deeply nested views overflow the stack", () => {
  let list = new ArrayList(["last"]);
  list.addAll(0, new Array(300_000).fill("x"));
  while (list.size() > 1) list = list.subList(1, list.size());
  list.add("more");
  expect([...list]).toEqual(["last", "more"]);
});
