// The entry point `strictfp/primitives`: what generated code calls for Java's operators, casts and arrays.
export { allocate, checkIndex, checkLength } from "./arrays.js";
export { doubleFromWords, floatBits, floatFromBits, highWord, lowWord } from "./bits.js";
export { doubleToInt, doubleToWords, wordsToDouble, wordsToFloat } from "./casts.js";
export { divideInt, remainderInt } from "./int.js";
export { Int64 } from "./Int64.js";
export { Int64Array } from "./Int64Array.js";
export { requireNonNull } from "./nulls.js";
export type { byte, char, double, float, int, Int64Like, LongLike, short } from "./types.js";
export { divideUnsignedWords, divideWords, remainderUnsignedWords, remainderWords } from "./wordDivision.js";
export {
  addHigh,
  compare,
  lastHigh,
  lessThan,
  negateHigh,
  productHigh,
  returnWords,
  shiftLeftHigh,
  shiftLeftLow,
  shiftRightHigh,
  shiftRightLow,
  shiftRightUnsignedHigh,
  shiftRightUnsignedLow,
  subtractHigh,
  unsignedProductHigh,
} from "./words.js";
export { unsignedWordsToString, wordsToString } from "./wordText.js";
export { doubleToLongBitsHigh, doubleToLongBitsLow } from "./canonicalBits.js";
export {
  compareUnsigned,
  compressWords,
  expandWords,
  highestOneBitWords,
  lowestOneBitWords,
  reverseBytesWords,
  reverseWords,
  rotateLeftHigh,
  rotateLeftLow,
  rotateRightHigh,
  rotateRightLow,
  wordsBitCount,
  wordsHashCode,
  wordsLeadingZeros,
  wordsSignum,
  wordsTrailingZeros,
} from "./wordBits.js";
