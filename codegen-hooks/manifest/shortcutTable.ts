// Better code for a constant second operand. Engines would fold some of it themselves, but they decide what to inline
// by the length of the code as written.
import { INT_MAX } from "../../runtime/primitives/int.js";
import type { Shortcut } from "./schema.js";
import { A, form, type Texts } from "./wordTemplates.js";

const LOW_WORD = 0xffffffff;

/** For the counts 0, 1 to 31, 32, and 33 to 63. In the last, `{1}` is the count less 32. */
function byCount(belowWord: Texts, wholeWord: Texts, aboveWord: Texts): Shortcut[] {
  return [
    { mask: 63, min: 0, max: 0, ...form(["{0.low}", "{0.high}"]) },
    { mask: 63, min: 1, max: 31, ...form(belowWord) },
    { mask: 63, min: 32, max: 32, ...form(wholeWord) },
    { mask: 63, min: 33, max: 63, ...form(aboveWord) },
  ];
}

function rotation(towards: string, away: string): Shortcut[] {
  const word = (own: string, other: string): string => `{0.${own}} ${towards} {1} | {0.${other}} ${away} {1.rest}`;
  const [low, high] = [word("low", "high"), word("high", "low")];
  return byCount([low, high], ["{0.high}", "{0.low}"], [high, low]);
}

function nonZero(template: string): Shortcut[] {
  return [
    { min: -0x80000000, max: -1, template },
    { min: 1, max: INT_MAX, template },
  ];
}

function within(min: number, max: number, texts: Texts): Shortcut {
  return { min, max, ...form(texts) };
}

/** For 2 to 2^30, given the exponent and the constant less one. */
function powersOfTwo(texts: (shift: number, mask: number) => Texts): Shortcut[] {
  return Array.from({ length: 30 }, (_, i) => within(2 << i, 2 << i, texts(i + 1, (2 << i) - 1)));
}

/** A negative dividend is raised by the mask first and lowered again after, which rounds toward zero. */
function lowBitsWithSign(_: number, mask: number): Texts {
  const bias = `({0.high} >> 31 & ${mask})`;
  const remainder = `({0.low} + ${bias} & ${mask}) - ${bias}`;
  return [remainder, `${remainder} >> 31`];
}

/** The estimate of support/division.ts, for a dividend whose high word is from 0 up to the divisor. */
const ESTIMATE = "({0.high} * 4294967296 + ({0.low} >>> 0)) * (1 / {1}) + 0.00390625 | 0";

function byConstant(name: string, fromEstimate: string): Shortcut {
  const usual = `{${name}}(${A}, {1})`;
  const inLoops = `{0.high} >>> 0 < {1} ? {${fromEstimate}}({0.low}, {1}, ${ESTIMATE}) : ${usual}`;
  return within(1, INT_MAX, { usual, inLoops });
}

const SHIFTED_DOWN = "{0.low} >>> {1} | {0.high} << {1.rest}";

export const SHORTCUTS: Record<string, Shortcut[]> = {
  "operators/int.divide(II)I": nonZero("{0} / {1} | 0"),
  "operators/int.remainder(II)I": nonZero("{0} % {1} | 0"),
  "operators/int.shiftRightUnsigned(II)I": [{ mask: 31, min: 1, max: 31, template: "{0} >>> {1}" }],
  "operators/long.add(JJ)J": [within(0, INT_MAX, ["{0.low} + {1} | 0", "{0.high} + +({0.low} + {1} >>> 0 < {1}) | 0"])],
  "operators/long.subtract(JJ)J": [within(0, INT_MAX, ["{0.low} - {1} | 0", "{0.high} - +({0.low} >>> 0 < {1}) | 0"])],
  // As `unsignedProductHigh`, of which half is left when one factor has only 16 bits.
  "operators/long.multiply(JJ)J": [
    within(1, 0xffff, [
      "Math.imul({0.low}, {1})",
      "Math.imul({0.high}, {1}) + (Math.imul({0.low} >>> 16, {1}) + (Math.imul({0.low} & 0xffff, {1}) >>> 16) >>> 16) | 0",
    ]),
  ],
  "operators/long.divide(JJ)J": [
    ...powersOfTwo((shift) => `{divideByPowerOfTwoWords}(${A}, ${shift})`),
    byConstant("divideByConstantWords", "quotientOfEstimateWords"),
  ],
  "operators/long.remainder(JJ)J": [
    ...powersOfTwo(lowBitsWithSign),
    byConstant("remainderByConstantWords", "remainderOfEstimateWords"),
  ],
  "operators/long.and(JJ)J": [within(0, INT_MAX, ["{0.low} & {1}", "0"]), within(LOW_WORD, LOW_WORD, ["{0.low}", "0"])],
  "operators/long.or(JJ)J": [within(0, INT_MAX, ["{0.low} | {1}", "{0.high}"])],
  "operators/long.xor(JJ)J": [within(0, INT_MAX, ["{0.low} ^ {1}", "{0.high}"])],
  "operators/long.equal(JJ)Z": [within(0, 0, "({0.low} | {0.high}) === 0")],
  "operators/long.notEqual(JJ)Z": [within(0, 0, "({0.low} | {0.high}) !== 0")],
  "operators/long.lessThan(JJ)Z": [within(0, 0, "{0.high} < 0")],
  "operators/long.greaterThanOrEqual(JJ)Z": [within(0, 0, "{0.high} >= 0")],
  "operators/long.shiftLeft(JI)J": byCount(
    ["{0.low} << {1}", "{0.high} << {1} | {0.low} >>> {1.rest}"],
    ["0", "{0.low}"],
    ["0", "{0.low} << {1}"],
  ),
  "operators/long.shiftRight(JI)J": byCount(
    [SHIFTED_DOWN, "{0.high} >> {1}"],
    ["{0.high}", "{0.high} >> 31"],
    ["{0.high} >> {1}", "{0.high} >> 31"],
  ),
  "operators/long.shiftRightUnsigned(JI)J": byCount(
    [SHIFTED_DOWN, "{0.high} >>> {1}"],
    ["{0.high}", "0"],
    ["{0.high} >>> {1}", "0"],
  ),
  "java/lang/Long.rotateLeft(JI)J": rotation("<<", ">>>"),
  "java/lang/Long.rotateRight(JI)J": rotation(">>>", "<<"),
};
