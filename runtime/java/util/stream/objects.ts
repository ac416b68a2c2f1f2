// What only a stream of objects needs: their equality, and arrays of their class.
import type { int } from "../../../primitives/types.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import { checkStore } from "../../lang/arrayClasses.js";
import { IllegalStateException } from "../../lang/IllegalStateException.js";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.js";
import { areEqual, hashOf } from "../../lang/objectMethods.js";
import { collected, type Collecting, objectHolder } from "./holders.js";
import type { Source } from "./source.js";
import { orOutOfMemory, withoutRepeats } from "./stages.js";

function firstOfEach<T>(): (element: T) => boolean {
  const seen = new Map<int, T[]>();
  return (element) => {
    const hash = hashOf(element);
    const alike = seen.get(hash);
    if (alike?.some((other) => areEqual(element, other))) return false;
    if (alike === undefined) orOutOfMemory(() => seen.set(hash, [element]));
    else alike.push(element);
    return true;
  };
}

/** In a sorted stream Java looks only at the neighbour, even if the order takes unequal elements for alike. */
function firstOfRun<T>(): (element: T) => boolean {
  let last: [T] | undefined;
  return (element) => (last === undefined || !areEqual(element, last[0])) && (last = [element]).length > 0;
}

export function distinctObjects<T>(source: Source<T>): Source<T> {
  if (source.distinct) return { ...source, sized: false };
  return withoutRepeats(source, source.sorted ? firstOfRun() : firstOfEach(), { distinct: true, blind: source.blind });
}

/** As in Java, a stream that knows its size makes the array before it computes an element. */
export function collectInArray<T, A>(source: Source<T>, generator: (length: int) => A[]): A[] {
  const filling = (array: unknown[]): Collecting<T, A[]> => {
    let at = 0;
    return { add: (element) => (checkStore(array, element), (array[at++] = element)), finish: () => array as A[] };
  };
  if (source.sized) {
    return collected(source, () => {
      objectHolder(source);
      const size = Number(source.size());
      const array = requireNonNull(generator(size));
      if (array.length === size) return filling(array);
      throw new IllegalStateException(`Begin size ${size} is not equal to fixed size ${array.length}`);
    });
  }
  const elements = collected(source, objectHolder);
  const array = requireNonNull(generator(elements.length));
  if (array.length < elements.length) throw new IndexOutOfBoundsException("does not fit");
  elements.forEach(filling(array).add);
  return array;
}
