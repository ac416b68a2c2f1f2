import { Throwable } from "./Throwable.js";

/** What Java's `catch (Exception e)` catches. */
export class Exception extends Throwable {
  static override readonly className: string = "java.lang.Exception";
}
