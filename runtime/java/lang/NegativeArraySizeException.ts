import { RuntimeException } from "./RuntimeException.js";

/** An array created with a negative length. */
export class NegativeArraySizeException extends RuntimeException {
  static override readonly className: string = "java.lang.NegativeArraySizeException";
}
