import { RuntimeException } from "./RuntimeException.js";

/** An operation that the receiver, or this runtime, does not offer. */
export class UnsupportedOperationException extends RuntimeException {
  static override readonly className: string = "java.lang.UnsupportedOperationException";
}
