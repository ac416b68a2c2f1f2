import { LinkageError } from "./LinkageError.js";

/** A use of a class whose static initializer has already failed. */
export class NoClassDefFoundError extends LinkageError {
  static override readonly className: string = "java.lang.NoClassDefFoundError";
}
