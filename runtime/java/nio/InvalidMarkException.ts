import { IllegalStateException } from "../lang/IllegalStateException.js";

/** A `reset()` of a buffer that has no mark. */
export class InvalidMarkException extends IllegalStateException {
  static override readonly className: string = "java.nio.InvalidMarkException";
}
