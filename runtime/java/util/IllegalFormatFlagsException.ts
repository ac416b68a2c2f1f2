import { requireNonNull } from "../../primitives/nulls.js";
import { IllegalFormatException } from "./IllegalFormatException.js";

/** Flags that contradict each other, or flags on `%n` or `%%`. */
export class IllegalFormatFlagsException extends IllegalFormatException {
  static override readonly className: string = "java.util.IllegalFormatFlagsException";

  declare private readonly flags: string;

  constructor(flags: string) {
    super(`Flags = '${requireNonNull(flags)}'`);
    this.flags = flags;
  }

  getFlags(): string {
    return this.flags;
  }
}
