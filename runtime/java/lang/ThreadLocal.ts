import type { SupplierLike } from "../util/function/Supplier.js";
import { asFunction } from "./objectMethods.js";

/** A variable whose first value comes from `supplier`, when it is first read. */
export function withInitial<T>(supplier: SupplierLike<T>): ThreadLocal<T> {
  return new SuppliedThreadLocal(asFunction(supplier, "get"));
}

/** A variable that each thread has for itself. There is one thread. */
export class ThreadLocal<T> {
  static readonly className: string = "java.lang.ThreadLocal";
  static readonly withInitial = withInitial;

  /** Undefined until it is read or set. */
  declare private $value: T | undefined;

  /** A variable that starts as null, unless a subclass overrides `initialValue`. */
  constructor() {
    this.$value = undefined;
  }

  /** The value. If there is none yet, it is set to `initialValue()`. */
  get(): T {
    if (this.$value === undefined) this.$value = this.initialValue();
    return this.$value;
  }

  /** Replaces the value. */
  set(value: T): void {
    this.$value = value;
  }

  /** Forgets the value, so that the next `get` starts afresh. */
  remove(): void {
    this.$value = undefined;
  }

  /** The first value. */
  protected initialValue(): T {
    return null as T;
  }
}

class SuppliedThreadLocal<T> extends ThreadLocal<T> {
  static override readonly className: string = "java.lang.ThreadLocal$SuppliedThreadLocal";

  declare private readonly supply: () => T;

  constructor(supply: () => T) {
    super();
    this.supply = supply;
  }

  protected override initialValue(): T {
    return this.supply();
  }
}
