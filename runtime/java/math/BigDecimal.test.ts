import fc from "fast-check";
import { inspect } from "node:util";
import { Int64 } from "../../primitives/Int64.js";
import { BigDecimal, ONE, TEN, valueOf, valueOfLong } from "./BigDecimal.js";
import { MathContext } from "./MathContext.js";
import { RoundingMode } from "./RoundingMode.js";

const check = (property) => fc.assert(property, { seed: 1, numRuns: 400 });
const upTo = (bits) => fc.bigInt(-(1n << BigInt(bits)), 1n << BigInt(bits));
// Dense around 2^53, where the unscaled value turns from a number into a bigint.
const nearBorder = fc.tuple(fc.constantFrom(2n ** 53n, -(2n ** 53n)), upTo(3)).map(([border, step]) => border + step);
const unscaled = fc.oneof(upTo(6), upTo(27), upTo(54), nearBorder, upTo(200));
const decimals = fc.tuple(unscaled, fc.integer({ min: -30, max: 30 })).map(([x, scale]) => new BigDecimal(x, scale));
const modes = fc.constantFrom(...RoundingMode.values().filter((mode) => mode !== RoundingMode.UNNECESSARY));
const contexts = fc.tuple(fc.integer({ min: 1, max: 40 }), modes).map((parts) => new MathContext(...parts));

/** The value in units of 10^-60, which holds every operand and product here. */
const units = (x) => x.unscaledValue().toBigInt() * 10n ** BigInt(60 - x.scale());

test("sums, products and order are those of exact integers", () => {
  check(
    fc.property(decimals, decimals, (x, y) => {
      expect(units(x.add(y))).toBe(units(x) + units(y));
      expect(units(x.subtract(y))).toBe(units(x) - units(y));
      expect(units(x.multiply(y))).toBe((units(x) * units(y)) / 10n ** 60n);
      expect(x.compareTo(y)).toBe(Math.sign(Number(units(x) - units(y))));
    }),
  );
});

test("a value equals itself by whatever route it was reached", () => {
  check(
    fc.property(decimals, decimals, (x, y) => {
      const routes = [new BigDecimal(x.toString()), x.add(y).subtract(y).setScale(x.scale())];
      if (y.signum() !== 0) routes.push(x.multiply(y).divide(y));
      for (const same of routes) expect([same.equals(x), same.hashCode()]).toEqual([true, x.hashCode()]);
    }),
  );
});

test("a rounded sum is the exact sum, rounded", () => {
  check(
    fc.property(decimals, decimals, contexts, (x, y, context) => {
      expect(x.add(y, context).toString()).toBe(x.add(y).round(context).toString());
    }),
  );
});

test("division in doubles agrees with division in bigints", () => {
  const factor = new BigDecimal(3n ** 50n);
  check(
    fc.property(decimals, decimals, fc.integer({ min: -20, max: 20 }), modes, (x, y, offset, mode) => {
      fc.pre(y.signum() !== 0);
      const scale = x.scale() - y.scale() + offset;
      const widened = x.multiply(factor).divide(y.multiply(factor), scale, mode);
      expect(x.divide(y, scale, mode).toString()).toBe(widened.toString());
    }),
  );
});

test("a root rounded down and up brackets the value", () => {
  check(
    fc.property(decimals, fc.integer({ min: 1, max: 40 }), (signed, precision) => {
      const x = signed.abs();
      const [low, high] = [RoundingMode.DOWN, RoundingMode.UP].map((mode) => x.sqrt(new MathContext(precision, mode)));
      expect(low.pow(2).compareTo(x) + high.pow(2).compareTo(x)).toBe(0);
      expect(high.subtract(low).compareTo(low.scaleByPowerOfTen(1 - precision))).toBeLessThanOrEqual(0);
    }),
  );
});

test("every double comes back from its exact and its printed digits", () => {
  check(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (x) => {
      expect([new BigDecimal(x).doubleValue(), valueOf(x).doubleValue()]).toEqual([x + 0, x + 0]);
    }),
  );
});

test("precision and stripTrailingZeros are right on both sides of every power of ten", () => {
  for (const zeros of [...Array(700).keys(), 4095, 4096, 100_000]) {
    const power = 10n ** BigInt(zeros);
    const precisions = [power - 1n, power, -7n * power].map((x) => new BigDecimal(x).precision());
    expect(precisions).toEqual([Math.max(zeros, 1), zeros + 1, zeros + 1]);
    expect(new BigDecimal(1024n * power).stripTrailingZeros().equals(valueOf(1024, -zeros))).toBe(true);
  }
});

test("valueOf reads a lone number as a double, and anything else as a long", () => {
  const values = [valueOf(5), valueOf(5, 0), valueOf(5n), valueOf(Int64.from(5)), valueOfLong(5), valueOf(-0, 1)];
  expect(values.map(String)).toEqual(["5.0", "5", "5", "5", "5", "0.0"]);
  expect(valueOfLong(10)).toBe(BigDecimal.TEN);
});

test("calls that Java would not compile get a clear error", () => {
  expect(() => new BigDecimal(1999, 2)).toThrow("see BigDecimal.valueOf()");
  expect(() => ONE.compareTo("1")).toThrow("class java.lang.String cannot be cast to class java.math.BigDecimal");
  expect(() => new MathContext(5, 4)).toThrow("takes an int and a RoundingMode");
});

test("JavaScript's operators throw, and its ways of printing work, even on a frozen value", () => {
  expect(() => ONE < TEN).toThrow(TypeError);
  expect(() => ONE + TEN).toThrow(TypeError);
  const price = Object.freeze(new BigDecimal("1.50"));
  expect([`${price}`, JSON.stringify(price), inspect(price)]).toEqual(["1.50", '"1.50"', "BigDecimal(1.50)"]);
});

test("equal contexts have equal hash codes", () => {
  expect(new MathContext("precision=7 roundingMode=HALF_EVEN").hashCode()).toBe(MathContext.DECIMAL32.hashCode());
});
