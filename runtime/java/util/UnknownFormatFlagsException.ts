import { requireNonNull } from "../../primitives/nulls.js";
import { IllegalFormatException } from "./IllegalFormatException.js";

/** An unknown flag. As on the JVM, `format` never throws it: it takes such a character for a conversion. */
export class UnknownFormatFlagsException extends IllegalFormatException {
  static override readonly className: string = "java.util.UnknownFormatFlagsException";

  declare private readonly flags: string;

  constructor(flags: string) {
    super(`Flags = ${requireNonNull(flags)}`);
    this.flags = flags;
  }

  getFlags(): string {
    return this.flags;
  }
}
