import type { int } from "../../primitives/types.js";
import { IllegalFormatException } from "./IllegalFormatException.js";

/** An argument index of 0, or one too large for an `int`. Java keeps this class private: catch its superclass. */
export class IllegalFormatArgumentIndexException extends IllegalFormatException {
  static override readonly className: string = "java.util.IllegalFormatArgumentIndexException";

  constructor(index: int) {
    super(index < 0 ? "Format argument index: (not representable as int)" : `Illegal format argument index = ${index}`);
  }
}
