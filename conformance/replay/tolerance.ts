// The error that Java's specification allows `Math`'s approximate functions. It is stated against the exact result,
// not against StrictMath's, so the exact result is computed whenever the two differ.
import { Decimal } from "decimal.js";
import { highWord, lowWord } from "../../runtime/primitives/bits.js";
import type { Step, Value } from "../format/model.js";
import { ulpDistance } from "./compare.js";

const Precise = Decimal.clone({ precision: 60 });
/** Below this, `f(x)` for a function with `f(x) ~ x` equals `x` to far more digits than a double has. */
const TINY = 1e-20;
/** Twice the widest bound, doubled again for results next to a power of two: further apart, no need to compute. */
const HOPELESS_ULPS = 10;

interface Allowance {
  readonly ulps: number;
  readonly exact: (x: Decimal, y: Decimal) => Decimal;
  /** Inputs for which the specification names the result, beside NaN, the zeros and the infinities. */
  readonly isSpecial?: (x: number, y: number, result: number) => boolean;
  /** The specification has no special case for a zero argument. */
  readonly zeroIsOrdinary?: true;
  readonly range?: readonly [number, number];
}

function likeIdentity(compute: (x: Decimal) => Decimal): (x: Decimal) => Decimal {
  return (x) => (x.abs().lt(TINY) ? x : compute(x));
}

function isExactPower(x: number, y: number, result: number): boolean {
  return y === 1 || (Number.isInteger(x) && Number.isInteger(y) && toDecimal(x).pow(y).eq(toDecimal(result).toSD(60)));
}

const ALLOWANCES: Readonly<Record<string, Allowance | undefined>> = {
  sin: { ulps: 1, exact: likeIdentity((x) => x.sin()) },
  cos: { ulps: 1, exact: (x) => x.cos() },
  tan: { ulps: 1.25, exact: likeIdentity((x) => x.sin().div(x.cos())) },
  asin: { ulps: 1, exact: likeIdentity((x) => x.asin()) },
  acos: { ulps: 1, exact: (x) => x.acos(), isSpecial: (x) => x === 1, zeroIsOrdinary: true },
  atan: { ulps: 1, exact: likeIdentity((x) => x.atan()) },
  atan2: { ulps: 2, exact: (y, x) => Precise.atan2(y, x) },
  exp: { ulps: 1, exact: (x) => x.exp() },
  expm1: { ulps: 1, exact: likeIdentity((x) => x.exp().minus(1)), range: [-1, Infinity] },
  log: { ulps: 1, exact: (x) => x.ln(), isSpecial: (x) => x === 1 },
  log10: { ulps: 1, exact: (x) => x.log(10), isSpecial: (x, _, n) => n >= 0 && n <= 22 && x === Number(`1e${n}`) },
  log1p: { ulps: 1, exact: likeIdentity((x) => x.plus(1).ln()) },
  pow: {
    ulps: 1,
    exact: (x, y) =>
      x
        .abs()
        .pow(y)
        .times(x.isNeg() && !y.mod(2).isZero() ? -1 : 1),
    isSpecial: isExactPower,
  },
  cbrt: { ulps: 1, exact: (x) => x.cbrt() },
  hypot: {
    ulps: 1.5,
    exact: (x, y) => Precise.hypot(x, y),
    isSpecial: (x, y) => x === 0 && y === 0,
    zeroIsOrdinary: true,
  },
  sinh: { ulps: 2.5, exact: likeIdentity((x) => x.exp().minus(x.neg().exp()).div(2)) },
  cosh: { ulps: 2.5, exact: (x) => x.exp().plus(x.neg().exp()).div(2) },
  tanh: {
    ulps: 2.5,
    exact: likeIdentity((x) => new Precise(1).minus(new Precise(2).div(x.times(2).exp().plus(1)))),
    range: [-1, 1],
  },
};

/** A finite double with every digit of its integer part, which reducing an angle needs, and 100 digits at least. */
function toDecimal(x: number): Decimal {
  const field = (highWord(x) >>> 20) & 0x7ff;
  const fraction = (BigInt(highWord(x) & 0xfffff) << 32n) | BigInt(lowWord(x) >>> 0);
  const significand = (field === 0 ? fraction : fraction | (1n << 52n)) * (x < 0 ? -1n : 1n);
  const exponent = Math.max(field, 1) - 1075;
  if (exponent >= 0) return new Precise(`${significand << BigInt(exponent)}`);
  return new Precise(`${significand * 5n ** BigInt(-exponent)}e${exponent}`).toSD(100);
}

/** The spacing of the doubles around `exact`, of which `nearby` is one. */
function ulpOf(exact: Decimal, nearby: number): Decimal {
  let exponent = ((highWord(nearby) >>> 20) & 0x7ff) - 1023;
  const power = (n: number): Decimal => Precise.pow(2, n);
  if (exact.abs().lt(power(exponent))) exponent--;
  else if (exact.abs().gte(power(exponent + 1))) exponent++;
  return power(Math.max(exponent, -1022) - 52);
}

/** Whether the step calls one of `Math`'s approximate functions, and `actual` is a result that Java permits. */
export function isWithinSpecification({ callee, inputs, outcome }: Step, actual: Value): boolean {
  const allowance = callee.className === "java/lang/Math" ? ALLOWANCES[callee.name] : undefined;
  if (allowance === undefined || typeof actual !== "number" || typeof outcome !== "number") return false;
  const [x, y = 1] = inputs as number[];
  if (![x, y, outcome, actual].every(Number.isFinite)) return false;
  if ((!allowance.zeroIsOrdinary && (x === 0 || y === 0)) || allowance.isSpecial?.(x, y, outcome)) return false;
  const [least, most] = allowance.range ?? [-Infinity, Infinity];
  // A distance of 0 here is a zero of the wrong sign.
  const distance = Math.abs(ulpDistance(outcome, actual, "D") as number);
  if (actual < least || actual > most || distance === 0 || distance > HOPELESS_ULPS) return false;
  const exact = allowance.exact(toDecimal(x), toDecimal(y));
  const errorInUlps = toDecimal(actual).minus(exact).abs().div(ulpOf(exact, outcome));
  // The slack covers our own rounding, where the error is the bound exactly.
  return errorInUlps.toNumber() <= allowance.ulps + 1e-9;
}
