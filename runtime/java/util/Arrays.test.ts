import fc from "fast-check";
import { Int64Array } from "../../primitives/Int64Array.js";
import { ClassCastException } from "../lang/ClassCastException.js";
import { Double } from "../lang/Double.js";
import { Integer } from "../lang/Integer.js";
import { OutOfMemoryError } from "../lang/OutOfMemoryError.js";
import { Arrays } from "./Arrays.js";

fc.configureGlobal({ seed: 1, numRuns: 200 });

const doubles = fc.array(fc.oneof(fc.double(), fc.constantFrom(0, -0, NaN)), { maxLength: 60, size: "max" });
const longsOf = (bits) => fc.array(fc.bigInt(-(1n << bits), (1n << bits) - 1n), { maxLength: 400, size: "max" });
const toBigInts = (array) => [...array].map((value) => value.toBigInt());

test("a range of longs sorts as bigints do, whichever of their bytes vary", () => {
  fc.assert(
    fc.property(fc.constantFrom(3n, 20n, 33n, 63n).chain(longsOf), fc.nat(5), (values, margin) => {
      const from = Math.min(margin, values.length);
      const to = Math.max(from, values.length - margin);
      const array = Int64Array.from(values);
      Arrays.sort(array, from, to);
      const expected = BigInt64Array.from(values);
      expected.subarray(from, to).sort();
      expect(toBigInts(array)).toEqual([...expected]);
    }),
  );
});

test("doubles sort, print and hash as their boxes do, and a search finds each", () => {
  fc.assert(
    fc.property(doubles, (values) => {
      const array = Float64Array.from(values);
      const boxes = values.map((value) => Double.valueOf(value));
      Arrays.sort(array);
      Arrays.sort(boxes);
      expect(Arrays.toString(array)).toBe(Arrays.toString(boxes));
      expect(Arrays.hashCode(array)).toBe(Arrays.asList(boxes).hashCode());
      for (const value of values) expect(array[Arrays.binarySearch(array, value)]).toBe(value);
    }),
  );
});

const records = fc
  .array(fc.nat(9), { maxLength: 200, size: "max" })
  .map((keys) => keys.map((key, position) => ({ key, position })));

test("equal objects keep their order", () => {
  fc.assert(
    fc.property(records, (array) => {
      const expected = [...array].sort((a, b) => a.key - b.key || a.position - b.position);
      Arrays.sort(array, (a, b) => a.key - b.key);
      expect(array).toEqual(expected);
    }),
  );
});

test("a comparator that throws loses no element", () => {
  fc.assert(
    fc.property(records, fc.nat(), (array, pick) => {
      fc.pre(array.length > 1);
      const original = [...array];
      let calls = 0;
      Arrays.sort([...array], (a, b) => (calls++, a.key - b.key));
      let left = pick % calls;
      const failing = (a, b) => {
        if (left-- === 0) throw new RangeError("stop");
        return a.key - b.key;
      };
      expect(() => Arrays.sort(array, failing)).toThrow("stop");
      expect(array.sort((a, b) => a.position - b.position)).toEqual(original);
    }),
  );
});

test("a class of the user's sorts by its compareTo, and is refused without one", () => {
  class Version {
    constructor(readonly number) {}
    compareTo(other) {
      return this.number - other.number;
    }
  }
  class Beta extends Version {}
  const versions = [new Version(3), new Beta(1), new Version(2)];
  Arrays.sort(versions);
  expect(versions.map(({ number }) => number)).toEqual([1, 2, 3]);
  expect(() => Arrays.sort([{}, {}])).toThrow(ClassCastException);
});

test("an array inside itself prints as an ellipsis", () => {
  const array = [Int32Array.of(1), null];
  array[1] = array;
  expect(Arrays.deepToString(array)).toBe("[[1], [...]]");
});

test("toString shows a nested array by its class and identity", () => {
  const inner = Float64Array.of(1);
  expect(Arrays.toString([inner, inner])).toMatch(/^\[(\[D@[0-9a-f]+), \1\]$/);
});

test("a key is narrowed to the array's type", () => {
  expect(Arrays.binarySearch(Float32Array.of(0, 0.1), 0.1)).toBe(1);
  expect(Arrays.binarySearch(Int32Array.of(-1, 0), -0)).toBe(1);
  expect(Arrays.binarySearch(Int64Array.of(4, 5), 5n)).toBe(1);
});

test.each([
  ["toString", () => Arrays.toString([1, 2])],
  ["deepToString", () => Arrays.deepToString([[1], [2]])],
  ["hashCode", () => Arrays.hashCode([1, 2])],
  ["equals", () => Arrays.equals([1], [1])],
  ["compare", () => Arrays.compare([1], [1])],
  ["mismatch", () => Arrays.mismatch([1], [1])],
  ["sort", () => Arrays.sort([2, 1])],
  ["binarySearch", () => Arrays.binarySearch([1], 1)],
  ["copyOf", () => Arrays.copyOf([1], 2)],
  ["stream", () => Arrays.stream([1.5])],
  ["asList", () => Arrays.asList(1, 2).toString()],
])("%s refuses bare numbers, whose Java type is unknown", (_, call) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(/Float64Array/);
});

test.each([
  [() => Arrays.equals(Int32Array.of(1), Float64Array.of(1)), /int\[\] and double\[\]/],
  [() => Arrays.sort(Uint8Array.of(1, 0)), /byte\[\] is an Int8Array/],
  [() => Arrays.toString(Uint8Array.of(7)), /byte\[\] is an Int8Array/],
  [() => Arrays.sort(Int32Array.of(1, 2), (a, b) => b - a), /no such Arrays.sort for int/],
  [() => Arrays.compareUnsigned(Float64Array.of(1), Float64Array.of(2)), /compareUnsigned for double/],
  [() => Arrays.hashCode(Uint32Array.of(1)), /Uint32Array\] is no Java array/],
  [() => Arrays.sort(Int32Array.of(2, 1), 1), /both its ends/],
])("a call that javac would refuse says why (%#)", (call, message) => {
  expect(call).toThrow(message);
});

test("an array of objects too long for the engine is an OutOfMemoryError", () => {
  expect(() => Arrays.copyOf([Integer.valueOf(1)], 2_000_000_000)).toThrow(OutOfMemoryError);
});

test("a hand-written class with a Java name sorts by its compareTo, unless it lists interfaces without Comparable", () => {
  class Money {
    static className = "shop.Money";
    constructor(public cents) {}
    compareTo(other) {
      return this.cents - other.cents;
    }
  }
  class Listed extends Money {
    static interfaces = [];
  }
  const prices = [new Money(2), new Money(1)];
  Arrays.sort(prices);
  expect(prices.map(({ cents }) => cents)).toEqual([1, 2]);
  expect(() => Arrays.sort([new Listed(2), new Listed(1)])).toThrow("cannot be cast to class java.lang.Comparable");
});
