import { IllegalArgumentException } from "./IllegalArgumentException.js";

/** Text that is not a number of the wanted type. */
export class NumberFormatException extends IllegalArgumentException {
  static override readonly className: string = "java.lang.NumberFormatException";
}
