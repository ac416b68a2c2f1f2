/** A variable that holds a `boolean`. There is one thread, so every operation is atomic. */
export class AtomicBoolean {
  static readonly className: string = "java.util.concurrent.atomic.AtomicBoolean";

  declare private $value: boolean;

  /** It starts with false, unless it is given a value. */
  constructor(value: boolean = false) {
    this.$value = value;
  }

  /** The value. */
  get(): boolean {
    return this.$value;
  }

  /** Replaces the value. */
  set(value: boolean): void {
    this.$value = value;
  }

  /** Like `set`. */
  lazySet(value: boolean): void {
    this.set(value);
  }

  /** Sets, and returns the old value. */
  getAndSet(value: boolean): boolean {
    const old = this.get();
    this.set(value);
    return old;
  }

  /** Sets only if the value is `expected`, and returns whether it did. */
  compareAndSet(expected: boolean, value: boolean): boolean {
    const matches = this.get() === expected;
    if (matches) this.set(value);
    return matches;
  }

  /** Like `compareAndSet`, but returns the old value. */
  compareAndExchange(expected: boolean, value: boolean): boolean {
    const old = this.get();
    this.compareAndSet(expected, value);
    return old;
  }

  /** The value's text. */
  toString(): string {
    return `${this.$value}`;
  }
}
