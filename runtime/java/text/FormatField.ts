import type { int } from "../../primitives/types.js";
import { classNameOf } from "../lang/classNames.js";
import { identityHashOf } from "../lang/objectMethods.js";

/** `Format.Field`: a kind of part in formatted text, which a `FieldPosition` can look for. */
export class FormatField {
  static readonly className: string = "java.text.Format$Field";

  declare private readonly name: string;

  protected constructor(name: string) {
    this.name = name;
  }

  /** Identity. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** An identity hash. */
  hashCode(): int {
    return identityHashOf(this);
  }

  /** Like `java.text.NumberFormat$Field(sign)`. */
  toString(): string {
    return `${classNameOf(this)}(${this.name})`;
  }
}
