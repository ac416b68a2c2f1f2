import { requireNonNull } from "../../primitives/nulls.js";
import { IllegalFormatException } from "./IllegalFormatException.js";

/** A specifier that refers to an argument that was not given. */
export class MissingFormatArgumentException extends IllegalFormatException {
  static override readonly className: string = "java.util.MissingFormatArgumentException";

  declare private readonly formatSpecifier: string;

  constructor(formatSpecifier: string) {
    super(`Format specifier '${requireNonNull(formatSpecifier)}'`);
    this.formatSpecifier = formatSpecifier;
  }

  getFormatSpecifier(): string {
    return this.formatSpecifier;
  }
}
