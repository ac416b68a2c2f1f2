import { Exception } from "./Exception.js";

/** The root of reflection's checked exceptions. */
export class ReflectiveOperationException extends Exception {
  static override readonly className: string = "java.lang.ReflectiveOperationException";
}
