// The allocation-free code for operators and members on `long`. A test replays the recorded cases through it.
import type { Entry } from "./schema.js";
import { SHORTCUTS } from "./shortcutTable.js";
import { A, B, form, type Texts } from "./wordTemplates.js";

const eachWord = (operator: string): Texts => [`{0.low} ${operator} {1.low}`, `{0.high} ${operator} {1.high}`];
const choose = (test: string, a: string, b: string): Texts => [
  `${test} ? {${a}.low} : {${b}.low}`,
  `${test} ? {${a}.high} : {${b}.high}`,
];

// Sums and comparisons are spelled out: each call would use up some of an engine's budget for inlining.
const CARRY = "+({0.low} + {1.low} >>> 0 < {0.low} >>> 0)";
const BORROW = "+({0.low} >>> 0 < {1.low} >>> 0)";
const SUM: Texts = ["{0.low} + {1.low} | 0", `{0.high} + {1.high} + ${CARRY} | 0`];
// The 16-bit digits of the low words give four products. Of the lowest, only the carry into the middle two matters,
// which is under 0xffff. Adding what the middle digit of the result lacks of 0xffff carries just the same, and leaves
// enough room to halve both terms, so that their sum fits a word.
const PRODUCT_LOW = "Math.imul({0.low}, {1.low})";
const PRODUCT_HIGH = [
  `((Math.imul({0.low} >>> 16, {1.low} & 0xffff) + (~${PRODUCT_LOW} >>> 16) >>> 1)`,
  "(Math.imul({0.low} & 0xffff, {1.low} >>> 16) >>> 1) >>> 15)",
  "Math.imul({0.low} >>> 16, {1.low} >>> 16)",
  "Math.imul({0.low}, {1.high})",
  "Math.imul({0.high}, {1.low}) | 0",
].join(" + ");
const order = (strict: string, operator: string): Texts =>
  `({0.high} ^ {1.high}) === 0 ? {0.low} >>> 0 ${operator} {1.low} >>> 0 : {0.high} ${strict} {1.high}`;
const MIN = choose(`{lessThan}(${A}, ${B})`, "0", "1");
const MAX = choose(`{lessThan}(${A}, ${B})`, "1", "0");
const FROM_INT: Texts = ["{0}", "{0} >> 31"];
const DOUBLE_BITS: Texts = ["{doubleToLongBitsLow}({0})", "{doubleToLongBitsHigh}({0})"];

/** By class, or several of them; then by a member's name and descriptor. */
const PURE: Record<string, Record<string, Texts>> = {
  "operators/long": {
    "add(JJ)J": SUM,
    "subtract(JJ)J": ["{0.low} - {1.low} | 0", `{0.high} - {1.high} - ${BORROW} | 0`],
    "multiply(JJ)J": { usual: [PRODUCT_LOW, `{productHigh}(${A}, ${B})`], inLoops: [PRODUCT_LOW, PRODUCT_HIGH] },
    "negate(J)J": ["-{0.low} | 0", `{negateHigh}(${A})`],
    "not(J)J": ["~{0.low}", "~{0.high}"],
    "and(JJ)J": eachWord("&"),
    "or(JJ)J": eachWord("|"),
    "xor(JJ)J": eachWord("^"),
    "shiftLeft(JI)J": ["{shiftLeftLow}({0.low}, {1})", `{shiftLeftHigh}(${A}, {1})`],
    "shiftRight(JI)J": [`{shiftRightLow}(${A}, {1})`, "{shiftRightHigh}({0.high}, {1})"],
    "shiftRightUnsigned(JI)J": [`{shiftRightUnsignedLow}(${A}, {1})`, "{shiftRightUnsignedHigh}({0.high}, {1})"],
    "equal(JJ)Z": "({0.low} ^ {1.low} | {0.high} ^ {1.high}) === 0",
    "notEqual(JJ)Z": "({0.low} ^ {1.low} | {0.high} ^ {1.high}) !== 0",
    "lessThan(JJ)Z": order("<", "<"),
    "lessThanOrEqual(JJ)Z": order("<", "<="),
    "greaterThan(JJ)Z": order(">", ">"),
    "greaterThanOrEqual(JJ)Z": order(">", ">="),
    "toByte(J)B": "{0.low} << 24 >> 24",
    "toShort(J)S": "{0.low} << 16 >> 16",
    "toChar(J)C": "{0.low} & 0xffff",
    "toInt(J)I": "{0.low}",
    "toFloat(J)F": `{wordsToFloat}(${A})`,
    "toDouble(J)D": `{wordsToDouble}(${A})`,
  },
  "operators/byte": { "toLong(B)J": FROM_INT },
  "operators/short": { "toLong(S)J": FROM_INT },
  "operators/char": { "toLong(C)J": ["{0}", "0"] },
  "operators/int": { "toLong(I)J": FROM_INT },
  "operators/float": { "toLong(F)J": "{doubleToWords}({0})" },
  "operators/double": { "toLong(D)J": "{doubleToWords}({0})" },
  "java/lang/Byte": { "toUnsignedLong(B)J": ["{0} & 0xff", "0"] },
  "java/lang/Short": { "toUnsignedLong(S)J": ["{0} & 0xffff", "0"] },
  "java/lang/Integer": { "toUnsignedLong(I)J": ["{0}", "0"] },
  "java/lang/Double": {
    "doubleToLongBits(D)J": DOUBLE_BITS,
    "doubleToRawLongBits(D)J": DOUBLE_BITS,
    "longBitsToDouble(J)D": `{doubleFromWords}(${A})`,
  },
  "java/lang/Long": {
    "sum(JJ)J": SUM,
    "min(JJ)J": MIN,
    "max(JJ)J": MAX,
    "compare(JJ)I": `{compare}(${A}, ${B})`,
    "compareUnsigned(JJ)I": `{compareUnsigned}(${A}, ${B})`,
    "hashCode(J)I": `{wordsHashCode}(${A})`,
    "signum(J)I": `{wordsSignum}(${A})`,
    "bitCount(J)I": `{wordsBitCount}(${A})`,
    "numberOfLeadingZeros(J)I": `{wordsLeadingZeros}(${A})`,
    "numberOfTrailingZeros(J)I": `{wordsTrailingZeros}(${A})`,
    "highestOneBit(J)J": `{highestOneBitWords}(${A})`,
    "lowestOneBit(J)J": `{lowestOneBitWords}(${A})`,
    "reverse(J)J": `{reverseWords}(${A})`,
    "reverseBytes(J)J": `{reverseBytesWords}(${A})`,
    "rotateLeft(JI)J": [`{rotateLeftLow}(${A}, {1})`, `{rotateLeftHigh}(${A}, {1})`],
    "rotateRight(JI)J": [`{rotateRightLow}(${A}, {1})`, `{rotateRightHigh}(${A}, {1})`],
    "compress(JJ)J": `{compressWords}(${A}, ${B})`,
    "expand(JJ)J": `{expandWords}(${A}, ${B})`,
  },
  "java/lang/Math java/lang/StrictMath": {
    "min(JJ)J": MIN,
    "max(JJ)J": MAX,
    "abs(J)J": ["{0.high} < 0 ? -{0.low} | 0 : {0.low}", `{0.high} < 0 ? {negateHigh}(${A}) : {0.high}`],
    "round(D)J": "{roundWords}({0})",
    "multiplyFull(II)J": ["Math.imul({0}, {1})", "{productHigh}({0}, {0} >> 31, {1}, {1} >> 31)"],
    "multiplyHigh(JJ)J": `{multiplyHighWords}(${A}, ${B})`,
    "unsignedMultiplyHigh(JJ)J": `{unsignedMultiplyHighWords}(${A}, ${B})`,
  },
};

const IMPURE: Record<string, Record<string, Texts>> = {
  "operators/long": { "divide(JJ)J": `{divideWords}(${A}, ${B})`, "remainder(JJ)J": `{remainderWords}(${A}, ${B})` },
  "java/lang/Long": {
    "divideUnsigned(JJ)J": `{divideUnsignedWords}(${A}, ${B})`,
    "remainderUnsigned(JJ)J": `{remainderUnsignedWords}(${A}, ${B})`,
  },
  "java/lang/Math java/lang/StrictMath": {
    "addExact(JJ)J": `{returnWords}({0.low} + {1.low} | 0, {addExactHigh}(${A}, ${B}))`,
    "subtractExact(JJ)J": `{returnWords}({0.low} - {1.low} | 0, {subtractExactHigh}(${A}, ${B}))`,
    "multiplyExact(JJ)J": `{returnWords}(Math.imul({0.low}, {1.low}), {multiplyExactHigh}(${A}, ${B}))`,
    "floorDiv(JJ)J": `{floorDivWords}(${A}, ${B})`,
    "floorDiv(JI)J": `{floorDivWords}(${A}, {1}, {1} >> 31)`,
    "floorMod(JJ)J": `{floorModWords}(${A}, ${B})`,
    "floorMod(JI)I": `{floorModWords}(${A}, {1}, {1} >> 31)`,
    "ceilDiv(JJ)J": `{ceilDivWords}(${A}, ${B})`,
    "ceilMod(JJ)J": `{ceilModWords}(${A}, ${B})`,
  },
  "java/util/Random java/util/SplittableRandom java/util/concurrent/ThreadLocalRandom": {
    "nextLong()J": "{0}.nextLongWords()",
  },
  // A translated class that implements the interface has no such method.
  "java/util/random/RandomGenerator": { "nextLong()J": "{nextLongWords}({0})" },
};

function lookUp(table: typeof PURE, key: string): Texts | undefined {
  const [className, member] = key.split(".");
  const rows = Object.entries(table).filter(([classes]) => classes.split(" ").includes(className));
  return rows[0]?.[1][member];
}

/** What the entry of `key` has beside its template. */
export function fastForms(key: string): Omit<Entry, "template"> {
  const pure = lookUp(PURE, key);
  const texts = pure ?? lookUp(IMPURE, key);
  return {
    ...(pure && { pure: true }),
    ...(texts && { words: form(texts) }),
    ...(key in SHORTCUTS && { shortcuts: SHORTCUTS[key] }),
  };
}
