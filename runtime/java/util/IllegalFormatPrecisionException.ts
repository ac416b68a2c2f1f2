import type { int } from "../../primitives/types.js";
import { IllegalFormatException } from "./IllegalFormatException.js";

/** A precision too large for an `int`, or on a conversion that takes none. */
export class IllegalFormatPrecisionException extends IllegalFormatException {
  static override readonly className: string = "java.util.IllegalFormatPrecisionException";

  declare private readonly precision: int;

  constructor(precision: int) {
    super(`${precision}`);
    this.precision = precision;
  }

  getPrecision(): int {
    return this.precision;
  }
}
