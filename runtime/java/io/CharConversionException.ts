import { IOException } from "./IOException.js";

/** A character that cannot be converted. */
export class CharConversionException extends IOException {
  static override readonly className: string = "java.io.CharConversionException";
}
