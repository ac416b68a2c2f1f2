import { RuntimeException } from "./RuntimeException.js";

/** A copy between arrays of different types. */
export class ArrayStoreException extends RuntimeException {
  static override readonly className: string = "java.lang.ArrayStoreException";
}
