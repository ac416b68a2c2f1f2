import { requireNonNull } from "../../primitives/nulls.js";
import type { char, int } from "../../primitives/types.js";
import type { CharSequence } from "./strings/conversions.js";

/** `target.append(char)`. A builder's own `append` would take the number for a `double`. */
export function append(target: Appendable | null, value: char): Appendable {
  const builder = requireNonNull(target) as Appendable & { appendChar?(value: char): Appendable };
  return builder.appendChar ? builder.appendChar(value) : builder.append(value);
}

/** What text can be added to: a builder, a writer or a `PrintStream`. */
export abstract class Appendable {
  static readonly className: string = "java.lang.Appendable";

  static readonly append = append;

  /** Null is the text "null". For a `char`, call `Appendable.append(target, value)`, which knows builders too. */
  abstract append(value: char | CharSequence | null): Appendable;
  abstract append(text: CharSequence | null, start: int, end: int): Appendable;
}
