import { inspect } from "node:util";
import fc from "fast-check";
import Long from "long";
import { fromLong, toLong } from "../interop/long.js";
import { ArithmeticException } from "../java/lang/ArithmeticException.js";
import { NumberFormatException } from "../java/lang/NumberFormatException.js";
import { Int64 } from "./Int64.js";
import { Int64Array } from "./Int64Array.js";
import { divideUnsignedWords, remainderUnsignedWords } from "./wordDivision.js";
import { lastHigh } from "./words.js";
import { unsignedWordsToString } from "./wordText.js";

const wrap = (value) => BigInt.asIntN(64, value);
const unsigned = (value) => BigInt.asUintN(64, value);
const longs = fc
  .tuple(fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }), fc.nat(63))
  .map(([bits, drop]) => bits >> BigInt(drop));
const divisors = longs.filter((value) => value !== 0n);
const holds = (...args) => fc.assert(fc.property(...args), { seed: 64, numRuns: 3000 });

test.each([
  ["add", (a, b) => a + b],
  ["subtract", (a, b) => a - b],
  ["multiply", (a, b) => a * b],
  ["divide", (a, b) => a / b],
  ["remainder", (a, b) => a % b],
  ["xor", (a, b) => a ^ b],
])("%s agrees with bigint arithmetic modulo 2^64", (name, exact) => {
  holds(longs, divisors, (a, b) => Int64.from(a)[name](Int64.from(b)).toBigInt() === wrap(exact(a, b)));
});

test("division is right next to a multiple of the divisor, signed and unsigned", () => {
  holds(longs, divisors, fc.bigInt({ min: -1n, max: 1n }), (near, b, step) => {
    const a = wrap((near / b) * b + step);
    const [x, y] = [Int64.from(a), Int64.from(b)];
    const words = (divide) => unsigned(new Int64(divide(x.low, x.high, y.low, y.high), lastHigh()).toBigInt());
    return (
      x.divide(y).toBigInt() === wrap(a / b) &&
      x.remainder(y).toBigInt() === a % b &&
      words(divideUnsignedWords) === unsigned(a) / unsigned(b) &&
      words(remainderUnsignedWords) === unsigned(a) % unsigned(b)
    );
  });
});

test("shifts use the low six bits of their count", () => {
  holds(longs, fc.integer(), (a, count) => {
    const [x, by] = [Int64.from(a), BigInt(count & 63)];
    return (
      x.shiftLeft(count).toBigInt() === wrap(a << by) &&
      x.shiftRight(count).toBigInt() === a >> by &&
      x.shiftRightUnsigned(count).toBigInt() === wrap(unsigned(a) >> by)
    );
  });
});

test("text round-trips, also next to a multiple of 10^9", () => {
  holds(longs, fc.integer({ min: -1, max: 2 }), (near, step) => {
    const a = step === 2 ? near : wrap((near / 1_000_000_000n) * 1_000_000_000n + BigInt(step));
    const x = Int64.from(a);
    return (
      `${x}` === `${a}` && Int64.from(`${a}`).equals(x) && unsignedWordsToString(x.low, x.high) === `${unsigned(a)}`
    );
  });
});

test("compareTo orders as bigint does", () => {
  holds(longs, longs, (a, b) => Object.is(Int64.from(a).compareTo(Int64.from(b)), a < b ? -1 : a > b ? 1 : 0));
});

test("dividing by zero throws ArithmeticException", () => {
  expect(() => Int64.ONE.divide(Int64.ZERO)).toThrow(ArithmeticException);
  expect(() => Int64.MIN_VALUE.remainder(Int64.ZERO)).toThrow("/ by zero");
});

test("from takes unsigned patterns as bigint or hex, and refuses what would lose bits", () => {
  expect(Int64.from(0xffffffffffffffffn)).toEqual(new Int64(-1, -1));
  expect(Int64.from("0x8000000000000000")).toEqual(Int64.MIN_VALUE);
  expect(Int64.from({ low: 0xffffffff, high: 0 }).toDouble()).toBe(0xffffffff);
  for (const value of [1.5, NaN, 2 ** 63, 2n ** 64n, -(2n ** 63n) - 1n])
    expect(() => Int64.from(value)).toThrow(RangeError);
  for (const text of ["", " 1", "1.0", "9223372036854775808", "-9223372036854775809", "18446744073709551617"]) {
    expect(() => Int64.from(text)).toThrow(NumberFormatException);
  }
  for (const value of [null, undefined, {}, { low: 0.5, high: 0 }, true])
    expect(() => Int64.from(value)).toThrow(TypeError);
});

test("JavaScript's operators throw, while a console, JSON and templates show the digits", () => {
  const big = Int64.MAX_VALUE;
  expect(() => big + big).toThrow(TypeError);
  expect(() => big < Int64.ONE).toThrow(TypeError);
  expect([inspect(big), JSON.stringify({ big })]).toEqual([`${2n ** 63n - 1n}L`, `{"big":"${2n ** 63n - 1n}"}`]);
});

test("values of the long package pass in unconverted, and convert both ways", () => {
  holds(longs, longs, (a, b) => {
    const sum = Int64.from(a).add(Long.fromBigInt(b));
    return toLong(sum).toBigInt() === wrap(a + b) && fromLong(toLong(sum, true)).equals(sum);
  });
});

test("a long[] is one flat buffer, with Java's checks", () => {
  const array = Int64Array.of(1, -2n, "3");
  expect([...array.words]).toEqual([1, 0, -2, -1, 3, 0]);
  expect(() => array.get(3)).toThrow("Index 3 out of bounds for length 3");
  expect(() => array.set(-1, Int64.ONE)).toThrow("Index -1 out of bounds for length 3");
  expect(() => new Int64Array(-1)).toThrow("-1");
});
