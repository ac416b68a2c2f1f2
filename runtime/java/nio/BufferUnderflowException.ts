import { RuntimeException } from "../lang/RuntimeException.js";

/** A read that would pass a buffer's limit. */
export class BufferUnderflowException extends RuntimeException {
  static override readonly className: string = "java.nio.BufferUnderflowException";
}
