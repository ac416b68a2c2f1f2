import { reverseBytes } from "../../primitives/intBits.js";
import { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int, Int64Like } from "../../primitives/types.js";
import { TWO_TO_32 } from "../../primitives/words.js";
import { refuseComparison } from "../lang/boxes.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { parseLong } from "../lang/Long.js";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.js";
import type { Bytes } from "../nio/buffers/ranges.js";
import { md5 } from "./md5.js";

const LONGEST_TEXT = 36;

/** The four words, most significant first, with the version and the variant of RFC 4122 written over them. */
function stamped([first, second, third, fourth]: Int32Array, version: int): UUID {
  const most = new Int64((second & ~0xf000) | (version << 12), first);
  return new UUID(most, new Int64(fourth, (third & 0x3fffffff) | 0x80000000));
}

/** Version 4. Its bits come from Web Crypto; on an engine without that, from `Math.random`, which is no secret. */
export function randomUUID(): UUID {
  const { crypto } = globalThis as { crypto?: { getRandomValues(words: Int32Array): Int32Array } };
  const words = new Int32Array(4);
  return stamped(crypto?.getRandomValues(words) ?? words.map(() => Math.random() * TWO_TO_32), 4);
}

/** Version 3: the MD5 digest of the bytes alone, with no namespace before them. */
export function nameUUIDFromBytes(name: Bytes | null): UUID {
  return stamped(md5(requireNonNull(name)).map(reverseBytes), 3);
}

/** As in Java, the five groups may have any length, and lose the digits that they have too many. */
export function fromString(name: string | null): UUID {
  const text = requireNonNull(name);
  if (text.length > LONGEST_TEXT) throw new IllegalArgumentException("UUID string too large");
  const groups = text.split("-");
  if (groups.length !== 5) throw new IllegalArgumentException(`Invalid UUID string: ${text}`);
  const [a, b, c, d, e] = groups.map((group) => parseLong(group, 0, group.length, 16));
  return new UUID(
    new Int64((b.low << 16) | (c.low & 0xffff), a.low),
    new Int64(e.low, (d.low << 16) | (e.high & 0xffff)),
  );
}

/** An immutable 128-bit identifier. */
export class UUID {
  static readonly className: string = "java.util.UUID";
  static readonly randomUUID = randomUUID;
  static readonly nameUUIDFromBytes = nameUUIDFromBytes;
  static readonly fromString = fromString;

  declare private readonly most: Int64;
  declare private readonly least: Int64;

  constructor(mostSigBits: Int64Like | number | bigint, leastSigBits: Int64Like | number | bigint) {
    this.most = Int64.from(mostSigBits);
    this.least = Int64.from(leastSigBits);
  }

  /** The first 64 bits. */
  getMostSignificantBits(): Int64 {
    return this.most;
  }

  /** The last 64 bits. */
  getLeastSignificantBits(): Int64 {
    return this.least;
  }

  /** 1 for one made from a time, 3 from a name, 4 from random bits. */
  version(): int {
    return (this.most.low >> 12) & 0xf;
  }

  /** The layout: 2 for that of RFC 4122, and otherwise 0, 6 or 7. */
  variant(): int {
    const bits = this.least.high >>> 29;
    return bits < 4 ? 0 : bits < 6 ? 2 : bits;
  }

  private checkTimeBased(): void {
    if (this.version() !== 1) throw new UnsupportedOperationException("Not a time-based UUID");
  }

  /** Of version 1 only: the time, in units of 100 nanoseconds since 15 October 1582. */
  timestamp(): Int64 {
    this.checkTimeBased();
    const { low, high } = this.most;
    return new Int64(high, ((low & 0xfff) << 16) | (low >>> 16));
  }

  /** Of version 1 only: 14 bits that tell apart those of one time. */
  clockSequence(): int {
    this.checkTimeBased();
    return (this.least.high >> 16) & 0x3fff;
  }

  /** Of version 1 only: the 48-bit address of the machine that made it. */
  node(): Int64 {
    this.checkTimeBased();
    return new Int64(this.least.low, this.least.high & 0xffff);
  }

  /** Compares the halves as signed `long`s, so the order is not that of the text. */
  compareTo(other: UUID | null): int {
    if (!(other instanceof UUID)) refuseComparison(this, other);
    return this.most.compareTo(other.most) || this.least.compareTo(other.least);
  }

  /** Whether all 128 bits agree. */
  equals(other: unknown): boolean {
    return other instanceof UUID && this.compareTo(other) === 0;
  }

  /** The four words, joined by exclusive or. */
  hashCode(): int {
    return this.most.low ^ this.most.high ^ this.least.low ^ this.least.high;
  }

  /** Lower-case hexadecimal digits in groups of 8, 4, 4, 4 and 12. */
  toString(): string {
    const words = [this.most.high, this.most.low, this.least.high, this.least.low];
    const digits = words.map((word) => (word >>> 0).toString(16).padStart(8, "0")).join("");
    return digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  }

  /** The same as `toString()`. */
  toJSON(): string {
    return this.toString();
  }
}
