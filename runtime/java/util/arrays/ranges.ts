import type { int } from "../../../primitives/types.js";
import { ArrayIndexOutOfBoundsException } from "../../lang/ArrayIndexOutOfBoundsException.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";

/** Throws as `Arrays` does unless `from` up to `to` is a range of an array of this length. */
export function checkRange(length: int, from: int, to: int): void {
  if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
  if (from < 0 || to > length) {
    throw new ArrayIndexOutOfBoundsException(`Array index out of range: ${from < 0 ? from : to}`);
  }
}
