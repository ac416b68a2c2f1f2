import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.js";

/** A write to a read-only buffer. */
export class ReadOnlyBufferException extends UnsupportedOperationException {
  static override readonly className: string = "java.nio.ReadOnlyBufferException";
}
