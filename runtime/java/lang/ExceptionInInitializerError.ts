import { LinkageError } from "./LinkageError.js";
import type { Throwable } from "./Throwable.js";

/** An exception in a static initializer. */
export class ExceptionInInitializerError extends LinkageError {
  static override readonly className: string = "java.lang.ExceptionInInitializerError";

  /** Takes a message or a cause. A cause gives no message. */
  constructor(detail: string | Throwable | null = null) {
    super(typeof detail === "string" ? detail : null, typeof detail === "string" ? null : detail);
  }

  getException(): Throwable | null {
    return this.getCause();
  }
}
