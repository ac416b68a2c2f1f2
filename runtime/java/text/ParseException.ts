import type { int } from "../../primitives/types.js";
import { Exception } from "../lang/Exception.js";

/** Text that a format cannot read. */
export class ParseException extends Exception {
  static override readonly className: string = "java.text.ParseException";

  declare private readonly errorOffset: int;

  constructor(message: string | null, errorOffset: int) {
    super(message);
    this.errorOffset = errorOffset;
  }

  /** Where in the text the fault was found. */
  getErrorOffset(): int {
    return this.errorOffset;
  }
}
