import { requireNonNull } from "../../../primitives/nulls.js";
import { IllegalStateException } from "../../lang/IllegalStateException.js";
import { asFunction } from "../../lang/objectMethods.js";
import { cursorOver, type Source } from "./source.js";
import { closing } from "./stages.js";

/** What the streams that were made one from another have in common. */
interface Chain {
  readonly first: object;
  /** The first one has been closed. */
  isClosed: boolean;
  onClose: (() => void) | null;
}

/** What all streams share. A stream is lazy, and allows one operation: a second throws `IllegalStateException`. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Java has the second, so translated code passes it.
export abstract class BaseStream<T, S = unknown> implements Iterable<T> {
  static readonly className: string = "java.util.stream.BaseStream";

  declare private source: Source<T> | null;
  declare private readonly chain: Chain;

  /** Not for users, who get streams from static methods, generators and `Arrays.stream`. */
  constructor(source: Source<T>, previous?: BaseStream<unknown>) {
    this.source = source;
    this.chain = previous?.chain ?? { first: this, isClosed: false, onClose: null };
  }

  private checkUnused(): Source<T> {
    if (this.source === null) throw new IllegalStateException("stream has already been operated upon or closed");
    return this.source;
  }

  /** Uses this stream up, for a further stage. */
  protected take(): Source<T> {
    const source = this.checkUnused();
    this.source = null;
    return source;
  }

  /** Uses this stream up, for a traversal. */
  protected finish(): Source<T> {
    const source = this.take();
    if (this.chain.isClosed) throw new IllegalStateException("source already consumed or closed");
    return source;
  }

  /** The next stream, of this one's class. */
  protected over(source: Source<T>): this {
    return new (this.constructor as new (source: Source<T>, previous: this) => this)(source, this);
  }

  /** Always false. */
  isParallel(): boolean {
    return false;
  }

  /** This stream. */
  sequential(): this {
    return this;
  }

  /** The same elements in the same order, as on every sequential stream. */
  unordered(): this {
    return this.over(this.take());
  }

  /** Adds something for `close` to do. */
  onClose(closeHandler: (() => void) | { run(): void } | null): this {
    this.checkUnused();
    const close = asFunction(closeHandler, "run");
    const earlier = this.chain.onClose;
    this.chain.onClose = earlier === null ? close : () => closing({ close }, earlier);
    return this;
  }

  /** Runs the handlers of `onClose`, once. A traversal does not call it. */
  close(): void {
    const { chain } = this;
    const { onClose } = chain;
    this.source = null;
    chain.isClosed ||= chain.first === this;
    chain.onClose = null;
    onClose?.();
  }

  /** Uses the stream up, as Java's `iterator()` does. Each step computes one element, so it may be endless. */
  [Symbol.iterator](): Iterator<T> {
    const { advance } = cursorOver(this.take());
    let value: T | undefined;
    const keep = (element: T): unknown => (value = element);
    // A plain object, since a generator function takes twice as long for each element.
    return {
      next() {
        const done = !advance(keep);
        return { value: done ? undefined : value, done } as IteratorResult<T>;
      },
    };
  }
}

/** Java's `concat`, which uses both streams up. Closing the result closes them. */
export function joined<T, S extends BaseStream<T>>(
  a: BaseStream<T> | null,
  b: BaseStream<T> | null,
  make: (first: Source<T>, second: Source<T>) => S,
): S {
  const first = requireNonNull(a);
  const second = requireNonNull(b);
  return make(first["finish"](), second["finish"]()).onClose(() => closing(second, () => first.close()));
}
