// The index checks of `String` and `StringBuilder`. Java varies the exception's class from method to method.
import type { int } from "../../../primitives/types.js";
import type { IndexOutOfBoundsException } from "../IndexOutOfBoundsException.js";
import { StringIndexOutOfBoundsException } from "../StringIndexOutOfBoundsException.js";

function indexOutOfBounds(index: int, length: int): never {
  throw new StringIndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
}

export function checkCharIndex(index: int, length: int): int {
  if (index >>> 0 >= length) indexOutOfBounds(index, length);
  return index;
}

export function checkRange(
  begin: int,
  end: int,
  length: int,
  type: typeof IndexOutOfBoundsException = StringIndexOutOfBoundsException,
): void {
  if (begin < 0 || begin > end || end > length) {
    throw new type(`Range [${begin}, ${end}) out of bounds for length ${length}`);
  }
}

export function checkCount(offset: int, count: int, length: int): void {
  if (offset < 0 || count < 0 || offset + count > length) {
    throw new StringIndexOutOfBoundsException(
      `Range [${offset}, ${offset} + ${count}) out of bounds for length ${length}`,
    );
  }
}
