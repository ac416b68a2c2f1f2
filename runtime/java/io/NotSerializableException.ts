import { ObjectStreamException } from "./ObjectStreamException.js";

/** An object that is not `Serializable`. The message names its class. */
export class NotSerializableException extends ObjectStreamException {
  static override readonly className: string = "java.io.NotSerializableException";
}
