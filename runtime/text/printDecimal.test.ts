import fc from "fast-check";
import { parseDouble, parseFloat } from "./parseFloating.js";
import { doubleToString, floatToString } from "./printDecimal.js";
import { doubleToHexString, floatToHexString } from "./printHex.js";
import { shortestDecimal } from "./shortestDecimal.js";

const RUNS = { seed: 1, numRuns: 5000 };
const LAYOUT = /^(NaN|-?(Infinity|(0|[1-9]\d{0,6})\.(0|\d*[1-9])|[1-9]\.(0|\d*[1-9])E-?[1-9]\d*))$/;

test.each([
  ["double", fc.double(), doubleToString, doubleToHexString, parseDouble],
  ["float", fc.float(), floatToString, floatToHexString, parseFloat],
])("a %s prints in Java's layout, and reads back from decimal and from hex", (_, values, print, printHex, parse) => {
  fc.assert(
    fc.property(
      values,
      (x) => LAYOUT.test(print(x)) && Object.is(parse(print(x)), x) && Object.is(parse(printHex(x)), x),
    ),
    RUNS,
  );
});

test("above the smallest subnormals, the digits are those that V8 finds", () => {
  const values = fc.oneof(
    fc.double({ min: 1e-321, max: Number.MAX_VALUE, noNaN: true }),
    fc.float({ min: 1, max: 2 ** 100, noNaN: true }),
    fc.tuple(fc.integer({ min: 1 }), fc.integer({ min: -30, max: 30 })).map((parts) => Number(parts.join("e"))),
  );
  fc.assert(
    fc.property(values, (x) => {
      const [significand, exponent] = x.toExponential().split("e");
      const digits = significand.replace(".", "");
      expect(shortestDecimal(-x)).toEqual({ digits, exponent: Number(exponent) - digits.length + 1 });
    }),
    RUNS,
  );
});

test("a number that is no float prints as the nearest float", () => {
  fc.assert(
    fc.property(fc.double(), (x) => floatToString(x) === floatToString(Math.fround(x))),
    RUNS,
  );
});
