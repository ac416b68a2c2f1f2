import { JavaError } from "../lang/Error.js";

/** A failure to read or write that programs are not expected to catch. */
export class IOError extends JavaError {
  static override readonly className: string = "java.io.IOError";
}
