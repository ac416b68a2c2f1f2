import { JavaError } from "./Error.js";
import { Throwable } from "./Throwable.js";

/** A broken assumption. */
export class AssertionError extends JavaError {
  static override readonly className: string = "java.lang.AssertionError";

  /** A lone argument becomes the message as its text, so null gives "null". If it is an exception, it is the cause. */
  constructor(detail?: unknown, cause?: Throwable | null) {
    const isLone = detail !== undefined && cause === undefined;
    super(isLone ? String(detail) : (detail as string | null), isLone && detail instanceof Throwable ? detail : cause);
  }
}
