import { ReflectiveOperationException } from "../ReflectiveOperationException.js";
import type { Throwable } from "../Throwable.js";

/** Wraps what a method threw when reflection called it. */
export class InvocationTargetException extends ReflectiveOperationException {
  static override readonly className: string = "java.lang.reflect.InvocationTargetException";

  constructor(target: Throwable | null = null, message: string | null = null) {
    super(message, target);
  }

  /** The cause. */
  getTargetException(): Throwable | null {
    return this.cause ?? null;
  }
}
