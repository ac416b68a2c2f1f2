import { RuntimeException } from "./RuntimeException.js";

/** An index or a range outside a sequence. */
export class IndexOutOfBoundsException extends RuntimeException {
  static override readonly className: string = "java.lang.IndexOutOfBoundsException";
}
