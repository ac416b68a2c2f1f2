import { Int64 } from "../../../primitives/Int64.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { Int64Like } from "../../../primitives/types.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { IllegalStateException } from "../../lang/IllegalStateException.js";
import { concatenated, drain, limited, type Pull, skipped, type Source } from "./source.js";

function checkCount(value: Int64Like | number | bigint): bigint {
  const count = Int64.from(value).toBigInt();
  if (count < 0) throw new IllegalArgumentException(`${count}`);
  return count;
}

/** What all streams share. A stream is lazy, and allows one operation: a second throws `IllegalStateException`. */
export abstract class Pipeline<T> implements Iterable<T> {
  declare private source: Source<T> | null;

  /** Not for users, who get streams from static methods, generators and `Arrays.stream`. */
  constructor(source: Source<T>) {
    this.source = source;
  }

  /** Uses this stream up. */
  protected take(): Source<T> {
    const source = this.source;
    if (source === null) throw new IllegalStateException("stream has already been operated upon or closed");
    this.source = null;
    return source;
  }

  /** A new stream of this one's class. */
  protected over(source: Source<T>): this {
    return new (this.constructor as new (source: Source<T>) => this)(source);
  }

  limit(maxSize: Int64Like | number | bigint): this {
    const count = checkCount(maxSize);
    return this.over(limited(this.take(), count));
  }

  skip(n: Int64Like | number | bigint): this {
    const count = checkCount(n);
    return count > 0 ? this.over(skipped(this.take(), count)) : this;
  }

  /** As in Java, a stream that knows its size computes no element for this, and so draws none from a generator. */
  count(): Int64 {
    const source = this.take();
    if (source.sized) return Int64.from(source.size);
    let count = 0;
    drain(source, () => count++);
    return Int64.fromDouble(count);
  }

  isParallel(): boolean {
    return false;
  }

  sequential(): this {
    return this;
  }

  close(): void {
    this.source = null;
  }

  /** Uses the stream up, as Java's `iterator()` does. Each step computes one element, so it may be endless. */
  [Symbol.iterator](): Iterator<T> {
    const source = this.take();
    let pull: Pull<T> | undefined;
    // A plain object, since a generator function takes twice as long for each element.
    return {
      next() {
        const value = (pull ??= source.open())();
        return { value, done: value === undefined } as IteratorResult<T>;
      },
    };
  }
}

/** Uses both streams up, and gives the source of their `concat`. */
export function takeBoth<T>(a: Pipeline<T> | null, b: Pipeline<T> | null): Source<T> {
  const first = requireNonNull(a);
  const second = requireNonNull(b);
  return concatenated(first["take"](), second["take"]());
}
