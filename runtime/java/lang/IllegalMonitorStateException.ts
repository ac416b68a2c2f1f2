import { RuntimeException } from "./RuntimeException.js";

/** A use of a lock that the thread does not hold. */
export class IllegalMonitorStateException extends RuntimeException {
  static override readonly className: string = "java.lang.IllegalMonitorStateException";
}
