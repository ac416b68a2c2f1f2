import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { RuntimeException } from "../lang/RuntimeException.js";
import { requireWidth } from "./integer/convert.js";
import { parseInteger } from "./integer/parse.js";
import { HALF_EVEN, HALF_UP, RoundingMode, valueOf } from "./RoundingMode.js";

/** A number of significant digits, where 0 means exact, and the way to round to it. */
export class MathContext {
  static readonly className: string = "java.math.MathContext";

  /** Exact arithmetic. */
  static readonly UNLIMITED: MathContext = /* @__PURE__ */ new MathContext(0, HALF_UP);
  /** 7 digits, `HALF_EVEN`. */
  static readonly DECIMAL32: MathContext = /* @__PURE__ */ new MathContext(7, HALF_EVEN);
  /** 16 digits, `HALF_EVEN`. */
  static readonly DECIMAL64: MathContext = /* @__PURE__ */ new MathContext(16, HALF_EVEN);
  /** 34 digits, `HALF_EVEN`. */
  static readonly DECIMAL128: MathContext = /* @__PURE__ */ new MathContext(34, HALF_EVEN);

  declare private readonly precision: int;
  declare private readonly roundingMode: RoundingMode;

  /** The mode is `HALF_UP` unless given. */
  constructor(precision: int, roundingMode?: RoundingMode);
  /** Reads what `toString` prints. */
  constructor(text: string);
  constructor(first: int | string, second: RoundingMode = HALF_UP) {
    const [precision, roundingMode] =
      typeof first === "number" ? [first, second] : parse(requireNonNull(first, "null String"));
    if (precision < 0) throw new IllegalArgumentException("Digits < 0");
    if (precision !== (precision | 0) || !(requireNonNull(roundingMode, "null RoundingMode") instanceof RoundingMode)) {
      throw new TypeError("new MathContext() takes an int and a RoundingMode");
    }
    this.precision = precision | 0;
    this.roundingMode = roundingMode;
  }

  /** The number of significant digits; 0 for no limit. */
  getPrecision(): int {
    return this.precision;
  }

  /** The way to round to that precision. */
  getRoundingMode(): RoundingMode {
    return this.roundingMode;
  }

  /** By precision and rounding mode. */
  equals(other: unknown): boolean {
    return (
      other instanceof MathContext && this.precision === other.precision && this.roundingMode === other.roundingMode
    );
  }

  /** Equal for equal contexts. On the JVM it rests on an identity hash, so no particular value can be relied on. */
  hashCode(): int {
    return (this.precision + this.roundingMode.hashCode() * 59) | 0;
  }

  /** Such as `precision=7 roundingMode=HALF_EVEN`, which the constructor reads back. */
  toString(): string {
    return `precision=${this.precision} roundingMode=${this.roundingMode.name()}`;
  }
}

function parse(text: string): [precision: int, roundingMode: RoundingMode] {
  const [, digits = "", name = ""] = /^precision=([^ ]*) roundingMode=(\w*)$/.exec(text) ?? [];
  try {
    return [Number(requireWidth(parseInteger(digits, 10), 32, "Overflow")), valueOf(name)];
  } catch (error) {
    throw error instanceof RuntimeException ? new IllegalArgumentException("bad string format") : error;
  }
}

/** Exact arithmetic. */
export const UNLIMITED: MathContext = /* @__PURE__ */ (() => MathContext.UNLIMITED)();
/** 7 digits, `HALF_EVEN`. */
export const DECIMAL32: MathContext = /* @__PURE__ */ (() => MathContext.DECIMAL32)();
/** 16 digits, `HALF_EVEN`. */
export const DECIMAL64: MathContext = /* @__PURE__ */ (() => MathContext.DECIMAL64)();
/** 34 digits, `HALF_EVEN`. */
export const DECIMAL128: MathContext = /* @__PURE__ */ (() => MathContext.DECIMAL128)();
