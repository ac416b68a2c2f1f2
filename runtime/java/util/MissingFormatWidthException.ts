import { requireNonNull } from "../../primitives/nulls.js";
import { IllegalFormatException } from "./IllegalFormatException.js";

/** A `-` or `0` flag with no width to fill. */
export class MissingFormatWidthException extends IllegalFormatException {
  static override readonly className: string = "java.util.MissingFormatWidthException";

  declare private readonly formatSpecifier: string;

  constructor(formatSpecifier: string) {
    super(requireNonNull(formatSpecifier));
    this.formatSpecifier = formatSpecifier;
  }

  getFormatSpecifier(): string {
    return this.formatSpecifier;
  }
}
