import { ReflectiveOperationException } from "./ReflectiveOperationException.js";

/** Reflection found no field of that name. */
export class NoSuchFieldException extends ReflectiveOperationException {
  static override readonly className: string = "java.lang.NoSuchFieldException";
}
