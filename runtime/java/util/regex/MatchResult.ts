import type { int } from "../../../primitives/types.js";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.js";

/** Where a match and its groups lie. A group is given by its number or its name; without one, it is the whole match. */
export abstract class MatchResult {
  static readonly className: string = "java.util.regex.MatchResult";

  /** The index of the group's first character, or -1 if it took no part in the match. */
  abstract start(group?: int | string | null): int;

  /** The index after the group's last character, or -1 if it took no part in the match. */
  abstract end(group?: int | string | null): int;

  /** The group's text, or null if it took no part in the match. */
  abstract group(group?: int | string | null): string | null;

  /** How many groups the pattern captures, the whole match not counted. */
  abstract groupCount(): int;

  /** Without a match, `start`, `end` and `group` throw `IllegalStateException`. */
  hasMatch(): boolean {
    throw new UnsupportedOperationException("hasMatch()");
  }
}
