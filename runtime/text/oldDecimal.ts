// The digits that JDK 8 to 18 print for a binary value, and that `DecimalFormat` still rounds. They read back as the
// value, but are not always the shortest or the closest: 2e23 is 1.9999999999999998E23.
//
// Method, after Steele and White, "How to Print Floating-Point Numbers Accurately": generate digits until the value
// cut there, or that plus one unit, lies within a margin of half an ulp. Java departs from the paper in four ways:
// - a whole number below 2^63 keeps all its digits but those that are smaller than a quarter of an ulp;
// - at a power of two, the margin is halved on both sides;
// - outside 10^-3 to 10^8, generation never stops at its first step;
// - where its numbers fit an int or a long it works in those, and lets them overflow.
import { highWord, lowWord } from "../primitives/bits.js";
import { TWO_TO_63 } from "../primitives/casts.js";
import { floorLog2, powerOfTwo } from "../primitives/powersOfTwo.js";
import type { double, int } from "../primitives/types.js";
import type { BinaryFormat } from "./binaryFormats.js";
import { type Digits, incremented, withoutEndingZeros } from "./digits.js";
import { EXACT_TEN_POWERS } from "./decimalToBinary.js";
import { MAX_TEN_POWER, productError, tenPowerBinaryExponent, tenPowerHead, tenPowerTail } from "./powersOfTen.js";

/** The value `odd` * 2^`unit`, with a margin of 2^`margin`, whose first digit is sought at 10^`first`. */
interface Task {
  readonly odd: double;
  readonly unit: int;
  readonly margin: int;
  readonly first: int;
  /** In the least whole numbers that express the task, the divisor is 5^max(`first`, 0) times 2 to this power. */
  readonly twos: int;
  /** 32 or 64 if Java works in integers of that width, else 0. */
  readonly width: int;
}

/** 2^-24: four times the greatest error of the scaled value. */
const TOO_CLOSE = 5.960464477539063e-8;
/** 2^-48: well above the relative error of the scaled margin, and of a remainder too long for a double. */
const RELATIVE_ERROR = 3.552713678800501e-15;

/** The digits of a finite value of `format` above zero. They may end in zeros. */
export function oldDecimal(x: double, format: BinaryFormat): Digits {
  const exponent = floorLog2(x);
  const ulp = Math.max(exponent + 1 - format.precision, format.minUnit);
  if (x < TWO_TO_63 && Number.isInteger(x)) return wholeDigits(x, ulp);
  const task = taskOf(x, exponent, ulp);
  return estimatedDigits(task) ?? exactDigits(task);
}

/** Java counts these as cut short, even when they are exact. So 25.0 is no tie. */
function wholeDigits(x: double, ulp: int): Digits {
  const dropped = ulp > 2 ? `${1n << BigInt(ulp - 2)}`.length - 1 : 0;
  const scale = EXACT_TEN_POWERS[dropped];
  const kept = ulp <= 0 ? `${x}` : `${(BigInt(x) + BigInt(Math.floor(scale / 2))) / BigInt(scale)}`;
  return { digits: withoutEndingZeros(kept), point: kept.length + dropped, error: -1 };
}

/** What Java takes for the bits of 5^`n`, where that can matter. */
function bitsOfFivePower(n: int): int {
  return n === 0 ? 0 : tenPowerBinaryExponent(n) - n + 1;
}

function taskOf(x: double, exponent: int, ulp: int): Task {
  const fraction = x / powerOfTwo(exponent);
  const low = lowWord(fraction);
  const word = low === 0 ? highWord(fraction) | 0x100000 : low;
  const bits = (low === 0 ? -10 : 22) + Math.clz32(word & -word);
  const unit = exponent + 1 - bits;
  const margin = ulp - (bits === 1 ? 2 : 1);
  // The tangent of log10 at 1.5. It may be one too high, and which values it misjudges shows in their digits.
  const first = Math.floor((fraction - 1.5) * 0.289529654 + 0.176091259 + exponent * 0.301029995663981) | 0;
  const twos = Math.max(first - margin, 0);
  const longest = Math.max(
    bits + twos + unit - first + bitsOfFivePower(Math.max(-first, 0)),
    twos + 1 + bitsOfFivePower(Math.max(first, 0) + 1),
  );
  const width = longest < 32 ? 32 : longest < 64 ? 64 : 0;
  return { odd: fraction * powerOfTwo(bits - 1), unit, margin, first, twos, width };
}

function mayStopAtOnce(first: int): boolean {
  return first >= -3 && first < 8;
}

/** `generated` starts at 10^`first`, perhaps with a zero. */
function finish(generated: string, first: int, error: int): Digits {
  const rounded = error > 0 ? incremented(generated).padEnd(generated.length, "0") : generated;
  const carries = error > 0 && rounded[0] === "1" && generated[0] === "9";
  const isLate = rounded[0] === "0";
  return { digits: isLate ? rounded.slice(1) : rounded, point: first + 1 + +carries - +isLate, error };
}

/** In double-double arithmetic. It is undefined where a comparison is too close to call, or Java's integers overflow. */
function estimatedDigits({ odd, unit, margin, first, twos, width }: Task): Digits | undefined {
  // Scaled to 17 digits, which always reach the margin, the value is `upper * 10^8 + rest`.
  const power = 16 - first;
  if (power > MAX_TEN_POWER) return undefined;
  const head = tenPowerHead(power);
  const scale = powerOfTwo(unit + tenPowerBinaryExponent(power));
  const product = odd * head;
  let upper = (product * scale * 1e-8) | 0;
  let rest = product * scale - upper * 1e8 + (productError(odd, head, product) + odd * tenPowerTail(power)) * scale;
  const carry = Math.floor(rest / 1e8);
  upper = (upper + carry) | 0;
  rest -= carry * 1e8;
  const lower = rest | 0;
  const room = head * powerOfTwo(margin + tenPowerBinaryExponent(power));
  const doubt = TOO_CLOSE + room * RELATIVE_ERROR;

  // A place at which generation may stop has only such places after it, so the search runs from the last.
  let dropped = -1;
  let below = 0;
  let above = 0;
  for (const most = mayStopAtOnce(first) ? 16 : 15; dropped < most; dropped++) {
    const step = EXACT_TEN_POWERS[dropped < 8 ? dropped + 1 : dropped - 7] | 0;
    const cut = dropped < 8 ? rest - (lower - (lower % step)) : (upper % step) * 1e8 + rest;
    const raised = dropped < 8 ? step - cut : (step - (upper % step)) * 1e8 - rest;
    if (Math.abs(cut - room) < doubt || Math.abs(raised - room) < doubt) return undefined;
    if (cut > room && raised > room) break;
    below = cut;
    above = raised;
  }
  if (below < doubt || above < doubt || Math.abs(below - above) < doubt) return undefined;
  if (width !== 0) {
    const places = Math.max(first, 0) + 1;
    const tenDivisors = EXACT_TEN_POWERS[Math.min(places, 22)] * powerOfTwo(twos + 1 - places);
    if (places > 22 || ((below + room) / (below + above)) * tenDivisors > 0.999 * powerOfTwo(width - 1))
      return undefined;
  }
  const generated = dropped >= 8 ? `${upper + 1e9}` : `${upper + 1e9}${`${lower + 1e8}`.slice(1)}`;
  return finish(generated.slice(1, 18 - dropped), first, above < below ? 1 : -1);
}

function exactDigits({ odd, unit, margin, first, twos, width }: Task): Digits {
  const wrap = (value: bigint): bigint => (width === 0 ? value : BigInt.asIntN(width, value));
  const fives = 5n ** BigInt(Math.max(-first, 0));
  const divisor = (5n ** BigInt(Math.max(first, 0))) << BigInt(twos);
  const whole = divisor * 10n;
  let rest = (BigInt(odd) * fives) << BigInt(twos + unit - first);
  let room = fives << BigInt(twos + margin - first);
  for (let generated = ""; ;) {
    const digit = rest / divisor;
    generated += digit;
    rest = (rest - digit * divisor) * 10n;
    room = wrap(room * 10n);
    const isLost = room <= 0n && generated.length > 1;
    const mayCut = isLost || rest < room;
    const mayRaise = isLost || (width === 0 ? rest + room >= whole : wrap(rest + room) > whole);
    if (!(mayCut || mayRaise) || (generated.length === 1 && !mayStopAtOnce(first))) continue;
    // Adding the last digit's parity sends a tie to the even side.
    const raises = mayRaise && (!mayCut || rest * 2n + (digit & 1n) > whole);
    return finish(generated, first, raises ? 1 : rest === 0n ? 0 : -1);
  }
}
