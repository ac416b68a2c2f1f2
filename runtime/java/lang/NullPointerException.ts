import { RuntimeException } from "./RuntimeException.js";

/** A null where an object is needed. The JVM's generated messages are not reproduced. */
export class NullPointerException extends RuntimeException {
  static override readonly className: string = "java.lang.NullPointerException";
}
