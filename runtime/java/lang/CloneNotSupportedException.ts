import { Exception } from "./Exception.js";

/** `clone()` on an object that is not `Cloneable`. */
export class CloneNotSupportedException extends Exception {
  static override readonly className: string = "java.lang.CloneNotSupportedException";
}
