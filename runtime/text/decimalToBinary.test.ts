import fc from "fast-check";
import { BINARY32, BINARY64 } from "./binaryFormats.js";
import { decimalToDouble, decimalToFloat } from "./decimalToBinary.js";
import { parseDouble, parseFloat } from "./parseFloating.js";

const RUNS = { seed: 1, numRuns: 2000 };

test("a decimal of up to 20 digits gives the double that ECMAScript prescribes", () => {
  const significands = fc.tuple(fc.bigInt(-(2n ** 64n), 2n ** 64n), fc.bigInt(0n, 64n)).map(([n, shift]) => n >> shift);
  fc.assert(
    fc.property(significands, fc.integer({ min: -360, max: 330 }), (significand, exponent) => {
      const text = `${significand}e${exponent}`;
      expect([decimalToDouble(significand, exponent), parseDouble(text)]).toEqual([Number(text), Number(text)]);
    }),
    RUNS,
  );
});

test.each([
  ["double", BINARY64, 971, decimalToDouble, parseDouble],
  ["float", BINARY32, 104, decimalToFloat, parseFloat],
])("a tie between two %ss goes to the even one, and a hair decides it", (_, format, maxUnit, convert, parse) => {
  const least = 2n ** BigInt(format.precision - 1);
  const neighbours = fc.oneof(
    fc.tuple(fc.bigInt(least, 2n * least - 1n), fc.integer({ min: format.minUnit, max: maxUnit })),
    fc.tuple(fc.bigInt(0n, least), fc.constant(format.minUnit)),
  );
  fc.assert(
    fc.property(neighbours, fc.bigInt(-1n, 1n), fc.integer({ min: 1, max: 900 }), ([below, unit], hair, zeros) => {
      const tie = (2n * below + 1n) * (unit > 0 ? 2n ** BigInt(unit - 1) : 5n ** BigInt(1 - unit));
      const significand = tie * 10n ** BigInt(zeros) + hair;
      const exponent = Math.min(unit - 1, 0) - zeros;
      const up = hair === 0n ? below & 1n : BigInt(hair > 0n);
      const nearest = Number(below + up) * 2 ** unit;
      const expected = nearest > format.max ? Infinity : nearest;
      expect([convert(significand, exponent), parse(`${significand}e${exponent}`)]).toEqual([expected, expected]);
    }),
    RUNS,
  );
});

test("an extreme exponent overflows or vanishes without its power being computed", () => {
  for (const convert of [decimalToDouble, decimalToFloat]) {
    expect([convert(10n ** 30n, 2 ** 31), convert(-(10n ** 30n), -(2 ** 31)), convert(0n, 2 ** 31)]).toEqual([
      Infinity,
      -0,
      0,
    ]);
  }
});
