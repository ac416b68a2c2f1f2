import { NoSuchElementException } from "./NoSuchElementException.js";

/** A token that is not of the expected type. */
export class InputMismatchException extends NoSuchElementException {
  static override readonly className: string = "java.util.InputMismatchException";
}
