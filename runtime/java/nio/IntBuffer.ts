import type { int } from "../../primitives/types.js";
import { ElementBuffer } from "./buffers/ElementBuffer.js";
import { allocateElements, type Region, wrapArray } from "./buffers/regions.js";

/** A buffer of zeros. */
export function allocate(capacity: int): IntBuffer {
  return wrap(allocateElements(Int32Array, capacity));
}

/** A buffer over the whole array, with no copy. `offset` and `length` set its position and limit. */
export function wrap(array: Int32Array | null, offset?: int, length?: int): IntBuffer {
  return wrapArray(IntBuffer, array, offset, length);
}

/** A buffer of `int`s, over an array or as a view of a `ByteBuffer`. */
export class IntBuffer extends ElementBuffer<int, Int32Array> {
  static override readonly className: string = "java.nio.IntBuffer";
  /** The bytes in an element. */
  static readonly width: int = 4;
  static readonly allocate = allocate;
  static readonly wrap = wrap;

  /** Not for users, who call `allocate`, `wrap` or `ByteBuffer.asIntBuffer`. */
  constructor(region: Region) {
    super(IntBuffer, region);
  }

  protected load(index: int): int {
    return this.view.getInt32(4 * index, this.isLittleEndian);
  }

  protected store(index: int, value: int): void {
    this.view.setInt32(4 * index, value, this.isLittleEndian);
  }

  protected override compareElements(a: int, b: int): int {
    return a < b ? -1 : 1;
  }
}
