import { ReflectiveOperationException } from "./ReflectiveOperationException.js";
import type { Throwable } from "./Throwable.js";

/** No class has that name. */
export class ClassNotFoundException extends ReflectiveOperationException {
  static override readonly className: string = "java.lang.ClassNotFoundException";

  constructor(message: string | null = null, cause: Throwable | null = null) {
    super(message, cause);
  }

  /** The cause. */
  getException(): Throwable | null {
    return this.cause ?? null;
  }
}
