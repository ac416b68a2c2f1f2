import { RuntimeException } from "./RuntimeException.js";

/** An argument outside a method's contract. */
export class IllegalArgumentException extends RuntimeException {
  static override readonly className: string = "java.lang.IllegalArgumentException";
}
