import { RuntimeException } from "../lang/RuntimeException.js";

/** A request for an element of something empty or used up. */
export class NoSuchElementException extends RuntimeException {
  static override readonly className: string = "java.util.NoSuchElementException";
}
