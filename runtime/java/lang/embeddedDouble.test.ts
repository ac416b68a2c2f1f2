// No JDK has these members, so the expected values follow from the rules in docs/boxes.md.
import fc from "fast-check";
import { ArrayIndexOutOfBoundsException } from "./ArrayIndexOutOfBoundsException.js";
import { Double } from "./Double.js";

const RUNS = { seed: 1, numRuns: 2000 };

function written(value, fractionDigits) {
  const chars = new Uint16Array(30).fill(0x2a);
  const count = Double.doubleToChars(value, fractionDigits, chars);
  expect(String.fromCharCode(...chars.subarray(count))).toBe("*".repeat(30 - count));
  return String.fromCharCode(...chars.subarray(0, count));
}

test("the constants are the smallest normal value and the exponent of infinity", () => {
  expect([Double.MIN_VALUE_NORM, Double.INF_EXPONENT]).toEqual([2 ** -1022, 1024]);
});

test("the two parts are the words of doubleToLongBits", () => {
  fc.assert(
    fc.property(fc.double(), (x) => {
      const { high, low } = Double.doubleToLongBits(x);
      return Double.highPartToIntBits(x) === high && Double.lowPartToIntBits(x) === low;
    }),
    RUNS,
  );
});

test("getExponent is unbiased", () => {
  const values = [1, -12, 0.75, 0, 5e-324, -Infinity, NaN];
  expect(values.map(Double.getExponent)).toEqual([0, 3, -1, -1023, -1023, 1024, 1024]);
});

test("setExponent replaces the exponent field and nothing else", () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true }), fc.integer({ min: -1023, max: 1023 }), (x, exponent) => {
      const changed = Double.setExponent(x, exponent);
      return (
        Double.getExponent(changed) === exponent && Object.is(Double.setExponent(changed, Double.getExponent(x)), x)
      );
    }),
    RUNS,
  );
  expect([Double.setExponent(-12, 0), Double.setExponent(0, 3), Double.setExponent(1, 1024)]).toEqual([
    -1.5,
    8,
    Infinity,
  ]);
  expect(Double.setExponent(1.5, 2048)).toBe(1.5);
});

test("powOf10 is the nearest double from -307 to 308, 0 below and NaN above", () => {
  for (let exponent = -307; exponent <= 308; exponent++) expect(Double.powOf10(exponent)).toBe(Number(`1e${exponent}`));
  expect([-308, -(2 ** 31), 309, 2 ** 31 - 1].map(Double.powOf10)).toEqual([0, 0, NaN, NaN]);
});

test.each([
  [-1250, 3, "-1.250E+003"],
  [0.015625, 5, "1.56250E-002"],
  [1.25, 1, "1.3E+000"],
  [-1.25, 1, "-1.3E+000"],
  [1.005, 2, "1.00E+000"],
  [99.5, 1, "1.0E+002"],
  [1.5, 0, "1.5E+000"],
  [1.5, -7, "1.5E+000"],
  [1.5, 99, "1.500000000000000E+000"],
  [Number.MAX_VALUE, 2, "1.80E+308"],
  [2 ** -1022, 2, "2.23E-308"],
  [-(2 ** -1023), 2, "0.00E+000"],
  [-0, 0, "0.0E+000"],
  [NaN, 3, "NaN"],
  [Infinity, 3, "+INF"],
  [-Infinity, 3, "-INF"],
])("doubleToChars writes %p with %p digits as %p", (value, fractionDigits, text) => {
  expect(written(value, fractionDigits)).toBe(text);
});

test("doubleToChars rounds every half up", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 10, max: 99_999_998 }).filter((n) => /[^9]/.test(`${n}`)),
      (n) => {
        const digits = `${n + 1}`;
        expect(written(n + 0.5, digits.length - 1)).toBe(`${digits[0]}.${digits.slice(1)}E+00${digits.length - 1}`);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test("doubleToChars counts 0 for null, fills an array that just fits, and leaves a shorter one alone", () => {
  expect(Double.doubleToChars(1, 1, null)).toBe(0);
  expect(Double.doubleToChars(1, 1, new Uint16Array(8))).toBe(8);
  const short = new Uint16Array(7);
  expect(() => Double.doubleToChars(1, 1, short)).toThrow(ArrayIndexOutOfBoundsException);
  expect(short).toEqual(new Uint16Array(7));
});
