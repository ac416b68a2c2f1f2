import { IOException } from "./IOException.js";

/** The input ended in the middle of a value. */
export class EOFException extends IOException {
  static override readonly className: string = "java.io.EOFException";
}
