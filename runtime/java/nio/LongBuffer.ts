import { Int64 } from "../../primitives/Int64.js";
import { Int64Array } from "../../primitives/Int64Array.js";
import type { int, Int64Like } from "../../primitives/types.js";
import { ElementBuffer } from "./buffers/ElementBuffer.js";
import { loadLong, storeLong } from "./buffers/longs.js";
import { allocateElements, type Region, wrapArray } from "./buffers/regions.js";

/** A buffer of zeros. */
export function allocate(capacity: int): LongBuffer {
  return wrap(allocateElements(Int64Array, capacity));
}

/** A buffer over the whole array, with no copy. `offset` and `length` set its position and limit. */
export function wrap(array: Int64Array | null, offset?: int, length?: int): LongBuffer {
  return wrapArray(LongBuffer, array, offset, length);
}

/** A buffer of `long`s, over an array or as a view of a `ByteBuffer`. */
export class LongBuffer extends ElementBuffer<Int64, Int64Array, Int64Like | number | bigint> {
  static override readonly className: string = "java.nio.LongBuffer";
  /** The bytes in an element. */
  static readonly width: int = 8;
  static readonly allocate = allocate;
  static readonly wrap = wrap;

  /** Not for users, who call `allocate`, `wrap` or `ByteBuffer.asLongBuffer`. */
  constructor(region: Region) {
    super(LongBuffer, region);
  }

  protected load(index: int): Int64 {
    return loadLong(this.view, 8 * index, this.isLittleEndian);
  }

  protected store(index: int, value: Int64Like | number | bigint): void {
    storeLong(this.view, 8 * index, Int64.from(value), this.isLittleEndian);
  }

  protected override hashElement(value: Int64): int {
    return value.low;
  }

  protected override areSame(a: Int64, b: Int64): boolean {
    return a.equals(b);
  }

  protected override compareElements(a: Int64, b: Int64): int {
    return a.compareTo(b);
  }
}
