import { IncompatibleClassChangeError } from "./IncompatibleClassChangeError.js";

/** A call of a method that its class no longer has. */
export class NoSuchMethodError extends IncompatibleClassChangeError {
  static override readonly className: string = "java.lang.NoSuchMethodError";
}
