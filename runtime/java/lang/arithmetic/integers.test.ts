import fc from "fast-check";
import Long from "long";
import { Int64 } from "../../../primitives/Int64.js";
import { ArithmeticException } from "../ArithmeticException.js";
import * as members from "./members.js";

const RUNS = { seed: 1, numRuns: 300 };

function integers(bits) {
  const nearPower = fc.tuple(fc.nat(bits), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n));
  const anyLength = fc.tuple(fc.bigInt(-(2n ** 63n), 2n ** 63n), fc.nat(63));
  return fc
    .oneof(
      nearPower.map(([n, step, sign]) => sign * 2n ** BigInt(n) + step),
      anyLength.map(([x, n]) => x >> BigInt(n)),
    )
    .map((x) => BigInt.asIntN(bits, x));
}

const floorDiv = (a, b) => a / b - (a % b !== 0n && a < 0n !== b < 0n ? 1n : 0n);
const ceilDiv = (a, b) => -floorDiv(-a, b);

/** The mathematical result of each method. */
const MODELS = {
  addExact: (a, b) => a + b,
  subtractExact: (a, b) => a - b,
  multiplyExact: (a, b) => a * b,
  incrementExact: (a) => a + 1n,
  decrementExact: (a) => a - 1n,
  negateExact: (a) => -a,
  absExact: (a) => (a < 0n ? -a : a),
  divideExact: (a, b) => a / b,
  floorDivExact: floorDiv,
  ceilDivExact: ceilDiv,
  floorDiv,
  ceilDiv,
  floorMod: (a, b) => a - b * floorDiv(a, b),
  ceilMod: (a, b) => a - b * ceilDiv(a, b),
};

/** Jest's `toThrow` maps every stack trace to its source, which is too slow for thousands of cases. */
function outcome(call) {
  try {
    return call();
  } catch (error) {
    if (error instanceof ArithmeticException) return "overflow";
    throw error;
  }
}

// Capturing the stack is most of the cost of a throw.
const { stackTraceLimit } = Error;
beforeAll(() => {
  Error.stackTraceLimit = 0;
});
afterAll(() => {
  Error.stackTraceLimit = stackTraceLimit;
});

describe.each([
  ["int", 32, "", Number],
  ["long", 64, "Long", Int64.from],
])("on %s", (_type, bits, suffix, from) => {
  const values = integers(bits);
  const check = (call, exact, fits) => {
    const expected = fits ? from(BigInt.asIntN(bits, exact)) : "overflow";
    expect(outcome(call)).toStrictEqual(expected);
  };

  test.each(Object.entries(MODELS))("%s agrees with bigint arithmetic", (name, model) => {
    fc.assert(
      fc.property(
        values,
        values.filter((b) => b !== 0n),
        (a, b) => {
          const exact = model(a, b);
          const fits = !name.endsWith("Exact") || exact === BigInt.asIntN(bits, exact);
          check(() => members[name + suffix](from(a), from(b)), exact, fits);
        },
      ),
      RUNS,
    );
  });

  test("unsigned products and both kinds of power throw just when they do not fit", () => {
    fc.assert(
      fc.property(values, values, fc.nat(bits), (a, b, n) => {
        const product = BigInt.asUintN(bits, a) * BigInt.asUintN(bits, b);
        check(
          () => members[`unsignedMultiplyExact${suffix}`](from(a), from(b)),
          product,
          product >> BigInt(bits) === 0n,
        );
        const power = a ** BigInt(n);
        check(() => members[`powExact${suffix}`](from(a), n), power, power === BigInt.asIntN(bits, power));
        const unsigned = BigInt.asUintN(bits, a) ** BigInt(n);
        check(() => members[`unsignedPowExact${suffix}`](from(a), n), unsigned, unsigned >> BigInt(bits) === 0n);
      }),
      RUNS,
    );
  });
});

test("the high products are the upper half of the full ones", () => {
  fc.assert(
    fc.property(integers(64), integers(64), (a, b) => {
      const [x, y] = [a, b].map(Int64.from);
      expect(members.multiplyHigh(x, y).toBigInt()).toBe((a * b) >> 64n);
      const unsigned = (BigInt.asUintN(64, a) * BigInt.asUintN(64, b)) >> 64n;
      expect(members.unsignedMultiplyHigh(x, y).toBigInt()).toBe(BigInt.asIntN(64, unsigned));
    }),
    RUNS,
  );
});

test("values of the long package go in, and Int64 comes out", () => {
  const [five, nine] = [Long.fromInt(5), Long.fromInt(9)];
  const results = [
    members.absLong(five),
    members.minLong(five, nine),
    members.maxLong(five, five),
    members.clampLong(five, five, nine),
    members.powExactLong(five, 1),
    members.floorModLong(five, nine),
  ];
  for (const result of results) expect(result).toStrictEqual(Int64.fromInt(5));
});

test("clampLong takes an int value with int bounds, and refuses mixed bounds", () => {
  expect(members.clampLong(300, 0, 255)).toBe(255);
  expect(() => members.clampLong(Int64.ONE, 0, Int64.ONE)).toThrow("two int bounds, or three longs");
});
