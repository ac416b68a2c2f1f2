/** Holds an object. Java may let go of it when memory is short, and need not; here only `clear` does. */
export abstract class Reference<T> {
  static readonly className: string = "java.lang.ref.Reference";

  declare private referent: T | null;

  constructor(referent: T | null) {
    this.referent = referent;
  }

  /** The object, or null after `clear`. */
  get(): T | null {
    return this.referent;
  }

  /** Whether it holds this very object. */
  refersTo(value: T | null): boolean {
    return this.referent === value;
  }

  /** Lets go of the object. */
  clear(): void {
    this.referent = null;
  }
}
