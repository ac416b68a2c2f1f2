import fc from "fast-check";
import { Enum } from "../lang/Enum.js";
import { Integer } from "../lang/Integer.js";
import { Long } from "../lang/Long.js";
import { Int64 } from "../../primitives/Int64.js";
import { ArrayDeque } from "./ArrayDeque.js";
import { ArrayList } from "./ArrayList.js";
import { Collection } from "./Collection.js";
import { sort } from "./Collections.js";
import { comparing } from "./Comparator.js";
import { ConcurrentHashMap } from "./concurrent/ConcurrentHashMap.js";
import { EnumMap } from "./EnumMap.js";
import { allOf } from "./EnumSet.js";
import { HashMap } from "./HashMap.js";
import { HashSet } from "./HashSet.js";
import { Hashtable } from "./Hashtable.js";
import { LinkedHashMap } from "./LinkedHashMap.js";
import { LinkedList } from "./LinkedList.js";
import { List } from "./List.js";
import { JavaMap } from "./Map.js";
import { PriorityQueue } from "./PriorityQueue.js";
import { JavaSet } from "./Set.js";
import { TreeMap, withoutOrder } from "./TreeMap.js";
import { WeakHashMap } from "./WeakHashMap.js";

fc.configureGlobal({ seed: 1, numRuns: 40 });

const box = (n) => Integer.valueOf(n);
const changes = fc.array(fc.tuple(fc.nat(3), fc.nat(150)), { minLength: 100, maxLength: 500 });

/** All of one hash, and with no order of their own. */
class Clash {
  constructor(n) {
    this.n = n;
  }
  hashCode() {
    return 7;
  }
  equals(other) {
    return other.n === this.n;
  }
}

const KEYS = { longs: (n) => Long.valueOf(Int64.from(BigInt(n) * 0x100000001n)), clashes: (n) => new Clash(n) };

test.each([HashMap, LinkedHashMap, Hashtable, WeakHashMap, ConcurrentHashMap])(
  "%p loses no key when all have one hash",
  (type) => {
    fc.assert(
      fc.property(changes, fc.constantFrom(KEYS.longs, KEYS.clashes), (steps, keyOf) => {
        const [map, model] = [new type(), new Map()];
        const answers = steps.map(([kind, n], step) => (kind === 0 ? map.remove(keyOf(n)) : map.put(keyOf(n), step)));
        const expected = steps.map(([kind, n], step) => {
          const old = model.get(n) ?? null;
          if (kind === 0) model.delete(n);
          else model.set(n, step);
          return old;
        });
        expect(answers).toEqual(expected);
        expect(new Set(map.values())).toEqual(new Set(model.values()));
      }),
    );
  },
);

test("a tree stays sorted and shallow", () => {
  fc.assert(
    fc.property(changes, (steps) => {
      let comparisons = 0;
      const map = new TreeMap((a, b) => (comparisons++, a - b));
      for (const [kind, n] of steps) void (kind === 0 ? map.remove(n) : map.put(n, n));
      const keys = [...map.keySet()];
      expect(keys).toEqual([...new Set(keys)].sort((a, b) => a - b));
      const depths = keys.map((key) => ((comparisons = 0), map.get(key), comparisons));
      expect(Math.max(...depths)).toBeLessThanOrEqual(2 * Math.log2(keys.length + 1));
    }),
  );
});

test("a priority queue drains in order, and takes bare numbers with a function", () => {
  fc.assert(
    fc.property(fc.array(fc.integer()), (numbers) => {
      const queue = new PriorityQueue((a, b) => a - b);
      queue.addAll(numbers);
      expect(numbers.map(() => queue.poll())).toEqual([...numbers].sort((a, b) => a - b));
    }),
  );
});

test("maps take and give pairs, as JavaScript's do", () => {
  const map = new LinkedHashMap(new Map(Object.entries({ b: "1", a: "2" })));
  expect([...new Map(map)]).toEqual(Object.entries({ b: "1", a: "2" }));
  expect(JSON.stringify(map)).toBe('{"b":"1","a":"2"}');
  expect(() => new HashMap().put(1, "a")).toThrow("box it");
});

test("instanceof knows the interfaces", () => {
  const faces = (value) => [Collection, List, JavaSet, JavaMap].map((face) => value instanceof face);
  expect(faces(new LinkedList())).toEqual([true, true, false, false]);
  expect(faces(new HashMap().keySet())).toEqual([true, false, true, false]);
  expect(faces(new TreeMap())).toEqual([false, false, false, true]);
  expect(faces(new ArrayDeque())).toEqual([true, false, false, false]);
});

test.each([ArrayList, LinkedList, HashSet, ArrayDeque])("a clone of a subclass of %p keeps its class", (type) => {
  class Tagged extends type {
    tag = "kept";
  }
  const original = new Tagged(["a"]);
  const copy = original.clone();
  copy.add("b");
  expect([copy.constructor, copy.tag, `${copy}`, `${original}`]).toEqual([Tagged, "kept", "[a, b]", "[a]"]);
});

test("a class that implements List without extending it works as one", () => {
  const store = new ArrayList(["b", "c", "a"]);
  class Translated {
    static interfaces = ["java.util.List", "java.util.Collection", "java.lang.Iterable"];
    sort(order) {
      List.prototype.sort.call(this, order);
    }
  }
  for (const name of ["size", "iterator", "listIterator", "toArray"])
    Translated.prototype[name] = store[name].bind(store);
  const list = new Translated();
  sort(list, { compare: (a, b) => (a < b ? -1 : 1) });
  expect(new LinkedList(["a", "b", "c"]).equals(list)).toBe(true);
  expect(`${new HashSet(list)}`).toBe("[a, b, c]");
});

test("a subclass of List may define insert and removeAt in place of the overloads", () => {
  const items = [];
  class Own extends List {
    size = () => items.length;
    insert = (index, element) => void items.splice(index, 0, element);
    removeAt = (index) => items.splice(index, 1)[0];
  }
  const list = new Own();
  list.add("a");
  list.addFirst("b");
  expect([list.removeLast(), items]).toEqual(["a", ["b"]]);
});

test("a copy of a sorted map has its comparator, unless Java would see a plain Map", () => {
  const map = new TreeMap(comparing((key) => box(-key.length)));
  map.putAll(Object.entries({ a: "1", bb: "2" }));
  expect([new TreeMap(map).firstKey(), new TreeMap(withoutOrder(map)).firstKey()]).toEqual(["bb", "a"]);
});

test("an enum's JavaScript class stands for its Class", () => {
  class Side extends Enum {
    static values = () => [...SIDES];
  }
  const SIDES = [new Side("LEFT", 0), new Side("RIGHT", 1)];
  const map = new EnumMap(Side);
  for (const side of [...allOf(Side)].reverse()) map.put(side, box(side.ordinal()));
  expect(`${map}`).toBe("{LEFT=0, RIGHT=1}");
});
