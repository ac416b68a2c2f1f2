import { RuntimeException } from "../lang/RuntimeException.js";

/** `pop` or `peek` on an empty `Stack`. */
export class EmptyStackException extends RuntimeException {
  static override readonly className: string = "java.util.EmptyStackException";
}
