import { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int, Int64Like } from "../../primitives/types.js";
import { TextCollector } from "../../text/TextCollector.js";
import { unitsToString } from "../lang/strings/conversions.js";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.js";
import { IOException } from "./IOException.js";
import { type Chars, checkOpen, skipCount, spanOf } from "./text/shared.js";
import type { Writer } from "./Writer.js";

/** How much the JDK asks for at a time, which a subclass sees. */
const CHUNK = 8192;

/** A reader that is at its end, and that throws once it is closed. */
export function nullReader(): Reader {
  return new NullReader();
}

/**
 * A source of characters. To implement it, override `close` and `read`, and pass the calls of `read` that have fewer
 * than three arguments on to `super`: overloads share one method here.
 */
export abstract class Reader {
  static readonly className: string = "java.io.Reader";
  static readonly nullReader = nullReader;

  declare protected lock: unknown;

  constructor(lock?: unknown) {
    this.lock = lock === undefined ? this : requireNonNull(lock);
  }

  /** Returns one code unit, or else reads some into an array and returns their number. -1 is the end. */
  read(): int;
  read(chars: Chars): int;
  read(chars: Chars, offset: int, length: int): int;
  read(chars?: Chars, offset?: int): int {
    if (offset !== undefined) throw new UnsupportedOperationException("A Reader must implement read(char[], int, int)");
    if (chars !== undefined) return this.read(chars, 0, requireNonNull(chars).length);
    const one = new Uint16Array(1);
    return this.read(one, 0, 1) === -1 ? -1 : one[0];
  }

  /** All that is left. */
  readAllAsString(): string {
    const text = new TextCollector();
    const chunk = new Uint16Array(CHUNK);
    for (let count; (count = this.read(chunk, 0, CHUNK)) !== -1;) text.add(unitsToString(chunk, 0, count));
    return text.toString();
  }

  /** Drops up to `n` characters, and returns how many. */
  skip(n: Int64Like): Int64 {
    const wanted = skipCount(n, "skip value is negative");
    const chunk = new Uint16Array(Math.min(wanted, CHUNK));
    let total = 0;
    while (total < wanted) {
      const count = this.read(chunk, 0, Math.min(wanted - total, CHUNK));
      if (count === -1) break;
      total += count;
    }
    return Int64.fromDouble(total);
  }

  /** Whether the next `read` is sure not to wait. */
  ready(): boolean {
    return false;
  }

  /** Whether `mark` and `reset` work. */
  markSupported(): boolean {
    return false;
  }

  /** Remembers the position for `reset`, for at least so many characters. */
  mark(readAheadLimit: int): void;
  mark(): void {
    throw new IOException("mark() not supported");
  }

  /** Goes back to the mark. */
  reset(): void {
    throw new IOException("reset() not supported");
  }

  /** Releases what the reader holds. */
  abstract close(): void;

  /** Writes all that is left to `out`, and returns the number of characters. */
  transferTo(out: Writer | null): Int64 {
    const target = requireNonNull(out, "out");
    const chunk = new Uint16Array(CHUNK);
    let total = 0;
    for (let count; (count = this.read(chunk, 0, CHUNK)) >= 0; total += count) target.write(chunk, 0, count);
    return Int64.fromDouble(total);
  }
}

class NullReader extends Reader {
  static override readonly className: string = "java.io.Reader$1";

  private state: "open" | null = "open";

  override read(chars?: Chars, offset?: int, length?: int): int {
    const isEmpty = chars !== undefined && spanOf(chars, offset, length).length === 0;
    checkOpen(this.state);
    return isEmpty ? 0 : -1;
  }

  override ready(): boolean {
    checkOpen(this.state);
    return false;
  }

  override skip(): Int64 {
    checkOpen(this.state);
    return Int64.ZERO;
  }

  override close(): void {
    this.state = null;
  }
}
