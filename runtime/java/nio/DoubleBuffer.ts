import type { double, int } from "../../primitives/types.js";
import { FloatingBuffer } from "./buffers/FloatingBuffer.js";
import { storeDouble } from "./buffers/floatingPoint.js";
import { allocateElements, type Region, wrapArray } from "./buffers/regions.js";

/** A buffer of zeros. */
export function allocate(capacity: int): DoubleBuffer {
  return wrap(allocateElements(Float64Array, capacity));
}

/** A buffer over the whole array, with no copy. `offset` and `length` set its position and limit. */
export function wrap(array: Float64Array | null, offset?: int, length?: int): DoubleBuffer {
  return wrapArray(DoubleBuffer, array, offset, length);
}

/** A buffer of `double`s, over an array or as a view of a `ByteBuffer`. */
export class DoubleBuffer extends FloatingBuffer<Float64Array> {
  static override readonly className: string = "java.nio.DoubleBuffer";
  /** The bytes in an element. */
  static readonly width: int = 8;
  static readonly allocate = allocate;
  static readonly wrap = wrap;

  /** Not for users, who call `allocate`, `wrap` or `ByteBuffer.asDoubleBuffer`. */
  constructor(region: Region) {
    super(DoubleBuffer, region);
  }

  protected load(index: int): double {
    return this.view.getFloat64(8 * index, this.isLittleEndian);
  }

  protected store(index: int, value: double): void {
    storeDouble(this.view, 8 * index, value, this.isLittleEndian);
  }
}
