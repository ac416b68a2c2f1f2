import { IncompatibleClassChangeError } from "./IncompatibleClassChangeError.js";

/** `new` on an abstract class or an interface. */
export class InstantiationError extends IncompatibleClassChangeError {
  static override readonly className: string = "java.lang.InstantiationError";
}
