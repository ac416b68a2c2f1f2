import { RuntimeException } from "../lang/RuntimeException.js";

/** A list changed its size under an iterator or a `subList`. */
export class ConcurrentModificationException extends RuntimeException {
  static override readonly className: string = "java.util.ConcurrentModificationException";
}
