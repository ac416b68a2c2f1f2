import { ObjectStreamException } from "./ObjectStreamException.js";

/** A call that is allowed only during serialization. */
export class NotActiveException extends ObjectStreamException {
  static override readonly className: string = "java.io.NotActiveException";
}
