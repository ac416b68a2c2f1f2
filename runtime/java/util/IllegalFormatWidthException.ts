import type { int } from "../../primitives/types.js";
import { IllegalFormatException } from "./IllegalFormatException.js";

/** A width too large for an `int`, or on `%n`. */
export class IllegalFormatWidthException extends IllegalFormatException {
  static override readonly className: string = "java.util.IllegalFormatWidthException";

  declare private readonly width: int;

  constructor(width: int) {
    super(`${width}`);
    this.width = width;
  }

  getWidth(): int {
    return this.width;
  }
}
