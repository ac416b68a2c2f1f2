import { Exception } from "./Exception.js";

/** Nothing here throws it, but methods that are ported often declare it. */
export class InterruptedException extends Exception {
  static override readonly className: string = "java.lang.InterruptedException";
}
