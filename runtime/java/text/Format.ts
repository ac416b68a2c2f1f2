import { AbstractMethodError } from "../lang/AbstractMethodError.js";
import { StringBuffer } from "../lang/StringBuffer.js";
import { shallowCopy } from "../util/locales/fields.js";
import { FieldPosition } from "./FieldPosition.js";
import { ParseException } from "./ParseException.js";
import { ParsePosition } from "./ParsePosition.js";

/** What a subclass that leaves out an abstract overload gets for it. */
export function missingOverload(name: string): never {
  throw new AbstractMethodError(`This format does not define ${name}`);
}

/**
 * Turns values into text and back. Overloads share a method, so a subclass defines the long forms of `format` and
 * `parseObject`, and passes the short ones to `super`, which calls it back.
 */
export abstract class Format {
  static readonly className: string = "java.text.Format";
  static readonly interfaces: readonly string[] = ["java.io.Serializable", "java.lang.Cloneable"];

  /** The value's text. */
  format(value: unknown): string;
  /** Appends it to `buffer`, and notes in `position` where a part of it is. */
  format(value: unknown, buffer: StringBuffer, position: FieldPosition): StringBuffer;
  format(value: unknown, buffer?: StringBuffer): string | StringBuffer {
    if (buffer !== undefined) missingOverload("format(value, buffer, position)");
    return this.format(value, new StringBuffer(), new FieldPosition(0)).toString();
  }

  /** Reads a value from the start of `text`, or throws `ParseException`. It need not use all of the text. */
  parseObject(text: string): unknown;
  /** Reads from `position` on and moves it, or gives null. */
  parseObject(text: string, position: ParsePosition): unknown;
  parseObject(text: string, position?: ParsePosition): unknown {
    if (position !== undefined) missingOverload("parseObject(text, position)");
    return parsedOrFail((start) => this.parseObject(text, start), "Format.parseObject(String) failed");
  }

  /** A copy of the same class. */
  clone(): this {
    return shallowCopy(this);
  }
}

/** What `parse` reads from the start of its text. Reading nothing is a failure. */
export function parsedOrFail<T>(parse: (position: ParsePosition) => T | null, message: string): T {
  const position = new ParsePosition(0);
  const parsed = parse(position);
  if (position.getIndex() === 0) throw new ParseException(message, position.getErrorIndex());
  return parsed as T;
}
