import { RuntimeException } from "./RuntimeException.js";

/** An operation that is not permitted. */
export class SecurityException extends RuntimeException {
  static override readonly className: string = "java.lang.SecurityException";
}
