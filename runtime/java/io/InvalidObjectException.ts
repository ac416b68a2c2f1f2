import { ObjectStreamException } from "./ObjectStreamException.js";

/** A deserialized object failed its own checks. */
export class InvalidObjectException extends ObjectStreamException {
  static override readonly className: string = "java.io.InvalidObjectException";
}
