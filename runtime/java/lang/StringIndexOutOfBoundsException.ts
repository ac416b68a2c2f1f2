import { IndexOutOfBoundsException } from "./IndexOutOfBoundsException.js";

/** An index or a range outside a string. */
export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {
  static override readonly className: string = "java.lang.StringIndexOutOfBoundsException";
}
