// The stages that make one source from another.
import { addSuppressed } from "../../../support/throwables.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { Throwable } from "../../lang/Throwable.js";
import { type Accept, checkEnds, outOfMemory, type Sink, type Source, type Traits } from "./source.js";

export const MAX_ARRAY_LENGTH = 0x7ffffff7;

const CHANGED: Partial<Traits> = { sorted: false, distinct: false, blind: false };
const THINNED: Partial<Traits> = { sized: false, blind: false };
const RESHAPED: Partial<Traits> = { sorted: false, distinct: false, sized: false, blind: false };

type Stage<T, U> = (next: Sink<U>, stops: boolean) => Pick<Sink<T>, "accept"> & Partial<Sink<T>>;

/** What the stage's sink leaves out, it passes on. */
function staged<T, U>(source: Source<T>, traits: Partial<Traits>, stage: Stage<T, U>): Source<U> {
  const connect = (next: Sink<U>, stops: boolean): Sink<unknown> => {
    const { begin = next.begin, accept, isDone = next.isDone, end = next.end } = stage(next, stops);
    return source.connect({ begin, accept, isDone, end }, stops);
  };
  return { ...source, ...traits, connect };
}

/** `traits` are those that change, which by default is what a function of the program's may change. */
export function mapped<T, U>(source: Source<T>, map: (element: T) => U, traits: Partial<Traits> = CHANGED): Source<U> {
  return staged<T, U>(source, traits, ({ accept }) => ({ accept: (element) => accept(map(element)) }));
}

export function peeked<T>(source: Source<T>, action: Accept<T>): Source<T> {
  return mapped(source, (element) => (action(element), element), { blind: false });
}

export function filtered<T>(source: Source<T>, test: (element: T) => boolean): Source<T> {
  return staged<T, T>(source, THINNED, ({ accept }) => ({ accept: (element) => test(element) && accept(element) }));
}

export function takenWhile<T>(source: Source<T>, test: (element: T) => boolean): Source<T> {
  return staged<T, T>(source, { ...THINNED, stops: true }, (next) => {
    let takes = true;
    return {
      accept: (element) => (takes &&= test(element)) && next.accept(element),
      isDone: () => !takes || next.isDone(),
    };
  });
}

export function droppedWhile<T>(source: Source<T>, test: (element: T) => boolean): Source<T> {
  let drops = true;
  return filtered(source, (element) => !(drops &&= test(element)));
}

export function limited<T>(source: Source<T>, count: bigint): Source<T> {
  const size = (): bigint => [source.size(), count].reduce((a, b) => (a < b ? a : b));
  return staged<T, T>(source, { size, stops: true }, (next) => {
    let left = Number(count);
    return { accept: (element) => left-- > 0 && next.accept(element), isDone: () => left <= 0 || next.isDone() };
  });
}

export function skipped<T>(source: Source<T>, count: bigint): Source<T> {
  const size = (): bigint => [source.size() - count, 0n].reduce((a, b) => (a > b ? a : b));
  return staged<T, T>(source, { size }, (next) => {
    let left = Number(count);
    let isChecked = !source.blind;
    return {
      accept(element) {
        if (left === 0) return next.accept(element);
        if (!isChecked) checkEnds(source.size() - size());
        isChecked = true;
        left--;
      },
    };
  });
}

/** `expand` hands any number of elements on for each one. */
export function expanded<T, U>(source: Source<T>, expand: (element: T, accept: Accept<U>) => void): Source<U> {
  return staged<T, U>(source, RESHAPED, ({ accept }) => ({ accept: (element) => expand(element, accept) }));
}

/** What `flatMap` needs of the streams that its function returns. */
export interface Inner<U> {
  forEach(accept: Accept<U>): void;
  allMatch(test: (element: U) => boolean): boolean;
  close(): void;
}

/** Closes each inner stream, and takes no more of it than is wanted. */
export function flattened<T, U>(source: Source<T>, map: (element: T) => Inner<U> | null): Source<U> {
  return staged<T, U>(source, RESHAPED, (next, stops) => {
    let isCancelled = false;
    const isDone = (): boolean => (isCancelled ||= next.isDone());
    const passOn = (element: U): boolean => !isCancelled && (next.accept(element), !isDone());
    return {
      isDone,
      accept(element) {
        const inner = map(element);
        if (inner === null) return;
        closing(inner, () => (stops ? inner.allMatch(passOn) : inner.forEach(next.accept)));
      },
    };
  });
}

/** Java's try-with-resources. */
export function closing(resource: { close(): void }, use: () => void): void {
  try {
    use();
  } catch (error) {
    try {
      resource.close();
    } catch (later) {
      if (later !== error && error instanceof Throwable && later instanceof Throwable) addSuppressed(error, later);
    }
    throw error;
  }
  resource.close();
}

/** Holds the elements of one traversal. */
export interface Holder<T> {
  readonly add: Accept<T>;
  /** Sorts them, and returns their number and a way to get each. */
  sort(): [count: number, element: (index: number) => T];
}

/** Takes every element before it hands one on, whatever is wanted. */
export function sortedIn<T>(source: Source<T>, holder: () => Holder<T>, isNatural: boolean): Source<T> {
  return staged<T, T>(source, isNatural ? { sorted: true } : { sorted: false, blind: false }, (next) => {
    if (source.sized && source.size() >= MAX_ARRAY_LENGTH) {
      throw new IllegalArgumentException("Stream size exceeds max array size");
    }
    const { add, sort } = holder();
    return {
      begin() {},
      accept: add,
      isDone: () => false,
      end() {
        const [count, element] = sort();
        next.begin();
        for (let index = 0; index < count && !next.isDone(); index++) next.accept(element(index));
        next.end();
      },
    };
  });
}

/** Keeps the elements that `isNew` has not met before. */
export function withoutRepeats<T>(
  source: Source<T>,
  isNew: (element: T) => boolean,
  traits: Partial<Traits>,
): Source<T> {
  return { ...filtered(source, isNew), ...traits };
}

/** Engines cap the size of a set and of a map. */
export function orOutOfMemory<R>(grow: () => R): R {
  try {
    return grow();
  } catch {
    return outOfMemory();
  }
}
