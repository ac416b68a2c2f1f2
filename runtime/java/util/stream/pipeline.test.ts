import fc from "fast-check";
import { IllegalStateException } from "../../lang/IllegalStateException.js";
import { OutOfMemoryError } from "../../lang/OutOfMemoryError.js";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.js";
import { Random } from "../Random.js";
import { SplittableRandom } from "../SplittableRandom.js";
import { DoubleStream } from "./DoubleStream.js";
import { IntStream } from "./IntStream.js";
import { LongStream } from "./LongStream.js";
import { Stream } from "./Stream.js";

const SEEDED = { seed: 1 };

test("stages do what their counterparts on arrays do, at lengths that make a buffer grow", () => {
  const values = fc.array(fc.integer({ min: -99, max: 99 }), { maxLength: 200, size: "max" });
  const property = fc.property(values, fc.nat(20), fc.nat(200), (elements, skip, limit) => {
    const expected = [...new Set(elements)].slice(skip, skip + limit).sort((a, b) => a - b);
    for (const type of [IntStream, LongStream, DoubleStream]) {
      const stream = type
        .of(...elements)
        .distinct()
        .skip(skip)
        .limit(limit)
        .sorted();
      expect([...stream.toArray()].map(String)).toEqual(expected.map(String));
    }
  });
  fc.assert(property, SEEDED);
});

test("iterating draws one value for each step, and uses the stream up", () => {
  const random = new Random(1);
  const twin = new Random(1);
  const stream = random.ints();
  const [first, second] = stream;
  expect([first, second, random.nextInt()]).toEqual([twin.nextInt(), twin.nextInt(), twin.nextInt()]);
  expect(() => [...stream]).toThrow(IllegalStateException);
});

test("what a function returns is taken as Java's type", () => {
  expect([...IntStream.of(65536, 7).map((x) => (x * x) / 2)]).toEqual([-2147483648, 24]);
  expect(
    `${IntStream.of(1, 2)
      .mapToLong((x) => (x === 1 ? 2n ** 60n : x))
      .sum()}`,
  ).toBe("1152921504606846978");
  expect(() =>
    IntStream.of(1)
      .map(() => undefined)
      .sum(),
  ).toThrow(TypeError);
});

test("any iterable is a source, and is read no further than is needed", () => {
  let produced = 0;
  function* naturals() {
    for (;;) yield produced++;
  }
  expect(
    Stream.from(naturals())
      .filter((x) => x % 2 === 1)
      .limit(2)
      .toArray(),
  ).toEqual([1, 3]);
  expect(produced).toBe(4);
});

test("an endless stream may be ended by a function that throws", () => {
  const stop = () => {
    throw new RangeError();
  };
  expect(() => new Random(1).ints().peek(stop).sum()).toThrow(RangeError);
});

test("an array is read when its stream is traversed", () => {
  const array = Int32Array.of(1, 2);
  const stream = IntStream.of(array);
  array[0] = 10;
  expect(stream.sum()).toBe(12);
});

test.each(["sum", "min", "max", "average", "summaryStatistics"])("%s refuses an endless stream", (terminal) => {
  const random = new Random(1);
  const streams = [
    random.ints(),
    random.longs().skip(5),
    random.doubles().distinct(),
    random.equiDoubles(0, 1, true, true),
  ];
  for (const stream of streams) expect(() => stream[terminal]()).toThrow(UnsupportedOperationException);
});

test("a skip or a count that would never end is refused", () => {
  const random = new Random(1);
  expect(() =>
    random
      .ints()
      .skip(2n ** 62n)
      .findFirst(),
  ).toThrow(UnsupportedOperationException);
  expect(() => random.ints(0, 5).distinct().count()).toThrow(UnsupportedOperationException);
});

test("what no array can hold is refused before anything is drawn", () => {
  const random = new SplittableRandom(1);
  const streams = [
    random.ints(2 ** 31),
    random.longs().distinct(),
    random.equiDoubles(0, 1, true, true).sorted(),
    random.splits(1e9),
  ];
  for (const stream of streams) expect(() => stream.toArray()).toThrow(OutOfMemoryError);
  expect(random.nextLong()).toEqual(new SplittableRandom(1).nextLong());
});
