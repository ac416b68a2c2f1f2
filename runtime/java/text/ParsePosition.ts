import type { int } from "../../primitives/types.js";
import { classNameOf } from "../lang/classNames.js";

/** Where parsing starts, and afterwards where it ended or failed. */
export class ParsePosition {
  static readonly className: string = "java.text.ParsePosition";

  declare private index: int;
  declare private errorIndex: int;

  constructor(index: int) {
    this.index = index;
    this.errorIndex = -1;
  }

  /** The first character that is not yet parsed. */
  getIndex(): int {
    return this.index;
  }

  /** Where the next parse starts. */
  setIndex(index: int): void {
    this.index = index;
  }

  /** Where a parse failed, or -1. A later success does not reset it. */
  getErrorIndex(): int {
    return this.errorIndex;
  }

  /** For a format that fails. */
  setErrorIndex(index: int): void {
    this.errorIndex = index;
  }

  /** Whether both indexes are the same. */
  equals(other: unknown): boolean {
    return other instanceof ParsePosition && this.index === other.index && this.errorIndex === other.errorIndex;
  }

  /** The JVM's. */
  hashCode(): int {
    return (this.errorIndex << 16) | this.index;
  }

  /** Like `java.text.ParsePosition[index=0,errorIndex=-1]`. */
  toString(): string {
    return `${classNameOf(this)}[index=${this.index},errorIndex=${this.errorIndex}]`;
  }
}
