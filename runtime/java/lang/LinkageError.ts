import { JavaError } from "./Error.js";

/** A class that cannot be used. */
export class LinkageError extends JavaError {
  static override readonly className: string = "java.lang.LinkageError";
}
