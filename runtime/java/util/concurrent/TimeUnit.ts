import { Int64 } from "../../../primitives/Int64.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { Enum } from "../../lang/Enum.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";

/** By ordinal. */
const NANOSECONDS_IN = [1, 1e3, 1e6, 1e9, 60e9, 3600e9, 86400e9];

function converted(duration: Int64, from: TimeUnit, to: TimeUnit): Int64 {
  const exact = (duration.toBigInt() * BigInt(NANOSECONDS_IN[from.ordinal()])) / BigInt(NANOSECONDS_IN[to.ordinal()]);
  if (BigInt.asIntN(64, exact) === exact) return Int64.from(exact);
  return exact > 0 ? Int64.MAX_VALUE : Int64.MIN_VALUE;
}

/** A unit of time. A conversion truncates toward zero, and saturates at the ends of `long`. */
export class TimeUnit extends Enum {
  static override readonly className: string = "java.util.concurrent.TimeUnit";

  static readonly NANOSECONDS: TimeUnit = /* @__PURE__ */ new TimeUnit("NANOSECONDS", 0);
  static readonly MICROSECONDS: TimeUnit = /* @__PURE__ */ new TimeUnit("MICROSECONDS", 1);
  static readonly MILLISECONDS: TimeUnit = /* @__PURE__ */ new TimeUnit("MILLISECONDS", 2);
  static readonly SECONDS: TimeUnit = /* @__PURE__ */ new TimeUnit("SECONDS", 3);
  static readonly MINUTES: TimeUnit = /* @__PURE__ */ new TimeUnit("MINUTES", 4);
  static readonly HOURS: TimeUnit = /* @__PURE__ */ new TimeUnit("HOURS", 5);
  static readonly DAYS: TimeUnit = /* @__PURE__ */ new TimeUnit("DAYS", 6);

  static readonly values = values;
  static override readonly valueOf = valueOf;

  private constructor(name: string, ordinal: int) {
    super(name, ordinal);
  }

  /** A duration in another unit, in this one. */
  convert(duration: Int64, unit: TimeUnit): Int64 {
    return converted(duration, requireNonNull(unit), this);
  }

  /** A duration in this unit, in nanoseconds. */
  toNanos(duration: Int64): Int64 {
    return converted(duration, this, NANOSECONDS);
  }

  /** A duration in this unit, in microseconds. */
  toMicros(duration: Int64): Int64 {
    return converted(duration, this, MICROSECONDS);
  }

  /** A duration in this unit, in milliseconds. */
  toMillis(duration: Int64): Int64 {
    return converted(duration, this, MILLISECONDS);
  }

  /** A duration in this unit, in seconds. */
  toSeconds(duration: Int64): Int64 {
    return converted(duration, this, SECONDS);
  }

  /** A duration in this unit, in minutes. */
  toMinutes(duration: Int64): Int64 {
    return converted(duration, this, MINUTES);
  }

  /** A duration in this unit, in hours. */
  toHours(duration: Int64): Int64 {
    return converted(duration, this, HOURS);
  }

  /** A duration in this unit, in days. */
  toDays(duration: Int64): Int64 {
    return converted(duration, this, DAYS);
  }
}

export const NANOSECONDS: TimeUnit = /* @__PURE__ */ (() => TimeUnit.NANOSECONDS)();
export const MICROSECONDS: TimeUnit = /* @__PURE__ */ (() => TimeUnit.MICROSECONDS)();
export const MILLISECONDS: TimeUnit = /* @__PURE__ */ (() => TimeUnit.MILLISECONDS)();
export const SECONDS: TimeUnit = /* @__PURE__ */ (() => TimeUnit.SECONDS)();
export const MINUTES: TimeUnit = /* @__PURE__ */ (() => TimeUnit.MINUTES)();
export const HOURS: TimeUnit = /* @__PURE__ */ (() => TimeUnit.HOURS)();
export const DAYS: TimeUnit = /* @__PURE__ */ (() => TimeUnit.DAYS)();

/** A new array of the constants, in order. */
export function values(): TimeUnit[] {
  return [NANOSECONDS, MICROSECONDS, MILLISECONDS, SECONDS, MINUTES, HOURS, DAYS];
}

/** The constant with this name. */
export function valueOf(name: string): TimeUnit {
  requireNonNull(name, "Name is null");
  const unit = values().find((each) => each.name() === name);
  if (unit === undefined) throw new IllegalArgumentException(`No enum constant ${TimeUnit.className}.${name}`);
  return unit;
}
