import type { int } from "../../primitives/types.js";
import { classNameOf } from "../lang/classNames.js";
import type { FormatField } from "./FormatField.js";

/** Names a part of formatted text, and afterwards says where its first occurrence is. */
export class FieldPosition {
  static readonly className: string = "java.text.FieldPosition";

  declare private readonly field: int;
  declare private readonly attribute: FormatField | null;
  declare private beginIndex: int;
  declare private endIndex: int;

  /** `NumberFormat.INTEGER_FIELD` or `FRACTION_FIELD`. */
  constructor(field: int);
  constructor(attribute: FormatField | null, field?: int);
  constructor(first: FormatField | null | int, field: int = -1) {
    this.field = typeof first === "number" ? first : field;
    this.attribute = typeof first === "number" ? null : first;
    this.beginIndex = this.endIndex = 0;
  }

  /** The part's number, or -1. */
  getField(): int {
    return this.field;
  }

  /** The part's constant, or null. */
  getFieldAttribute(): FormatField | null {
    return this.attribute;
  }

  /** The part's first character. */
  getBeginIndex(): int {
    return this.beginIndex;
  }

  /** The first character after the part. */
  getEndIndex(): int {
    return this.endIndex;
  }

  /** For a format that has found the part. */
  setBeginIndex(index: int): void {
    this.beginIndex = index;
  }

  /** For a format that has found the part. */
  setEndIndex(index: int): void {
    this.endIndex = index;
  }

  /** Whether the part and both indexes are the same. */
  equals(other: unknown): boolean {
    if (!(other instanceof FieldPosition) || this.attribute !== other.attribute) return false;
    return this.field === other.field && this.beginIndex === other.beginIndex && this.endIndex === other.endIndex;
  }

  /** The JVM's. */
  hashCode(): int {
    return (this.field << 24) | (this.beginIndex << 16) | this.endIndex;
  }

  /** The class and the four values. */
  toString(): string {
    const { field, attribute, beginIndex, endIndex } = this;
    return `${classNameOf(this)}[field=${field},attribute=${attribute},beginIndex=${beginIndex},endIndex=${endIndex}]`;
  }
}
