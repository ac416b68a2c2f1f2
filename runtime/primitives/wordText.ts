// Decimal text of a 64-bit value. Other radixes and Java's parsers are in `text/`.
import type { int } from "./types.js";
import { negateHigh, TWO_TO_32 } from "./words.js";

const BILLION = 1e9;
const DIGIT_ZERO = 48;

/** `value`, which is below 10^9, as exactly nine digits. */
function nineDigits(value: int): string {
  const a = (value / 100_000_000) | 0;
  const b = (value / 10_000_000) | 0;
  const c = (value / 1_000_000) | 0;
  const d = (value / 100_000) | 0;
  const e = (value / 10_000) | 0;
  const f = (value / 1000) | 0;
  const g = (value / 100) | 0;
  const h = (value / 10) | 0;
  return String.fromCharCode(
    DIGIT_ZERO + a,
    DIGIT_ZERO + b - 10 * a,
    DIGIT_ZERO + c - 10 * b,
    DIGIT_ZERO + d - 10 * c,
    DIGIT_ZERO + e - 10 * d,
    DIGIT_ZERO + f - 10 * e,
    DIGIT_ZERO + g - 10 * f,
    DIGIT_ZERO + h - 10 * g,
    DIGIT_ZERO + value - 10 * h,
  );
}

/** The digits of two words read as unsigned. */
export function unsignedWordsToString(low: int, high: int): string {
  if (high === 0 && low >= 0) return `${low}`;
  // Rounding the dividend moves the quotient by at most 1, so the remainder lies between -10^9 and 2 * 10^9.
  // That fits an `int`, so the low words alone give it.
  let billions = Math.floor(((high >>> 0) * TWO_TO_32 + (low >>> 0)) / BILLION);
  let rest = (low - Math.imul(billions | 0, BILLION)) | 0;
  if (rest < 0) {
    billions--;
    rest += BILLION;
  } else if (rest >= BILLION) {
    billions++;
    rest -= BILLION;
  }
  if (billions < BILLION) return `${billions | 0}${nineDigits(rest)}`;
  const top = (billions / BILLION) | 0;
  return `${top}${nineDigits((billions - top * BILLION) | 0)}${nineDigits(rest)}`;
}

/** What `Long.toString` prints. */
export function wordsToString(low: int, high: int): string {
  if (high === low >> 31) return `${low}`;
  return high < 0 ? `-${unsignedWordsToString(-low | 0, negateHigh(low, high))}` : unsignedWordsToString(low, high);
}
