// What the four classes do with JavaScript's own values, which no recorded case can show.
import fc from "fast-check";
import { Integer } from "../../../../java/lang/Integer.js";
import { Int64 } from "../../../../primitives/Int64.js";
import { Int64Array } from "../../../../primitives/Int64Array.js";
import { Converter } from "../base/Converter.js";
import { Doubles } from "./Doubles.js";
import { Floats } from "./Floats.js";
import { Ints } from "./Ints.js";
import { Longs } from "./Longs.js";

fc.configureGlobal({ seed: 1, numRuns: 100 });

describe.each([
  ["Ints", Ints, Int32Array, fc.integer()],
  ["Longs", Longs, Int64Array, fc.bigInt(-(1n << 63n), (1n << 63n) - 1n)],
  ["Floats", Floats, Float32Array, fc.double()],
  ["Doubles", Doubles, Float64Array, fc.double()],
])("%s", (_, utilities, TypedArray, value) => {
  const values = fc.array(value, { minLength: 1 });

  test("a typed array, a JavaScript array and spread values give the same answers", () => {
    fc.assert(
      fc.property(values, (plain) => {
        const array = TypedArray.from(plain);
        const last = plain.at(-1);
        expect(utilities.join("|", plain)).toBe(utilities.join("|", array));
        expect(utilities.join("|", ...plain)).toBe(utilities.join("|", array));
        expect(utilities.max(...plain)).toEqual(utilities.max(array));
        expect(utilities.indexOf(plain, [last])).toBe(utilities.indexOf(array, last));
        expect(utilities.asList(plain).indexOf(last)).toBe(utilities.indexOf(array, last));
        expect(utilities.concat(plain)).toEqual(array);
        expect(utilities.concat(plain, array)).toEqual(TypedArray.from([...plain, ...plain]));
        expect(utilities.toArray(plain)).toEqual(array);
        expect(utilities.toArray(utilities.asList(...plain))).toEqual(array);
      }),
    );
  });

  test("a JavaScript array is rearranged in place as a typed one is", () => {
    fc.assert(
      fc.property(values, fc.integer(), (plain, distance) => {
        const array = TypedArray.from(plain);
        for (const [method, ...rest] of [["rotate", distance], ["reverse"], ["sortDescending"]]) {
          utilities[method](plain, ...rest);
          utilities[method](array, ...rest);
          expect(TypedArray.from(plain)).toEqual(array);
        }
      }),
    );
  });

  test("a typed array of another type is refused", () => {
    expect(() => utilities.max(Int16Array.of(1))).toThrow(TypedArray.name);
  });
});

test("asList is a live view of a JavaScript array too", () => {
  const array = [1, 2, 3];
  const tail = Ints.asList(array).subList(1, 3);
  tail.set(0, Integer.valueOf(7));
  array[2] = 9;
  expect(array).toEqual([1, 7, 9]);
  expect(tail.toString()).toBe("[7, 9]");
});

test.each([1.5, 2 ** 31, NaN, "1", undefined])("%p is refused as an int, before anything changes", (value) => {
  const array = [1, 2, value];
  expect(() => Ints.reverse(array)).toThrow(/type int/);
  expect(array).toEqual([1, 2, value]);
});

test("bytes may be unsigned", () => {
  fc.assert(
    fc.property(fc.integer(), fc.integer(), (low, high) => {
      const bytes = Uint8Array.from(Longs.toByteArray({ low, high }));
      expect(Longs.fromByteArray(bytes)).toEqual(new Int64(low, high));
      expect(Ints.fromByteArray([...bytes])).toBe(high);
    }),
  );
});

test("the comparator's method can be handed to JavaScript's sort", () => {
  expect([[2], [1, 5], [1]].sort(Ints.lexicographicalComparator().compare)).toEqual([[1], [1, 5], [2]]);
});

test("a converter can be made of functions, and converts any iterable lazily", () => {
  const doubling = Converter.from(
    (x) => x * 2,
    (x) => x / 2,
  );
  const source = [2, 4];
  const halves = doubling.reverse().convertAll(source);
  source.push(6);
  expect([...halves]).toEqual([1, 2, 3]);
});

test("tryParse gets through a million digits", () => {
  const digits = "1".repeat(1_000_000);
  expect(Doubles.tryParse(`${digits}x`)).toBeNull();
  expect(Doubles.tryParse(digits).doubleValue()).toBe(Infinity);
  expect(Longs.tryParse(digits)).toBeNull();
});
