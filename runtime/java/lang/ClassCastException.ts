import { RuntimeException } from "./RuntimeException.js";

/** An object of another class than the one needed. */
export class ClassCastException extends RuntimeException {
  static override readonly className: string = "java.lang.ClassCastException";
}
