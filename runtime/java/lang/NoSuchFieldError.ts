import { IncompatibleClassChangeError } from "./IncompatibleClassChangeError.js";

/** A use of a field that its class no longer has. */
export class NoSuchFieldError extends IncompatibleClassChangeError {
  static override readonly className: string = "java.lang.NoSuchFieldError";
}
