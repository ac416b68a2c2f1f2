import type { double } from "../../../primitives/types.js";

/** What a parameter of this type takes: a function, or an object with `getAsDouble`. */
export type DoubleSupplierLike = (() => double) | { getAsDouble(): double };

/** A source of `double`s. */
export abstract class DoubleSupplier {
  static readonly className: string = "java.util.function.DoubleSupplier";

  /** The next value. */
  abstract getAsDouble(): double;
}
