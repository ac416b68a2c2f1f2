import { ReflectiveOperationException } from "./ReflectiveOperationException.js";

/** Reflection on a member that is out of the caller's reach. */
export class IllegalAccessException extends ReflectiveOperationException {
  static override readonly className: string = "java.lang.IllegalAccessException";
}
