import fc from "fast-check";
import { doubleFromWords, highWord } from "../primitives/bits.js";
import { fromHighWord, leadingPart, nearestInteger } from "./exactSteps.js";

const RUNS = { seed: 1, numRuns: 5000 };
const fraction = fc.oneof(fc.constantFrom(0, 1, 0xffffe, 0xfffff), fc.nat(0xfffff));
const low = fc.oneof(fc.constantFrom(0, 1, -1, 0x7fffffff, -0x80000000), fc.integer());

test("the leading part is the value with its low word cleared", () => {
  fc.assert(
    fc.property(fc.integer({ min: -1000, max: 900 }), fraction, low, fc.nat(1), (exponent, top, bottom, sign) => {
      const high = (sign << 31) | ((exponent + 1023) << 20) | top;
      return leadingPart(doubleFromWords(bottom, high)) === doubleFromWords(0, high);
    }),
    RUNS,
  );
  expect(leadingPart(0)).toBe(0);
});

test("a positive normal double is rebuilt from its high word", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 2046 }), fraction, (field, top) => {
      const high = (field << 20) | top;
      return fromHighWord(high) === doubleFromWords(0, high) && highWord(fromHighWord(high)) === high;
    }),
    RUNS,
  );
});

test("halves round away from zero, except below the given bound", () => {
  const rounded = [0.5, -0.5, 0.5000002, 1.5, 2.5, -2.5, 2.4999999, -7.2].map((x) => nearestInteger(x, 0.5000001));
  expect(rounded).toEqual([0, 0, 1, 2, 3, -3, 2, -7]);
});
