import { compareFloating } from "../../../primitives/canonicalBits.js";
import { doubleToInt } from "../../../primitives/casts.js";
import type { double, int } from "../../../primitives/types.js";
import { ElementBuffer } from "./ElementBuffer.js";

/** How the buffers of `float`s and `double`s compare and hash their elements. */
export abstract class FloatingBuffer<A extends Float32Array | Float64Array> extends ElementBuffer<double, A> {
  protected override hashElement(value: double): int {
    return doubleToInt(value);
  }

  protected override areSame(a: double, b: double): boolean {
    return a === b || (a !== a && b !== b);
  }

  protected override compareElements(a: double, b: double): int {
    return compareFloating(a, b);
  }
}
