import { RuntimeException } from "./RuntimeException.js";

/** Integer division by zero, overflow in an exact operation, or a result that cannot be represented. */
export class ArithmeticException extends RuntimeException {
  static override readonly className: string = "java.lang.ArithmeticException";
}
