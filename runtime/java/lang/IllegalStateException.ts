import { RuntimeException } from "./RuntimeException.js";

/** A call that the receiver's present state does not allow. */
export class IllegalStateException extends RuntimeException {
  static override readonly className: string = "java.lang.IllegalStateException";
}
