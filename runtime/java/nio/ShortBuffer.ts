import type { int, short } from "../../primitives/types.js";
import { ElementBuffer } from "./buffers/ElementBuffer.js";
import { allocateElements, type Region, wrapArray } from "./buffers/regions.js";

/** A buffer of zeros. */
export function allocate(capacity: int): ShortBuffer {
  return wrap(allocateElements(Int16Array, capacity));
}

/** A buffer over the whole array, with no copy. `offset` and `length` set its position and limit. */
export function wrap(array: Int16Array | null, offset?: int, length?: int): ShortBuffer {
  return wrapArray(ShortBuffer, array, offset, length);
}

/** A buffer of `short`s, over an array or as a view of a `ByteBuffer`. */
export class ShortBuffer extends ElementBuffer<short, Int16Array> {
  static override readonly className: string = "java.nio.ShortBuffer";
  /** The bytes in an element. */
  static readonly width: int = 2;
  static readonly allocate = allocate;
  static readonly wrap = wrap;

  /** Not for users, who call `allocate`, `wrap` or `ByteBuffer.asShortBuffer`. */
  constructor(region: Region) {
    super(ShortBuffer, region);
  }

  protected load(index: int): short {
    return this.view.getInt16(2 * index, this.isLittleEndian);
  }

  protected store(index: int, value: short): void {
    this.view.setInt16(2 * index, value, this.isLittleEndian);
  }
}
