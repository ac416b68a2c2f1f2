import type { int } from "../../primitives/types.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { InvalidMarkException } from "./InvalidMarkException.js";

const NO_MARK = -1;

function checkCursor(name: string, value: int, boundName: string, bound: int): void {
  if (value > bound) throw new IllegalArgumentException(`${name} > ${boundName}: (${value} > ${bound})`);
  if (value < 0) throw new IllegalArgumentException(`${name} < 0: (${value} < 0)`);
}

/** A fixed run of elements with a cursor, where always mark <= position <= limit <= capacity. */
export abstract class Buffer {
  static readonly className: string = "java.nio.Buffer";

  declare protected at: int;
  declare protected end: int;
  declare protected readonly size: int;
  declare protected marked: int;

  protected constructor(capacity: int) {
    this.at = 0;
    this.end = capacity;
    this.size = capacity;
    this.marked = NO_MARK;
  }

  /** The number of elements, which never changes. */
  capacity(): int {
    return this.size;
  }

  /** Gets or sets the index of the next element to read or write. */
  position(): int;
  position(newPosition: int): this;
  position(newPosition?: int): int | this {
    if (newPosition === undefined) return this.at;
    checkCursor("newPosition", newPosition, "limit", this.end);
    if (this.marked > newPosition) this.marked = NO_MARK;
    this.at = newPosition;
    return this;
  }

  /** Gets or sets the first index that may not be read or written. The position is pulled back to it. */
  limit(): int;
  limit(newLimit: int): this;
  limit(newLimit?: int): int | this {
    if (newLimit === undefined) return this.end;
    checkCursor("newLimit", newLimit, "capacity", this.size);
    this.end = newLimit;
    return this.at > newLimit ? this.position(newLimit) : this;
  }

  /** Remembers the position for `reset`. Moving the position to before the mark forgets it. */
  mark(): this {
    this.marked = this.at;
    return this;
  }

  /** Goes back to the mark, or throws `InvalidMarkException`. */
  reset(): this {
    if (this.marked === NO_MARK) throw new InvalidMarkException();
    this.at = this.marked;
    return this;
  }

  /** Makes the whole buffer available for writing. It erases nothing. */
  clear(): this {
    this.end = this.size;
    return this.rewind();
  }

  /** Turns from writing to reading: the position becomes the limit, and goes back to 0. */
  flip(): this {
    this.end = this.at;
    return this.rewind();
  }

  /** Goes back to position 0, and forgets the mark. */
  rewind(): this {
    this.at = 0;
    this.marked = NO_MARK;
    return this;
  }

  /** How many elements lie between the position and the limit. */
  remaining(): int {
    return this.end - this.at;
  }

  /** Whether the position is before the limit. */
  hasRemaining(): boolean {
    return this.at < this.end;
  }

  /** Whether every write throws `ReadOnlyBufferException`. */
  abstract isReadOnly(): boolean;

  /** Whether `array` and `arrayOffset` may be called. */
  abstract hasArray(): boolean;

  /** The array that holds the elements. */
  abstract array(): unknown;

  /** The index, in `array()`, of this buffer's element 0. */
  abstract arrayOffset(): int;

  /** Whether its memory came from `ByteBuffer.allocateDirect`. */
  abstract isDirect(): boolean;

  /** A buffer that shares the remaining elements, or `length` of them from `index`. */
  abstract slice(): Buffer;
  abstract slice(index: int, length: int): Buffer;

  /** A buffer that shares all the elements, and has a cursor of its own. */
  abstract duplicate(): Buffer;
}
