/** What a parameter of this type takes: a function, or an object with `getAsBoolean`. */
export type BooleanSupplierLike = (() => boolean) | { getAsBoolean(): boolean };

/** A source of `boolean`s. */
export abstract class BooleanSupplier {
  static readonly className: string = "java.util.function.BooleanSupplier";

  /** The next value. */
  abstract getAsBoolean(): boolean;
}
