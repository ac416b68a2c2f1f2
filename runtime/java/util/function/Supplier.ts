/** What a parameter of this type takes: a function, or an object with `get`. */
export type SupplierLike<T> = (() => T) | { get(): T };

/** A source of objects. */
export abstract class Supplier<T> {
  static readonly className: string = "java.util.function.Supplier";

  /** The next value. */
  abstract get(): T;
}
