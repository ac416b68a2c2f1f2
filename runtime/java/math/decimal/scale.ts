// Changes of scale and precision, and the checks that a scale fits an `int`.
import { INT_MAX, INT_MIN } from "../../../primitives/int.js";
import type { int } from "../../../primitives/types.js";
import { ArithmeticException } from "../../lang/ArithmeticException.js";
import { lowestSetBit } from "../integer/bits.js";
import { divideRounded, DOWN, type Mode } from "./rounding.js";
import { type Decimal, digitCount, narrow, tenTo, timesTenTo, type Unscaled } from "./unscaled.js";

export function saturate(places: number): int {
  return Math.max(INT_MIN, Math.min(places, INT_MAX)) | 0;
}

/** Returns `places` if it is an `int`. Otherwise a zero takes the nearest one, and any other value is out of range. */
export function checkScale(unscaled: Unscaled, places: number): int {
  if ((places | 0) === places) return places | 0;
  if (unscaled !== 0) throw new ArithmeticException(places > 0 ? "Underflow" : "Overflow");
  return saturate(places);
}

/** The check made in rounding and dividing. There the JDK picks its message by the sign of the wrapped scale. */
export function checkRoundedScale(places: number): int {
  if ((places | 0) !== places) throw new ArithmeticException((places | 0) > 0 ? "Underflow" : "Overflow");
  return places | 0;
}

/** The unscaled value that `x` has at another scale. */
export function unscaledAt(x: Decimal, places: int, mode: Mode): Unscaled {
  const unscaled = x.unscaled;
  if (unscaled === 0) return 0;
  if (places >= x.places) return timesTenTo(unscaled, checkScale(unscaled, places - x.places));
  return divideRounded(unscaled, -checkScale(unscaled, x.places - places), 1, mode);
}

export function withScale(x: Decimal, places: int, mode: Mode): Decimal {
  return { unscaled: unscaledAt(x, places, mode), places };
}

/** Rounds to at most `precision` digits, where 0 means no limit. */
export function round(x: Decimal, precision: int, mode: Mode, check = checkRoundedScale): Decimal {
  const drop = precision === 0 ? 0 : digitCount(x.unscaled) - precision;
  if (drop <= 0) return x;
  const places = check(x.places - drop);
  // A carry, as from 999 to 1000, leaves one zero too many.
  return round({ unscaled: divideRounded(x.unscaled, -drop, 1, mode), places }, precision, DOWN, check);
}

/** Drops trailing zeros of `x` other than zero, but not below the scale `least`. */
export function stripZeros(x: Decimal, least: number): Decimal {
  let { unscaled, places } = x;
  if (typeof unscaled === "bigint") {
    if (places <= least || unscaled % 10n !== 0n) return x;
    // Each zero takes a factor of two. The count is found bit by bit: up while runs divide, then down.
    const floor = Math.max(least, places - Math.min(lowestSetBit(unscaled), digitCount(unscaled) - 1));
    let rest = unscaled;
    for (let run = 1, growing = true; run > 0; run = growing ? run * 2 : run >> 1) {
      if (places - run >= floor) {
        const power = tenTo(run);
        const quotient = rest / power;
        if (quotient * power === rest) {
          rest = quotient;
          places -= run;
          continue;
        }
      }
      growing = false;
    }
    unscaled = narrow(rest);
  } else {
    for (; places > least && Number.isInteger(unscaled / 10); places--) unscaled /= 10;
  }
  return { unscaled, places: checkScale(unscaled, places) };
}

/** The same value at the scale nearest to `preferred` that takes at most `precision` digits, where 0 is no limit. */
export function towardScale(x: Decimal, preferred: int, precision: int): Decimal {
  if (x.unscaled === 0) return { unscaled: 0, places: preferred };
  if (x.places >= preferred) return stripZeros(x, preferred);
  const room = precision === 0 ? Infinity : precision - digitCount(x.unscaled);
  return withScale(x, Math.min(preferred, x.places + room), DOWN);
}
