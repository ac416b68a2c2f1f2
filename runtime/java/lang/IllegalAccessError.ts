import { IncompatibleClassChangeError } from "./IncompatibleClassChangeError.js";

/** A use of a member that is out of the caller's reach. */
export class IllegalAccessError extends IncompatibleClassChangeError {
  static override readonly className: string = "java.lang.IllegalAccessError";
}
