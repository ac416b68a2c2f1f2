import { IOException } from "./IOException.js";

/** The root of the failures of serialization. */
export abstract class ObjectStreamException extends IOException {
  static override readonly className: string = "java.io.ObjectStreamException";
}
