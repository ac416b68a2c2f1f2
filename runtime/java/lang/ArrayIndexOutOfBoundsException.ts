import { IndexOutOfBoundsException } from "./IndexOutOfBoundsException.js";

/** An index or a range outside an array. */
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  static override readonly className: string = "java.lang.ArrayIndexOutOfBoundsException";
}
