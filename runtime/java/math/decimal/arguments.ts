// What BigDecimal's overloads make of their arguments.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int, Int64Like } from "../../../primitives/types.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { BigInteger } from "../BigInteger.js";
import { fromLong } from "../integer/convert.js";
import type { MathContext } from "../MathContext.js";
import type { RoundingMode } from "../RoundingMode.js";
import { fromDouble } from "./convert.js";
import { parseDecimal, scan, textOf } from "./parse.js";
import { HALF_UP, type Mode, UNNECESSARY, UP } from "./rounding.js";
import { round } from "./scale.js";
import { type Decimal, narrow } from "./unscaled.js";

/** What a BigDecimal can be made from. */
export type Source = string | Uint16Array | number | Int64Like | BigInteger | bigint;

/** No context at all means exact arithmetic, while a null one is an error. */
export function precisionOf(context: MathContext | undefined): int {
  return context === undefined ? 0 : requireNonNull(context).getPrecision();
}

export function modeOfContext(context: MathContext | undefined): Mode {
  return context === undefined ? HALF_UP : requireNonNull(context).getRoundingMode().ordinal();
}

export function modeOf(rounding: RoundingMode | int): Mode {
  if (typeof rounding !== "number") return requireNonNull(rounding).ordinal();
  if (rounding < UP || rounding > UNNECESSARY) throw new IllegalArgumentException("Invalid rounding mode");
  return rounding;
}

export function roundTo(x: Decimal, context: MathContext | undefined): Decimal {
  return context === undefined ? x : round(x, precisionOf(context), modeOfContext(context));
}

/** Bad text is reported before a null context. */
function parse(text: string, end: int, context: MathContext | undefined): Decimal {
  if (context === null) scan(text, end);
  return parseDecimal(text, end, precisionOf(context), modeOfContext(context));
}

/** Tells Java's constructors apart. In each of them, a context comes last. */
export function construct(
  source: Source,
  second?: int | MathContext,
  third?: int | MathContext,
  fourth?: MathContext,
): Decimal {
  const hasInt = typeof second === "number";
  if (source instanceof BigInteger || typeof source === "bigint") {
    const unscaled = narrow(source instanceof BigInteger ? source.toBigInt() : fromLong(source));
    return roundTo({ unscaled, places: hasInt ? second | 0 : 0 }, (hasInt ? third : second) as MathContext | undefined);
  }
  if (ArrayBuffer.isView(requireNonNull(source))) {
    const characters = source as Uint16Array;
    const length = hasInt ? (third as int) : characters.length;
    return parse(textOf(characters, hasInt ? second : 0, length), length, hasInt ? fourth : second);
  }
  if (hasInt) throw new TypeError("new BigDecimal() takes a scale only with a BigInteger; see BigDecimal.valueOf()");
  if (typeof source === "string") return parse(source, source.length, second);
  // The JDK does not look at the context of a zero, which may be null.
  if (typeof source === "number") return roundTo(fromDouble(source), source === 0 ? undefined : second);
  return roundTo({ unscaled: narrow(fromLong(source as Int64Like)), places: 0 }, second);
}
