import { requireNonNull } from "../../primitives/nulls.js";
import { IllegalFormatException } from "./IllegalFormatException.js";

/** A flag given twice in one specifier. */
export class DuplicateFormatFlagsException extends IllegalFormatException {
  static override readonly className: string = "java.util.DuplicateFormatFlagsException";

  declare private readonly flags: string;

  constructor(flags: string) {
    super(`Flags = '${requireNonNull(flags)}'`);
    this.flags = flags;
  }

  getFlags(): string {
    return this.flags;
  }
}
