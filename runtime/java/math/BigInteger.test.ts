import fc from "fast-check";
import { inspect } from "node:util";
import { Int64 } from "../../primitives/Int64.js";
import { BigInteger, ONE, TEN, valueOf, ZERO } from "./BigInteger.js";

const check = (property, numRuns = 300) => fc.assert(property, { seed: 1, numRuns });
const upTo = (bits) => fc.bigInt(-(1n << BigInt(bits)), 1n << BigInt(bits));
const integers = fc.oneof(upTo(8), upTo(64), upTo(300), upTo(3000));
const abs = (x) => (x < 0n ? -x : x);
const big = (x) => new BigInteger(x);

test("text in any radix reads back, however long", () => {
  check(
    fc.property(fc.oneof(integers, upTo(30_000)), fc.integer({ min: 2, max: 36 }), (x, radix) => {
      expect(new BigInteger(x.toString(radix), radix).toBigInt()).toBe(x);
    }),
    150,
  );
});

test("bytes read back, signed or unsigned, and are as few as possible", () => {
  check(
    fc.property(integers, (x) => {
      const bytes = big(x).toByteArray();
      expect(new BigInteger(bytes).toBigInt()).toBe(x);
      expect(new BigInteger(Uint8Array.from(bytes)).toBigInt()).toBe(x);
      expect(BigInt.asIntN(8 * bytes.length - 8, x) === x).toBe(x === 0n);
    }),
  );
});

test("bitLength is right on both sides of every power of two", () => {
  for (const bits of [...Array(1100).keys(), 32767, 32768, 32769, 65536, 2_000_000]) {
    const power = 1n << BigInt(bits);
    const lengths = [power - 1n, power, -power, -power - 1n].map((x) => big(x).bitLength());
    expect(lengths).toEqual([bits, bits + 1, bits, bits + 1]);
  }
});

test("sqrt is the largest root that fits, also beside a square", () => {
  check(
    fc.property(integers, fc.bigInt(-1n, 1n), fc.boolean(), (x, nudge, squared) => {
      const n = abs((squared ? x * x : x) + nudge);
      const root = big(n).sqrt().toBigInt();
      expect(root * root <= n && n < (root + 1n) ** 2n).toBe(true);
    }),
  );
});

test("gcd agrees with plain Euclid, and an inverse exists just when it is 1", () => {
  check(
    fc.property(integers, integers, fc.oneof(fc.constant(1n), upTo(100)), (x, y, factor) => {
      const [value, modulus] = [x * factor, abs(y * factor) + 2n * abs(factor) || 2n];
      let [a, b] = [abs(value), modulus];
      while (b !== 0n) [a, b] = [b, a % b];
      expect(big(value).gcd(big(modulus)).toBigInt()).toBe(a);
      const invert = () => big(value).modInverse(big(modulus)).toBigInt();
      if (a === 1n) expect((invert() * value - 1n) % modulus).toBe(0n);
      else expect(invert).toThrow("BigInteger not invertible.");
    }),
  );
});

test("isProbablePrime agrees with a sieve", () => {
  const composite = new Uint8Array(30_000).fill(1, 0, 2);
  const wrong = [];
  for (let n = 0; n < composite.length; n++) {
    if (!composite[n]) for (let multiple = n * n; multiple < composite.length; multiple += n) composite[multiple] = 1;
    if (valueOf(n).isProbablePrime(1) === Boolean(composite[n])) wrong.push(n);
  }
  expect(wrong).toEqual([]);
});

test("valueOf takes a long, a whole number or a bigint, and shares the constants", () => {
  expect(valueOf(Int64.MIN_VALUE).toBigInt()).toBe(-(2n ** 63n));
  expect(valueOf(2 ** 60).toBigInt()).toBe(2n ** 60n);
  expect(valueOf(2n ** 63n).toBigInt()).toBe(2n ** 63n);
  expect(valueOf(-0)).toBe(ZERO);
  expect(valueOf(Int64.ONE)).toBe(BigInteger.ONE);
  expect(() => valueOf(1.5)).toThrow("1.5 is no long");
  expect(() => new BigInteger(5)).toThrow("use BigInteger.valueOf()");
});

test("JavaScript's operators throw, and its ways of printing work", () => {
  expect(() => ONE < TEN).toThrow(TypeError);
  expect(() => ONE + TEN).toThrow(TypeError);
  expect([`${TEN}`, JSON.stringify(TEN), inspect(TEN)]).toEqual(["10", '"10"', "BigInteger(10)"]);
});
