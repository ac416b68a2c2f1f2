// What stands behind a stream: a recipe for its elements, and the stages that make one recipe from another.
//
// A generator's state shows how many elements a stream took from it, so every stage takes exactly as many as the JDK's.
import { OutOfMemoryError } from "../../lang/OutOfMemoryError.js";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.js";

/** Gives the next element, or `undefined` at the end. */
export type Pull<T> = () => T | undefined;

export interface Source<T> {
  /** Starts the one traversal. Nothing is computed before this call. */
  readonly open: () => Pull<T>;
  /** No more elements than this will come. */
  readonly size: bigint;
  /** Exactly `size` will come, and Java knows it: `count()` then computes none of them. */
  readonly sized: boolean;
  /** Each element is greater than the one before, so that `sorted()` and `distinct()` need not hold them. */
  readonly ascending?: boolean;
}

/** `Long.MAX_VALUE`, which Java too gives as the size of a generator's endless stream. */
export const ENDLESS: bigint = 0x7fffffffffffffffn;
/** At a billion elements a second, this many take over three months. */
export const TOO_MANY_TO_VISIT = 0x20000000000000n;

/** Refuses a traversal that would keep the JVM busy for ever. */
function checkEnds(count: bigint): void {
  if (count >= TOO_MANY_TO_VISIT) {
    throw new UnsupportedOperationException("This operation would never end on an endless stream: call limit() first");
  }
}

export function outOfMemory(): never {
  throw new OutOfMemoryError("Java heap space");
}

/** The values of `element` at 0, 1, 2 and so on, `size` in all. */
export function indexed<T>(size: bigint | number, element: (index: number) => T): Source<T> {
  const end = Number(size);
  let index = 0;
  return { open: () => () => (index < end ? element(index++) : undefined), size: BigInt(size), sized: true };
}

/** Java's `generate`: endless, and of unknown size. */
export function generated<T>(next: () => T): Source<T> {
  return { open: () => next, size: ENDLESS, sized: false };
}

/** Opening comes before the check, so that a stage that Java itself refuses gives Java's exception. */
export function drain<T>(source: Source<T>, action: (element: T) => void, pull: Pull<T> = source.open()): void {
  checkEnds(source.size);
  for (let element = pull(); element !== undefined; element = pull()) action(element);
}

export function converted<T, U>(source: Source<T>, convert: (element: T) => U): Source<U> {
  const open = (): Pull<U> => {
    const pull = source.open();
    return () => {
      const element = pull();
      return element === undefined ? undefined : convert(element);
    };
  };
  return { ...source, open };
}

export function limited<T>(source: Source<T>, count: bigint): Source<T> {
  const open = (): Pull<T> => {
    const pull = source.open();
    let left = Number(count);
    return () => (left-- > 0 ? pull() : undefined);
  };
  return { ...source, open, size: count < source.size ? count : source.size };
}

export function skipped<T>(source: Source<T>, count: bigint): Source<T> {
  const dropped = count < source.size ? count : source.size;
  const open = (): Pull<T> => {
    const pull = source.open();
    let left = Number(dropped);
    return () => {
      if (left > 0) checkEnds(dropped);
      while (left > 0) left = pull() === undefined ? 0 : left - 1;
      return pull();
    };
  };
  return { ...source, open, size: source.size - dropped };
}

/** Keeps the first of the elements that have one key. */
export function withoutRepeats<T>(source: Source<T>, keyOf: (element: T) => unknown): Source<T> {
  const open = (): Pull<T> => {
    const pull = source.open();
    const seen = new Set<unknown>();
    return () => {
      for (let element = pull(); element !== undefined; element = pull()) {
        const known = seen.size;
        try {
          if (seen.add(keyOf(element)).size > known) return element;
        } catch {
          // Engines cap the size of a set.
          outOfMemory();
        }
      }
      return undefined;
    };
  };
  return { ...source, open: source.ascending ? source.open : open, sized: false };
}

export function concatenated<T>(first: Source<T>, second: Source<T>): Source<T> {
  const size = first.size + second.size;
  const open = (): Pull<T> => {
    const waiting = [second, first];
    let pull: Pull<T> | undefined;
    return () => {
      for (;;) {
        const element = pull?.();
        if (element !== undefined) return element;
        pull = waiting.pop()?.open();
        if (pull === undefined) return undefined;
      }
    };
  };
  return { open, size, sized: first.sized && second.sized && size <= ENDLESS };
}
