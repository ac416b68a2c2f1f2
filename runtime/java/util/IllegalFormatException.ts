import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";

/** A format string that is malformed, or that does not suit its arguments. Each cause has a subclass. */
export class IllegalFormatException extends IllegalArgumentException {
  static override readonly className: string = "java.util.IllegalFormatException";
}
