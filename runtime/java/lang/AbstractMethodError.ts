import { IncompatibleClassChangeError } from "./IncompatibleClassChangeError.js";

/** A call of a method that has no body. */
export class AbstractMethodError extends IncompatibleClassChangeError {
  static override readonly className: string = "java.lang.AbstractMethodError";
}
