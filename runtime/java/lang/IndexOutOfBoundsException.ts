import { RuntimeException } from "./RuntimeException.js";

/** An index or a range outside a sequence. */
export class IndexOutOfBoundsException extends RuntimeException {
  static override readonly className: string = "java.lang.IndexOutOfBoundsException";

  /** Takes a message, or the index to name in one. */
  constructor(detail: string | number | { readonly low: number; readonly high: number } | null = null) {
    super(detail === null || typeof detail === "string" ? detail : `Index out of range: ${detail}`);
  }
}
