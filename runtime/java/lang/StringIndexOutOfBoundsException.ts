import { IndexOutOfBoundsException } from "./IndexOutOfBoundsException.js";

/** An index or a range outside a string. */
export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {
  static override readonly className: string = "java.lang.StringIndexOutOfBoundsException";

  /** Takes a message, or the index to name in one. */
  constructor(detail: string | number | null = null) {
    super(typeof detail === "number" ? `String index out of range: ${detail}` : detail);
  }
}
