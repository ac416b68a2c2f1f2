import { Exception } from "../lang/Exception.js";

/** A failure to read or write. */
export class IOException extends Exception {
  static override readonly className: string = "java.io.IOException";
}
