// What stands behind a stream: where its elements come from, and the stages that they pass.
//
// Elements are pushed through the stages one at a time. A program sees in which order its functions are called, and a
// generator shows how many elements were taken from it, so both are exactly as on the JDK.
import { OutOfMemoryError } from "../../lang/OutOfMemoryError.js";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.js";

export type Accept<T> = (element: T) => void;

/** Takes the elements of one traversal. */
export interface Sink<T> {
  /** Before the first element. After a sort, that is when the sort is done. */
  readonly begin: () => void;
  readonly accept: Accept<T>;
  /** It wants no more. Some may still come. */
  readonly isDone: () => boolean;
  readonly end: () => void;
}

/** One traversal of where the elements come from. */
export interface Cursor<T> {
  /** Hands over the next element, or returns false. */
  readonly advance: (accept: Accept<T>) => boolean;
  /** Hands over the rest, if that differs from advancing again and again. */
  readonly drain?: (accept: Accept<T>) => void;
}

/** What Java knows of a stream's elements, which decides what it leaves undone. */
export interface Traits {
  /** No more elements than this will come, if `sized` or `blind`. A collection is asked only when this is called. */
  readonly size: () => bigint;
  /** Exactly `size` will come: `count()` then computes none of them. */
  readonly sized: boolean;
  /** In their natural order, so that `sorted()` need not hold them. */
  readonly sorted: boolean;
  readonly distinct: boolean;
  /** Some stage may want no more before the elements run out. */
  readonly stops: boolean;
  /** No function of the program's is called, so that nothing but their number can end the elements. */
  readonly blind: boolean;
}

export interface Source<T> extends Traits {
  /** Starts the one traversal. Nothing is computed before this call. */
  readonly open: () => Cursor<unknown>;
  /** The sink that takes the cursor's elements through the stages to `sink`. `stops` is that of the whole traversal. */
  readonly connect: (sink: Sink<T>, stops: boolean) => Sink<unknown>;
}

/** `Long.MAX_VALUE`, which Java too gives as the size of a generator's endless stream. */
export const ENDLESS: bigint = 0x7fffffffffffffffn;
/** At a billion elements a second, this many take over three months. */
export const TOO_MANY_TO_VISIT = 0x20000000000000n;

const never = (): boolean => false;
const nothing = (): void => {};
const endless = (): bigint => ENDLESS;
const directly = <T>(sink: Sink<T>): Sink<unknown> => sink as Sink<unknown>;

/** Refuses a traversal that would keep the JVM busy for ever. */
export function checkEnds(count: bigint): void {
  if (count >= TOO_MANY_TO_VISIT) {
    throw new UnsupportedOperationException("This operation would never end on an endless stream: call limit() first");
  }
}

export function outOfMemory(): never {
  throw new OutOfMemoryError("Java heap space");
}

/** A source without stages, of which nothing is known but `traits`. */
export function origin<T>(open: () => Cursor<T>, traits?: Partial<Traits>): Source<T> {
  return {
    open,
    connect: directly,
    size: traits?.size ?? endless,
    sized: traits?.sized ?? false,
    sorted: traits?.sorted ?? false,
    distinct: traits?.distinct ?? false,
    stops: false,
    blind: traits?.blind ?? false,
  };
}

/** The values of `element` at 0, 1, 2 and so on, `size` in all. */
export function indexed<T>(size: bigint | number, element: (index: number) => T, traits?: Partial<Traits>): Source<T> {
  const end = Number(size);
  let index = 0;
  const advance = (accept: Accept<T>): boolean => {
    if (index >= end) return false;
    accept(element(index++));
    return true;
  };
  return origin(() => ({ advance }), { size: () => BigInt(size), sized: true, ...traits });
}

/** The values of a generator. Without a size they are endless, and Java does not know how many there are. */
export function drawn<T>(next: () => T, size?: bigint): Source<T> {
  return indexed(size ?? ENDLESS, () => next(), { sized: size !== undefined, blind: true });
}

/** Java's `generate`. */
export function generated<T>(next: () => T): Source<T> {
  return indexed(ENDLESS, () => next(), { sized: false });
}

/** Java's `iterate`. An element is computed only when it is wanted. */
export function iterated<T>(seed: T, next: (element: T) => T, hasNext?: (element: T) => boolean): Source<T> {
  let element = seed;
  let hasStarted = false;
  const advance = (accept: Accept<T>): boolean => {
    if (hasStarted) element = next(element);
    hasStarted = true;
    if (hasNext !== undefined && !hasNext(element)) return false;
    accept(element);
    return true;
  };
  return origin(() => ({ advance }));
}

/** What JavaScript's iterator gives. */
export function walked<T>(elements: () => Iterable<T>, traits?: Partial<Traits>): Source<T> {
  return origin(() => {
    const iterator = elements()[Symbol.iterator]();
    return {
      advance(accept) {
        const step = iterator.next();
        if (!step.done) accept(step.value);
        return !step.done;
      },
    };
  }, traits);
}

function drainCursor<T>({ advance, drain }: Cursor<T>, accept: Accept<T>): void {
  if (drain !== undefined) drain(accept);
  else while (advance(accept));
}

/** Gives `accept` the elements, until `isDone` says otherwise. */
export function traverse<T>(
  source: Source<T>,
  accept: Accept<T>,
  isDone?: () => boolean,
  begin: () => void = nothing,
): void {
  const stops = source.stops || isDone !== undefined;
  const head = source.connect({ begin, accept, isDone: isDone ?? never, end: nothing }, stops);
  head.begin();
  const cursor = source.open();
  if (stops) while (!head.isDone() && cursor.advance(head.accept));
  else drainCursor(cursor, head.accept);
  head.end();
}

/** A whole traversal, for an `accept` that is no function of the program's, and so would never end an endless one. */
export function total<T>(source: Source<T>, accept: Accept<T>): void {
  traverse(source, accept, undefined, source.blind ? () => checkEnds(source.size()) : undefined);
}

/** A cursor over what comes out of the stages. As in Java, it holds all that one element of the origin gives rise to. */
export function cursorOver<T>(source: Source<T>): Cursor<T> {
  const held: T[] = [];
  let at = 0;
  let started: [Sink<unknown>, Cursor<unknown>] | undefined;
  let hasEnded = false;
  const advance = (accept: Accept<T>): boolean => {
    if (started === undefined) {
      const sink = { begin: nothing, accept: (element: T) => held.push(element), isDone: never, end: nothing };
      started = [source.connect(sink, source.stops), source.open()];
      started[0].begin();
    }
    const [head, cursor] = started;
    while (at === held.length) {
      if (hasEnded) return false;
      held.length = at = 0;
      hasEnded = head.isDone() || !cursor.advance(head.accept);
      if (hasEnded) head.end();
    }
    accept(held[at++]);
    return true;
  };
  const drain = (accept: Accept<T>): void => {
    if (started !== undefined || hasEnded) return drainCursor({ advance }, accept);
    traverse(source, accept);
    hasEnded = true;
  };
  return { advance: (accept) => (started !== undefined || !hasEnded) && advance(accept), drain };
}

export function concatenated<T>(first: Source<T>, second: Source<T>): Source<T> {
  const size = first.size() + second.size();
  const [a, b] = [cursorOver(first), cursorOver(second)];
  const cursor: Cursor<T> = {
    advance: (accept) => a.advance(accept) || b.advance(accept),
    drain(accept) {
      drainCursor(a, accept);
      drainCursor(b, accept);
    },
  };
  const sized = first.sized && second.sized && size <= ENDLESS;
  // One that has a size takes no part in whether the other ends.
  const blind = [first, second].every((part) => part.blind || (part.sized && part.connect === directly));
  return origin(() => cursor, { size: () => size, sized, blind });
}
