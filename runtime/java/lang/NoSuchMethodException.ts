import { ReflectiveOperationException } from "./ReflectiveOperationException.js";

/** Reflection found no such method or constructor. */
export class NoSuchMethodException extends ReflectiveOperationException {
  static override readonly className: string = "java.lang.NoSuchMethodException";
}
