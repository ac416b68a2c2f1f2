import type { Int64 } from "../../../primitives/Int64.js";

/** What a parameter of this type takes: a function, or an object with `getAsLong`. */
export type LongSupplierLike = (() => Int64) | { getAsLong(): Int64 };

/** A source of `long`s. */
export abstract class LongSupplier {
  static readonly className: string = "java.util.function.LongSupplier";

  /** The next value. */
  abstract getAsLong(): Int64;
}
