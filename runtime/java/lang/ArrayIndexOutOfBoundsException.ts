import { IndexOutOfBoundsException } from "./IndexOutOfBoundsException.js";

/** An index or a range outside an array. */
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  static override readonly className: string = "java.lang.ArrayIndexOutOfBoundsException";

  /** Takes a message, or the index to name in one. */
  constructor(detail: string | number | null = null) {
    super(typeof detail === "number" ? `Array index out of range: ${detail}` : detail);
  }
}
