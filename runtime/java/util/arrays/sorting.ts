import type { Int64Array } from "../../../primitives/Int64Array.js";
import type { int } from "../../../primitives/types.js";
import { elementTypeOf, type JavaArray, noOverload, type NumberArray } from "./elementTypes.js";
import { sortLongs } from "./longSort.js";
import { sortObjects } from "./objectSort.js";
import { type ComparatorLike, toCompare } from "./ordering.js";
import { checkRange } from "./ranges.js";

export function sortRange(array: JavaArray, from: int, to: int, comparator?: ComparatorLike<unknown> | null): void {
  const type = elementTypeOf(array);
  if (type === "boolean" || (comparator !== undefined && type !== "object")) noOverload("sort", type);
  checkRange(array.length, from, to);
  if (type === "object") sortObjects(array as unknown[], from, to, toCompare(comparator));
  else if (type === "long") sortLongs(array as Int64Array, from, to);
  // ECMAScript prescribes Java's very order for typed arrays: -0 before 0, and NaN last.
  else if (to - from === array.length) (array as NumberArray).sort();
  else (array as NumberArray).subarray(from, to).sort();
}
