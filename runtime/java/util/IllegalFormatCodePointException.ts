import type { int } from "../../primitives/types.js";
import { IllegalFormatException } from "./IllegalFormatException.js";

/** An argument of `%c` that is no Unicode code point. */
export class IllegalFormatCodePointException extends IllegalFormatException {
  static override readonly className: string = "java.util.IllegalFormatCodePointException";

  declare private readonly codePoint: int;

  constructor(codePoint: int) {
    super(`Code point = 0x${(codePoint >>> 0).toString(16)}`);
    this.codePoint = codePoint;
  }

  getCodePoint(): int {
    return this.codePoint;
  }
}
