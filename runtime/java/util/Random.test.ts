import fc from "fast-check";
import Long from "long";
import { Int64 } from "../../primitives/Int64.js";
import { lastHigh } from "../../primitives/words.js";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.js";
import { Random } from "./Random.js";
import { RandomGenerator } from "./random/RandomGenerator.js";
import { SplittableRandom } from "./SplittableRandom.js";

const SEEDED = { seed: 1 };
const longs = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n });

test("next follows the specified recurrence, for any count of bits", () => {
  const property = fc.property(longs, fc.array(fc.integer({ min: -70, max: 70 })), (seed, counts) => {
    const random = new Random(seed);
    let state = BigInt.asUintN(48, seed ^ 0x5deece66dn);
    for (const bits of counts) {
      state = BigInt.asUintN(48, state * 0x5deece66dn + 11n);
      expect(random.next(bits)).toBe(Number(BigInt.asIntN(32, state >> BigInt((48 - bits) & 63))));
    }
  });
  fc.assert(property, SEEDED);
});

describe.each([Random, SplittableRandom])("%p", (Generator) => {
  test("a seed means the same as a number, a bigint, an Int64 or a Long", () => {
    const property = fc.property(fc.maxSafeInteger(), (seed) => {
      const seeds = [seed, BigInt(seed), Int64.from(seed), Long.fromNumber(seed)];
      expect(new Set(seeds.map((form) => new Generator(form).nextDouble())).size).toBe(1);
    });
    fc.assert(property, SEEDED);
  });

  test("a seed that is no long is refused", () => {
    for (const seed of [0.5, NaN, 2n ** 64n]) expect(() => new Generator(seed)).toThrow(RangeError);
  });

  test("generators without a seed differ", () => {
    expect(new Set(Array.from({ length: 20 }, () => `${new Generator().nextLong()}`)).size).toBe(20);
  });

  test("nextLongWords gives the words of nextLong", () => {
    const property = fc.property(longs, (seed) => {
      expect(new Int64(new Generator(seed).nextLongWords(), lastHigh())).toEqual(new Generator(seed).nextLong());
    });
    fc.assert(property, SEEDED);
  });

  test.each([
    ["nextInt", fc.integer()],
    ["nextLong", longs],
    ["nextFloat", fc.float({ noNaN: true, noDefaultInfinity: true })],
    ["nextDouble", fc.double({ noNaN: true, noDefaultInfinity: true })],
  ])("%s stays in its range", (method, values) => {
    const property = fc.property(longs, values, values, (seed, a, b) => {
      fc.pre(a !== b);
      const [origin, bound] = a < b ? [a, b] : [b, a];
      const drawn = new Generator(seed)[method](origin, bound);
      const value = drawn instanceof Int64 ? drawn.toBigInt() : drawn;
      return value >= origin && value < bound;
    });
    fc.assert(property, SEEDED);
  });
});

test("nextLongWords calls a subclass's nextLong", () => {
  class Fixed extends Random {
    nextLong() {
      return new Int64(1, 2);
    }
  }
  expect([new Fixed().nextLongWords(), lastHigh()]).toEqual([1, 2]);
});

test("a generator that does not implement nextLong says so", () => {
  class Unfinished extends RandomGenerator {}
  expect(() => new Unfinished().nextInt()).toThrow(UnsupportedOperationException);
});
