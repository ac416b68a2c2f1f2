import { LinkageError } from "./LinkageError.js";

/** A native method or library that cannot be found. */
export class UnsatisfiedLinkError extends LinkageError {
  static override readonly className: string = "java.lang.UnsatisfiedLinkError";
}
