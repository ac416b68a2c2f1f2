import { requireNonNull } from "../../primitives/nulls.js";
import type { char } from "../../primitives/types.js";
import { IllegalFormatException } from "./IllegalFormatException.js";

/** An argument whose class the conversion does not take. Of that class, only `getName()` is available. */
export class IllegalFormatConversionException extends IllegalFormatException {
  static override readonly className: string = "java.util.IllegalFormatConversionException";

  declare private readonly conversion: char;
  declare private readonly argumentClass: { getName(): string };

  constructor(conversion: char, argumentClass: { getName(): string }) {
    super(`${String.fromCharCode(conversion)} != ${requireNonNull(argumentClass).getName()}`);
    this.conversion = conversion;
    this.argumentClass = argumentClass;
  }

  getConversion(): char {
    return this.conversion;
  }

  getArgumentClass(): { getName(): string } {
    return this.argumentClass;
  }
}
