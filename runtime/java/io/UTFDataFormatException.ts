import { IOException } from "./IOException.js";

/** Bytes that are not modified UTF-8, or text too long to be written as that. */
export class UTFDataFormatException extends IOException {
  static override readonly className: string = "java.io.UTFDataFormatException";
}
