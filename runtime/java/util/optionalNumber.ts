import { NoSuchElementException } from "./NoSuchElementException.js";

/** What the three primitive optionals share. */
export abstract class OptionalNumber<T> {
  declare protected readonly value: T | undefined;

  /** Not for users, who call `of` or `empty`. */
  constructor(value: T | undefined) {
    this.value = value;
  }

  isPresent(): boolean {
    return this.value !== undefined;
  }

  isEmpty(): boolean {
    return this.value === undefined;
  }

  orElse(other: T): T {
    return this.value ?? other;
  }

  /** Throws `NoSuchElementException` if there is no value. */
  orElseThrow(): T {
    if (this.value === undefined) throw new NoSuchElementException("No value present");
    return this.value;
  }
}
