import { isOfInterface } from "./collections/classes.js";

/** Marks a list that reaches any index in constant time. */
export abstract class RandomAccess {
  static readonly className: string = "java.util.RandomAccess";

  static [Symbol.hasInstance](value: unknown): boolean {
    return isOfInterface(value, this);
  }
}
