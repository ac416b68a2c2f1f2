import fc from "fast-check";
import { NumberFormatException } from "../java/lang/NumberFormatException.js";
import { parseDouble, parseFloat } from "./parseFloating.js";

const LENGTH = 10_000_000;
const ZEROS = "0".repeat(LENGTH);

describe.each([
  ["parseDouble", parseDouble, 53],
  ["parseFloat", parseFloat, 24],
])("%s", (_, parse, precision) => {
  test("reads ten million digits in each part of a number", () => {
    expect(parse("7".repeat(LENGTH))).toBe(Infinity);
    expect(parse(`0.${ZEROS}5e${LENGTH}`)).toBe(0.5);
    expect(parse(`3${ZEROS}e-${LENGTH}`)).toBe(3);
    expect(parse(`1e${ZEROS}2`)).toBe(100);
    expect(parse(`-1e-${"9".repeat(LENGTH)}`)).toBe(-0);
    expect(parse(`0x3${ZEROS}p-${4 * LENGTH}`)).toBe(3);
  });

  test("lets the ten millionth digit break a tie", () => {
    const tie = 2n ** BigInt(precision) + 1n;
    expect(parse(`${tie}.${ZEROS}`)).toBe(2 ** precision);
    expect(parse(`${tie}.${ZEROS}1`)).toBe(2 ** precision + 2);
    expect(parse(`0x${tie.toString(16)}.${ZEROS}1p0`)).toBe(2 ** precision + 2);
  });

  test("refuses a stray character after ten million digits", () => {
    expect(() => parse(`${ZEROS}x`)).toThrow(NumberFormatException);
  });

  test("accepts just the grammar of Java's specification", () => {
    const grammar =
      /^ *[+-]?(NaN|Infinity|((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|0x([\da-f]+\.?[\da-f]*|\.[\da-f]+)p[+-]?\d+)[df]?) *$/;
    const pieces = fc.constantFrom(..."0 0x 0x1 1 25 . . e p p1 + - d f a NaN Infinity".split(" "), " ");
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 6 }), (parts) => {
        const text = parts.join("");
        if (grammar.test(text)) expect(Number.isNaN(parse(text))).toBe(text.includes("NaN"));
        else expect(() => parse(text)).toThrow(NumberFormatException);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});
