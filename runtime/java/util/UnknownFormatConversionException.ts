import { requireNonNull } from "../../primitives/nulls.js";
import { IllegalFormatException } from "./IllegalFormatException.js";

/** A `%` that no known conversion follows. */
export class UnknownFormatConversionException extends IllegalFormatException {
  static override readonly className: string = "java.util.UnknownFormatConversionException";

  declare private readonly conversion: string;

  constructor(conversion: string) {
    super(`Conversion = '${requireNonNull(conversion)}'`);
    this.conversion = conversion;
  }

  getConversion(): string {
    return this.conversion;
  }
}
