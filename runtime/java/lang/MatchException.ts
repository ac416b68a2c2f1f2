import { RuntimeException } from "./RuntimeException.js";

/** No pattern of an exhaustive `switch` matched, or a record's accessor threw during a match. */
export class MatchException extends RuntimeException {
  static override readonly className: string = "java.lang.MatchException";
}
