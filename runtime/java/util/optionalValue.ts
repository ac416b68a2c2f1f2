import { requireNonNull } from "../../primitives/nulls.js";
import { asFunction } from "../lang/objectMethods.js";
import { NoSuchElementException } from "./NoSuchElementException.js";

type Action<T> = ((value: T) => void) | { accept(value: T): void } | null;

/** What `Optional` and the three primitive optionals share. As in Java, a function is checked only if it is called. */
export abstract class OptionalValue<T> {
  declare protected readonly value: T | undefined;

  /** Not for users, who call `of` or `empty`. */
  constructor(value: T | undefined) {
    this.value = value;
  }

  /** Whether there is a value. */
  isPresent(): boolean {
    return this.value !== undefined;
  }

  /** Whether there is none. */
  isEmpty(): boolean {
    return this.value === undefined;
  }

  /** Gives `action` the value, if there is one. */
  ifPresent(action: Action<T>): void {
    if (this.value !== undefined) asFunction(action, "accept")(this.value);
  }

  /** Gives `action` the value, or else runs `emptyAction`. */
  ifPresentOrElse(action: Action<T>, emptyAction: (() => void) | { run(): void } | null): void {
    if (this.value === undefined) asFunction(emptyAction, "run")();
    else this.ifPresent(action);
  }

  /** The value, or else `other`. */
  orElse(other: T): T {
    return this.value ?? other;
  }

  /** The value. Without one, it throws what `supplier` gives, or else `NoSuchElementException`. */
  orElseThrow(supplier?: (() => unknown) | { get(): unknown } | null): T {
    if (this.value !== undefined) return this.value;
    if (supplier === undefined) throw new NoSuchElementException("No value present");
    throw requireNonNull(asFunction(supplier, "get")());
  }
}
