import fc from "fast-check";
import LongPackage from "long";
import { Int64 } from "../../primitives/Int64.js";
import { Integer } from "./Integer.js";
import { Long } from "./Long.js";
import { NumberFormatException } from "./NumberFormatException.js";

const RUNS = { seed: 1, numRuns: 500 };

// Integer and Long have the same members, so one model in bigint checks both.
describe.each([
  ["Integer", Integer, 32, Number, BigInt, Integer.parseInt, Integer.parseUnsignedInt],
  ["Long", Long, 64, Int64.from, (value) => value.toBigInt(), Long.parseLong, Long.parseUnsignedLong],
])("%s", (_, Box, size, from, toBigInt, parse, parseUnsigned) => {
  const signed = (n) => BigInt.asIntN(size, n);
  const unsigned = (n) => BigInt.asUintN(size, n);
  const half = 2n ** BigInt(size - 1);
  const values = fc.tuple(fc.bigInt(-half, half - 1n), fc.bigInt(0n, BigInt(size))).map(([n, shift]) => n >> shift);
  const radixes = fc.integer({ min: 2, max: 36 });
  const bitsOf = (n) => unsigned(n).toString(2).padStart(size, "0");
  const check = (...parts) => fc.assert(fc.property(...parts), RUNS);

  test("prints and parses in every radix as bigint does", () => {
    check(values, radixes, (n, radix) => {
      const texts = [n.toString(radix), unsigned(n).toString(radix)];
      expect([Box.toString(from(n), radix), Box.toUnsignedString(from(n), radix)]).toEqual(texts);
      expect([parse(texts[0], radix), parseUnsigned(texts[1], radix)]).toEqual([from(n), from(n)]);
    });
  });

  test("refuses whatever is out of range", () => {
    check(values, radixes, (n, radix) => {
      const excess = n < 0n ? ~n : n;
      expect(() => parse((half + excess).toString(radix), radix)).toThrow(NumberFormatException);
      expect(() => parse((~half - excess).toString(radix), radix)).toThrow(NumberFormatException);
      expect(() => parseUnsigned((2n * half + excess).toString(radix), radix)).toThrow(NumberFormatException);
    });
  });

  test("reads or refuses ten million digits", () => {
    expect(parse(`-${"0".repeat(1e7)}7`)).toEqual(from(-7n));
    expect(Box.decode(`0x${"0".repeat(1e7)}f`).intValue()).toBe(15);
    expect(() => parse("7".repeat(1e7))).toThrow(NumberFormatException);
  });

  test("counts, reverses and rotates bits as their text shows", () => {
    check(values, fc.integer(), (n, distance) => {
      const bits = bitsOf(n);
      const cut = distance & (size - 1);
      expect(Box.bitCount(from(n))).toBe(bits.replaceAll("0", "").length);
      expect(Box.numberOfLeadingZeros(from(n))).toBe(/^0*/.exec(bits)[0].length);
      expect(Box.numberOfTrailingZeros(from(n))).toBe(/0*$/.exec(bits)[0].length);
      expect(bitsOf(toBigInt(Box.reverse(from(n))))).toBe([...bits].reverse().join(""));
      expect(bitsOf(toBigInt(Box.rotateLeft(from(n), distance)))).toBe(bits.slice(cut) + bits.slice(0, cut));
      expect(Box.rotateRight(Box.rotateLeft(from(n), distance), distance)).toEqual(from(n));
    });
  });

  test("compress gathers the selected bits, and expand puts them back", () => {
    check(values, values, (n, mask) => {
      const selected = [...bitsOf(n)].filter((_, i) => bitsOf(mask)[i] === "1").join("");
      const compressed = Box.compress(from(n), from(mask));
      expect(compressed).toEqual(from(signed(BigInt(`0b0${selected}`))));
      expect(Box.expand(compressed, from(mask))).toEqual(from(n & mask));
    });
  });

  test("a parser used as the callback of map says so, rather than take the index for a radix", () => {
    expect(() => ["1"].map(parse)).toThrow(TypeError);
  });
});

test("Long takes the long package's values, bigints and whole numbers, and gives back Int64s", () => {
  for (const value of [LongPackage.fromInt(5), 5n, 5, "5"])
    expect(Long.valueOf(value)).toBe(Long.valueOf(Int64.from(5)));
  expect(Long.max(LongPackage.ONE, LongPackage.ZERO)).toStrictEqual(Int64.ONE);
  expect(() => Long.valueOf(1.5)).toThrow(RangeError);
});
