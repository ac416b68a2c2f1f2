import { Exception } from "./Exception.js";

/** The base of the unchecked exceptions. */
export class RuntimeException extends Exception {
  static override readonly className: string = "java.lang.RuntimeException";
}
