import { Int64 } from "../../../primitives/Int64.js";
import type { Int64Like } from "../../../primitives/types.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { asFunction } from "../../lang/objectMethods.js";
import { BaseStream } from "./BaseStream.js";
import { type Source, total, traverse } from "./source.js";
import { droppedWhile, filtered, limited, peeked, skipped, takenWhile } from "./stages.js";

/** A function, or an object that has it as its method `Name`. */
export type Callable<Name extends string, F> = F | { [name in Name]: F } | null;
export type Test<T> = Callable<"test", (element: T) => boolean>;
export type Action<T> = Callable<"accept", (element: T) => void>;

function checkCount(value: Int64Like | number | bigint): bigint {
  const count = Int64.from(value).toBigInt();
  if (count < 0) throw new IllegalArgumentException(`${count}`);
  return count;
}

/** The first element, as an array of one; an empty one if there is none. */
export function firstOf<T>(source: Source<T>): [T] | [] {
  let found: [T] | [] = [];
  traverse(
    source,
    (element) => found.length === 0 && (found = [element]),
    () => found.length > 0,
  );
  return found;
}

/** The elements combined from the left, as an array of one; an empty one if there are none. */
export function reduced<T>(source: Source<T>, combine: (a: T, b: T) => T): [T] | [] {
  const result: T[] = [];
  traverse(source, (element) => (result[0] = result.length === 0 ? element : combine(result[0], element)));
  return result as [T] | [];
}

export function folded<T, R>(source: Source<T>, identity: R, combine: (result: R, element: T) => R): R {
  let result = identity;
  traverse(source, (element) => (result = combine(result, element)));
  return result;
}

/** The methods that are the same for every type of element. */
export abstract class Pipeline<T> extends BaseStream<T> {
  /** Keeps the elements that pass. */
  filter(predicate: Test<T>): this {
    const test = asFunction(predicate, "test");
    return this.over(filtered(this.take(), test));
  }

  /** Shows `action` each element that is computed. `count()` may compute none. */
  peek(action: Action<T>): this {
    const accept = asFunction(action, "accept");
    return this.over(peeked(this.take(), accept));
  }

  /** Ends before the first element that fails. */
  takeWhile(predicate: Test<T>): this {
    const test = asFunction(predicate, "test");
    return this.over(takenWhile(this.take(), test));
  }

  /** Starts at the first element that fails. */
  dropWhile(predicate: Test<T>): this {
    const test = asFunction(predicate, "test");
    return this.over(droppedWhile(this.take(), test));
  }

  /** Ends after so many elements. */
  limit(maxSize: Int64Like | number | bigint): this {
    const count = checkCount(maxSize);
    return this.over(limited(this.take(), count));
  }

  /** Drops so many elements, which are still computed. */
  skip(n: Int64Like | number | bigint): this {
    const count = checkCount(n);
    return count > 0 ? this.over(skipped(this.take(), count)) : this;
  }

  /** Gives `action` every element, in order. */
  forEach(action: Action<T>): void {
    const accept = asFunction(action, "accept");
    traverse(this.finish(), accept);
  }

  /** The same as `forEach`, on a sequential stream. */
  forEachOrdered(action: Action<T>): void {
    this.forEach(action);
  }

  /** Whether the predicate gives `wanted` for some element. It stops at the first. */
  private meets(predicate: Test<T>, wanted: boolean): boolean {
    const test = asFunction(predicate, "test");
    let isMet = false;
    traverse(
      this.finish(),
      (element) => (isMet ||= !test(element) !== wanted),
      () => isMet,
    );
    return isMet;
  }

  /** Whether some element passes. */
  anyMatch(predicate: Test<T>): boolean {
    return this.meets(predicate, true);
  }

  /** Whether no element fails, as none does in an empty stream. */
  allMatch(predicate: Test<T>): boolean {
    return !this.meets(predicate, false);
  }

  /** Whether no element passes. */
  noneMatch(predicate: Test<T>): boolean {
    return !this.meets(predicate, true);
  }

  /** As in Java, a stream that knows its size computes no element for this: it calls no function, and draws nothing. */
  count(): Int64 {
    const source = this.finish();
    if (source.sized) return Int64.from(source.size());
    let count = 0;
    total(source, () => count++);
    return Int64.fromDouble(count);
  }

  /** Adds every element to what `supplier` makes, and returns that. A sequential stream never calls `combiner`. */
  protected collectInto<R>(
    supplier: Callable<"get", () => R>,
    accumulator: Callable<"accept", (container: R, element: T) => void>,
    combiner: Callable<"accept", (container: R, other: R) => void>,
  ): R {
    const [get, add] = [asFunction(supplier, "get"), asFunction(accumulator, "accept"), asFunction(combiner, "accept")];
    let container!: R;
    traverse(
      this.finish(),
      (element) => add(container, element),
      undefined,
      () => (container = get()),
    );
    return container;
  }
}
