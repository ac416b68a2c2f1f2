import type { float, int } from "../../primitives/types.js";
import { FloatingBuffer } from "./buffers/FloatingBuffer.js";
import { storeFloat } from "./buffers/floatingPoint.js";
import { allocateElements, type Region, wrapArray } from "./buffers/regions.js";

/** A buffer of zeros. */
export function allocate(capacity: int): FloatBuffer {
  return wrap(allocateElements(Float32Array, capacity));
}

/** A buffer over the whole array, with no copy. `offset` and `length` set its position and limit. */
export function wrap(array: Float32Array | null, offset?: int, length?: int): FloatBuffer {
  return wrapArray(FloatBuffer, array, offset, length);
}

/** A buffer of `float`s, over an array or as a view of a `ByteBuffer`. */
export class FloatBuffer extends FloatingBuffer<Float32Array> {
  static override readonly className: string = "java.nio.FloatBuffer";
  /** The bytes in an element. */
  static readonly width: int = 4;
  static readonly allocate = allocate;
  static readonly wrap = wrap;

  /** Not for users, who call `allocate`, `wrap` or `ByteBuffer.asFloatBuffer`. */
  constructor(region: Region) {
    super(FloatBuffer, region);
  }

  protected load(index: int): float {
    return this.view.getFloat32(4 * index, this.isLittleEndian);
  }

  protected store(index: int, value: float): void {
    storeFloat(this.view, 4 * index, value, this.isLittleEndian);
  }
}
