import { requireNonNull } from "../../primitives/nulls.js";
import type { char } from "../../primitives/types.js";
import { IllegalFormatException } from "./IllegalFormatException.js";

/** Flags that the conversion, or the class of its argument, does not take. */
export class FormatFlagsConversionMismatchException extends IllegalFormatException {
  static override readonly className: string = "java.util.FormatFlagsConversionMismatchException";

  declare private readonly flags: string;
  declare private readonly conversion: char;

  constructor(flags: string, conversion: char) {
    super(`Conversion = ${String.fromCharCode(conversion)}, Flags = ${requireNonNull(flags)}`);
    this.flags = flags;
    this.conversion = conversion;
  }

  getFlags(): string {
    return this.flags;
  }

  getConversion(): char {
    return this.conversion;
  }
}
