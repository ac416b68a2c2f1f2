import { Throwable } from "./Throwable.js";

/** A failure that programs are not expected to catch. It is no `Exception`. */
export class JavaError extends Throwable {
  static override readonly className: string = "java.lang.Error";
}

export { JavaError as Error };
