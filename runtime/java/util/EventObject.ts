import { classNameOf } from "../lang/classNames.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { stringOf } from "../lang/objectMethods.js";

/** The base of the events that listeners are told of. */
export class EventObject {
  static readonly className: string = "java.util.EventObject";

  /** What the event happened to. */
  declare protected source: unknown;

  /** The source must not be null. */
  constructor(source: unknown) {
    if (source == null) throw new IllegalArgumentException("null source");
    this.source = source;
  }

  /** What the event happened to. */
  getSource(): unknown {
    return this.source;
  }

  /** The name of its class, and its source. */
  toString(): string {
    return `${classNameOf(this)}[source=${stringOf(this.source)}]`;
  }
}
