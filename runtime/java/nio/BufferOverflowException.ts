import { RuntimeException } from "../lang/RuntimeException.js";

/** A write that would pass a buffer's limit. */
export class BufferOverflowException extends RuntimeException {
  static override readonly className: string = "java.nio.BufferOverflowException";
}
