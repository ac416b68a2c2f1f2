// `long` division by a positive `int` constant, in words. Once an engine has inlined these, all that depends only on
// the divisor is folded away, and no division instruction is left. They call nothing large on their usual paths, for
// that might be left out of line.
import type { int } from "../primitives/types.js";
import { divideWords, remainderWords } from "../primitives/wordDivision.js";
import { returnWords, TWO_TO_32 } from "../primitives/words.js";

// Once the high word is below the divisor, the quotient is below 2^32, and its estimate is off by under 2^-19. Adding
// 2^-8 and truncating then gives the quotient or one more, and the sign of what is left over tells which.
const BIAS = 0.00390625;

function estimateQuotient(low: int, high: int, divisor: int): int {
  return ((high * TWO_TO_32 + (low >>> 0)) * (1 / divisor) + BIAS) | 0;
}

export function quotientOfEstimateWords(low: int, divisor: int, estimate: int): int {
  return returnWords((estimate + ((low - Math.imul(estimate, divisor)) >> 31)) | 0, 0);
}

export function remainderOfEstimateWords(low: int, divisor: int, estimate: int): int {
  const rest = (low - Math.imul(estimate, divisor)) | 0;
  return returnWords((rest + ((rest >> 31) & divisor)) | 0, 0);
}

export function divideByConstantWords(low: int, high: int, divisor: int): int {
  if (high < 0) return divideWords(low, high, divisor, 0);
  const upper = (high / divisor) | 0;
  const estimate = estimateQuotient(low, high - upper * divisor, divisor);
  return returnWords(quotientOfEstimateWords(low, divisor, estimate), upper);
}

export function remainderByConstantWords(low: int, high: int, divisor: int): int {
  if (high < 0) return remainderWords(low, high, divisor, 0);
  if (high >= divisor) high %= divisor;
  return remainderOfEstimateWords(low, divisor, estimateQuotient(low, high, divisor));
}

/** Division by `2 ** shift`, for a shift from 1 to 30. A shift alone would round a negative quotient down. */
export function divideByPowerOfTwoWords(low: int, high: int, shift: int): int {
  const raised = (low + ((high >> 31) >>> -shift)) | 0;
  const upper = (high + +(raised >>> 0 < low >>> 0)) | 0;
  return returnWords((raised >>> shift) | (upper << -shift), upper >> shift);
}
