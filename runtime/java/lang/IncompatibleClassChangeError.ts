import { LinkageError } from "./LinkageError.js";

/** A class no longer fits the code that was compiled against it. */
export class IncompatibleClassChangeError extends LinkageError {
  static override readonly className: string = "java.lang.IncompatibleClassChangeError";
}
