// The collectors that are made of others, and those that combine the elements two at a time.
import { requireNonNull } from "../../../../primitives/nulls.js";
import { type ComparatorLike, toCompare } from "../../arrays/ordering.js";
import type { BiFunctionLike } from "../../function/BiFunction.js";
import type { BinaryOperatorLike } from "../../function/BinaryOperator.js";
import type { FunctionLike } from "../../function/Function.js";
import { asApply } from "../../function/lambda.js";
import type { PredicateLike } from "../../function/Predicate.js";
import { ofNullable, type Optional } from "../../Optional.js";
import { type Collector, partsOf } from "../Collector.js";
import { IDENTITY_FINISH } from "../CollectorCharacteristics.js";
import { closing } from "../stages.js";
import type { Stream } from "../Stream.js";
import { type Collects, late, recipe } from "./recipes.js";

/** Gives `downstream` what `mapper` makes of each element. */
export function mapping<T, U, A, R>(
  mapper: FunctionLike<T, U> | null,
  downstream: Collector<U, A, R> | null,
): Collects<T, R> {
  const parts = partsOf(downstream);
  const map = late<[T], U>(mapper, "apply");
  return recipe<T, A, R>({ ...parts, add: (container, element) => parts.add(container, map(element)) });
}

/** Gives `downstream` the elements of the stream that `mapper` makes of each element. */
export function flatMapping<T, U, A, R>(
  mapper: FunctionLike<T, Stream<U> | null> | null,
  downstream: Collector<U, A, R> | null,
): Collects<T, R> {
  const parts = partsOf(downstream);
  const map = late<[T], Stream<U> | null>(mapper, "apply");
  const add = (container: A, element: T): void => {
    const inner = map(element);
    if (inner !== null) closing(inner, () => inner.forEach((each) => parts.add(container, each)));
  };
  return recipe({ ...parts, add });
}

/** Gives `downstream` the elements that pass. Unlike `Stream.filter`, it leaves a group that has none. */
export function filtering<T, A, R>(
  predicate: PredicateLike<T> | null,
  downstream: Collector<T, A, R> | null,
): Collects<T, R> {
  const parts = partsOf(downstream);
  const test = late<[T], boolean>(predicate, "test");
  return recipe<T, A, R>({ ...parts, add: (container, element) => test(element) && parts.add(container, element) });
}

/** What `finisher` makes of the result of `downstream`. */
export function collectingAndThen<T, A, R, F>(
  downstream: Collector<T, A, R> | null,
  finisher: FunctionLike<R, F>,
): Collects<T, F> {
  const parts = partsOf(downstream);
  const then = asApply<[R], F>(finisher);
  const traits = parts.traits.filter((each) => each !== IDENTITY_FINISH);
  return recipe<T, A, F>({ ...parts, finish: (container) => then(parts.finish(container)), traits });
}

/** Gives each element to both collectors, and their results to `merger`. */
export function teeing<T, A, B, R1, R2, R>(
  first: Collector<T, A, R1> | null,
  second: Collector<T, B, R2> | null,
  merger: BiFunctionLike<R1, R2, R> | null,
): Collects<T, R> {
  const left = partsOf(requireNonNull(first, "downstream1"));
  const right = partsOf(requireNonNull(second, "downstream2"));
  const merge = late<[R1, R2], R>(requireNonNull(merger, "merger"), "apply");
  return recipe<T, [A, B], R>({
    make: () => [left.make(), right.make()],
    add: ([a, b], element) => (left.add(a, element), right.add(b, element)),
    combine: (x, y) => [left.combine(x[0], y[0]), right.combine(x[1], y[1])],
    finish: ([a, b]) => merge(left.finish(a), right.finish(b)),
    traits: left.traits.filter((each) => each !== IDENTITY_FINISH && right.traits.includes(each)),
  });
}

/** Combines the elements, or what `mapper` makes of them, from the left. Without `identity` the result is optional. */
export function reducing<T>(op: BinaryOperatorLike<T> | null): Collects<T, Optional<T>>;
export function reducing<T>(identity: T, op: BinaryOperatorLike<T> | null): Collects<T, T>;
export function reducing<T, U>(
  identity: U,
  mapper: FunctionLike<T, U> | null,
  op: BinaryOperatorLike<U> | null,
): Collects<T, U>;
export function reducing<T>(first: unknown, second?: unknown, third?: unknown): Collects<T, unknown> {
  if (third !== undefined)
    return mapping(second as (element: T) => T, reducing(first as T, third as (a: T, b: T) => T));
  const hasIdentity = second !== undefined;
  const op = late<[T, T], T>(hasIdentity ? second : first, "apply");
  const add = (held: T[], element: T): T[] => ((held[0] = held.length === 0 ? element : op(held[0], element)), held);
  return recipe<T, T[], unknown>({
    make: () => (hasIdentity ? [first as T] : []),
    add,
    combine: (a, b) => (b.length === 0 ? a : add(a, b[0])),
    finish: ([result]) => (hasIdentity ? result : ofNullable(result)),
  });
}

/** The least element; of several, the first. */
export function minBy<T>(comparator: ComparatorLike<T> | null): Collects<T, Optional<T>> {
  const compare = toCompare(requireNonNull(comparator));
  return reducing<T>((a, b) => (compare(a, b) <= 0 ? a : b));
}

/** The greatest element; of several, the first. */
export function maxBy<T>(comparator: ComparatorLike<T> | null): Collects<T, Optional<T>> {
  const compare = toCompare(requireNonNull(comparator));
  return reducing<T>((a, b) => (compare(a, b) >= 0 ? a : b));
}
