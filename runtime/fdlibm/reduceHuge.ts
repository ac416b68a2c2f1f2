// Argument reduction beyond 2^19 * pi.
//
// Method (Payne and Hanek): multiply x by 2/pi as on paper, in base 2^24. Columns far left of the binary point only add
// whole turns, and columns far right are too small, so a handful suffice wherever the point falls. The integer part is
// the quadrant; the fraction, taken to the nearest integer, times pi/2 is the remainder.
import { getExponent, powerOfTwo } from "../primitives/powersOfTwo.js";
import type { double, int } from "../primitives/types.js";

const BASE = 0x1000000;
const INVERSE_BASE = 5.960464477539063e-8;
const DIGIT_MASK = 0xffffff;
/** Digits kept after the leading one. It is fdlibm's count, on which the last bits of the tail depend. */
const GUARD_DIGITS = 4;

/** 2/pi in base 2^24, after zeros that stand for the digits left of the point. */
// prettier-ignore
const TWO_OVER_PI: Int32Array = /* @__PURE__ */ new Int32Array([
  0, 0, 0, 0,
  0xa2f983, 0x6e4e44, 0x1529fc, 0x2757d1, 0xf534dd, 0xc0db62, 0x95993c, 0x439041, 0xfe5163, 0xabdebb, 0xc561b7,
  0x246e3a, 0x424dd2, 0xe00649, 0x2eea09, 0xd1921c, 0xfe1deb, 0x1cb129, 0xa73ee8, 0x8235f5, 0x2ebb44, 0x84e99c,
  0x7026b4, 0x5f7e41, 0x3991d6, 0x398353, 0x39f49c, 0x845f8b, 0xbdf928, 0x3b1ff8, 0x97ffde, 0x05980f, 0xef2f11,
  0x8b5a0a, 0x6d1f6d, 0x367ecf, 0x27cb09, 0xb74f46, 0x3f669e, 0x5fea2d, 0x7527ba, 0xc7ebe5, 0xf17b3d, 0x0739f7,
  0x8a5292, 0xea6bfb, 0x5fb11f, 0x8d5d08, 0x560330, 0x46fc7b, 0x6babf0, 0xcfbc20,
]);
const LEADING_ZEROS = 4;

/** pi/2 in pieces of 24 bits. */
const HALF_PI_PIECES: Float64Array = /* @__PURE__ */ new Float64Array([
  1.57079625129699707031, 7.54978941586159635335e-8, 5.39030252995776476554e-15, 3.28200341580791294123e-22,
  1.27065575308067607349e-29,
]);

// The product: digit 0 is left of the binary point, and digit 1 holds the first bits of the fraction. No double is
// within 2^-62 of a multiple of pi/2, so at most three digits cancel and twelve are enough.
const digits: Int32Array = /* @__PURE__ */ new Int32Array(12);
const terms: Float64Array = /* @__PURE__ */ new Float64Array(12);

/** Writes the remainder of a positive x to `result` as a head and a tail, and returns its quadrant. */
export function reduceHuge(x: double, result: Float64Array): int {
  if (!(x < Infinity)) {
    result[0] = result[1] = NaN;
    return 0;
  }
  const scale = getExponent(x) - 23;
  const significand = x * powerOfTwo(-scale);
  const firstColumn = (((scale + 24) / 24) | 0) - 2;
  const fractionBits = 24 * (firstColumn + 2) - scale;

  let last = ((Math.max(scale - 3, 0) / 24) | 0) + GUARD_DIGITS - firstColumn;
  for (;;) {
    multiplyByTwoOverPi(significand, firstColumn, last);
    const quadrant = (digits[0] << (24 - fractionBits)) | (digits[1] >> fractionBits);
    const roundsUp = (digits[1] >> (fractionBits - 1)) & 1;
    if (roundsUp) negateDigits(last);
    digits[1] &= (1 << fractionBits) - 1;

    let leading = 1;
    while (digits[leading] === 0) leading++;
    if (last - leading >= GUARD_DIGITS) {
      const unit = powerOfTwo(24 - fractionBits - 24 * leading);
      multiplyByHalfPi(leading, last, roundsUp ? -unit : unit, result);
      return (quadrant + roundsUp) & 3;
    }
    last = leading + GUARD_DIGITS;
  }
}

/** Fills digits 0 to `last` for a significand in [2^23, 2^24). Each column is below 2^50, hence exact. */
function multiplyByTwoOverPi(significand: double, firstColumn: int, last: int): void {
  const top = Math.floor(significand);
  const below = (significand - top) * BASE;
  const middle = Math.floor(below);
  const bottom = (below - middle) * BASE;
  let carry = 0;
  for (let i = last; i >= 0; i--) {
    const at = LEADING_ZEROS + firstColumn + i;
    const column = top * TWO_OVER_PI[at] + middle * TWO_OVER_PI[at - 1] + bottom * TWO_OVER_PI[at - 2] + carry;
    carry = Math.floor(column * INVERSE_BASE);
    digits[i] = column - carry * BASE;
  }
}

/** Turns the fraction f into 1 - f, by two's complement. */
function negateDigits(last: int): void {
  for (let i = last, borrow = 0; i > 0; i--) {
    const difference = borrow - digits[i];
    digits[i] = difference & DIGIT_MASK;
    borrow = difference >> 24;
  }
}

/** `unit` is the signed weight of the leading digit. */
function multiplyByHalfPi(leading: int, last: int, unit: double, result: Float64Array): void {
  for (let i = leading; i <= last; i++, unit *= INVERSE_BASE) terms[i] = digits[i] * unit;
  // From the small end, so that each column can replace the one digit that no later column needs.
  let head = 0;
  for (let i = last; i >= leading; i--) {
    let column = 0;
    for (let k = 0; k <= GUARD_DIGITS && k <= i - leading; k++) column += HALF_PI_PIECES[k] * terms[i - k];
    terms[i] = column;
    head += column;
  }
  let tail = terms[leading] - head;
  for (let i = leading + 1; i <= last; i++) tail += terms[i];
  result[0] = head;
  result[1] = tail;
}
