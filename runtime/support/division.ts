// `long` division by a positive `int` constant, in words. Once an engine has inlined these, all that depends only on
// the divisor is folded away, and no division instruction is left.
import type { int } from "../primitives/types.js";
import { divideWords, remainderWords } from "../primitives/wordDivision.js";
import { returnWords, TWO_TO_32 } from "../primitives/words.js";

/** 2^-8: more than the error of an estimated quotient, and far less than 1. */
const ESTIMATE_BIAS = 0.00390625;

/** `high` is below the divisor, so the quotient is below 2^32 and off by under 2^-19. This gives it, or one more. */
function estimateQuotient(low: int, high: int, divisor: int): int {
  return ((high * TWO_TO_32 + (low >>> 0)) * (1 / divisor) + ESTIMATE_BIAS) | 0;
}

export function divideByConstantWords(low: int, high: int, divisor: int): int {
  if (high < 0) return divideWords(low, high, divisor, 0);
  if ((divisor & (divisor - 1)) === 0) {
    const shift = 31 - Math.clz32(divisor);
    return returnWords((low >>> shift) | ((high << 1) << ~shift), high >> shift);
  }
  const estimate = estimateQuotient(low, high % divisor, divisor);
  return returnWords((estimate + ((low - Math.imul(estimate, divisor)) >> 31)) | 0, (high / divisor) | 0);
}

export function remainderByConstantWords(low: int, high: int, divisor: int): int {
  if (high < 0) return remainderWords(low, high, divisor, 0);
  if ((divisor & (divisor - 1)) === 0) return returnWords(low & (divisor - 1), 0);
  const rest = (low - Math.imul(estimateQuotient(low, high % divisor, divisor), divisor)) | 0;
  return returnWords((rest + ((rest >> 31) & divisor)) | 0, 0);
}
