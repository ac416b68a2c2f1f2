import { ReflectiveOperationException } from "./ReflectiveOperationException.js";

/** Reflection could not make an object of a class. */
export class InstantiationException extends ReflectiveOperationException {
  static override readonly className: string = "java.lang.InstantiationException";
}
