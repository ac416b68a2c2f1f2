import type { int } from "../../../primitives/types.js";

/** What a parameter of this type takes: a function, or an object with `getAsInt`. */
export type IntSupplierLike = (() => int) | { getAsInt(): int };

/** A source of `int`s. */
export abstract class IntSupplier {
  static readonly className: string = "java.util.function.IntSupplier";

  /** The next value. */
  abstract getAsInt(): int;
}
