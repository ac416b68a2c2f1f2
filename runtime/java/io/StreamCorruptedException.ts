import { ObjectStreamException } from "./ObjectStreamException.js";

/** Serialized data that contradicts itself. */
export class StreamCorruptedException extends ObjectStreamException {
  static override readonly className: string = "java.io.StreamCorruptedException";
}
