// The methods that only read their arrays.
import { copyElements, copyPadded } from "../../../../../java/util/arrays/copying.js";
import { Comparator } from "../../../../../java/util/Comparator.js";
import { INT_MAX } from "../../../../../primitives/int.js";
import { requireNonNull } from "../../../../../primitives/nulls.js";
import type { int } from "../../../../../primitives/types.js";
import { nested } from "./names.js";
import { badArgument } from "./preconditions.js";
import { type Elements, gather, isArray, load, type PrimitiveType, type Storage, typed } from "./primitiveTypes.js";

export function findValue<T>(type: PrimitiveType<T>, given: Elements, target: unknown, backward = false): int {
  const array = typed(type, given);
  const value = type.from(target);
  const step = backward ? -1 : 1;
  for (let index = backward ? array.length - 1 : 0; index >= 0 && index < array.length; index += step) {
    if (type.equal(load(array, index), value)) return index;
  }
  return -1;
}

/** Both overloads of `indexOf`: of a value, and of a run of values. */
export function find<T>(type: PrimitiveType<T>, given: Elements, target: unknown): int {
  if (target !== null && !isArray(target)) return findValue(type, given, target);
  const array = typed(type, given, "array");
  const run = typed(type, target, "target");
  for (let start = 0; start + run.length <= array.length; start++) {
    let matched = 0;
    while (matched < run.length && type.equal(load(array, start + matched), load(run, matched))) matched++;
    if (matched === run.length) return start;
  }
  return -1;
}

export function reduce<T>(type: PrimitiveType<T>, values: readonly unknown[], choose: (a: T, b: T) => T): T {
  const array = typed(type, gather(values));
  if (array.length === 0) badArgument();
  let best = load<T>(array, 0);
  for (let index = 1; index < array.length; index++) best = choose(best, load(array, index));
  return best;
}

export function constrain<T>(type: PrimitiveType<T>, value: unknown, lowest: unknown, highest: unknown): T {
  const min = type.from(lowest);
  const max = type.from(highest);
  if (!type.atMost(min, max)) {
    badArgument(`min (${type.print(min)}) must be less than or equal to max (${type.print(max)})`);
  }
  return type.min(type.max(type.from(value), min), max);
}

export function concatenate<T, A extends Storage>(type: PrimitiveType<T, A>, given: readonly unknown[]): A {
  // A lone JavaScript array is the varargs array if it holds arrays, and the only part if it holds values.
  const [first] = given;
  const isWhole = given.length === 1 && Array.isArray(first) && (first[0] == null || isArray(first[0]));
  const parts = ((isWhole ? first : given) as readonly Elements[]).map((part) => typed(type, part));
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  if (length > INT_MAX) badArgument(`the total number of elements (${length}) in the arrays must fit in an int`);
  const whole = type.create(length);
  let at = 0;
  for (const part of parts) {
    copyElements(part, 0, whole, at, part.length);
    at += part.length;
  }
  return whole;
}

export function grow<T, A extends Storage>(type: PrimitiveType<T, A>, given: Elements, least: int, padding: int): A {
  if (least < 0) badArgument(`Invalid minLength: ${least}`);
  if (padding < 0) badArgument(`Invalid padding: ${padding}`);
  const array = typed(type, given);
  return array.length < least ? copyPadded(array, 0, (least + padding) | 0) : array;
}

export function joinValues<T>(type: PrimitiveType<T>, separator: string, values: readonly unknown[]): string {
  requireNonNull(separator);
  const array = typed(type, gather(values));
  return Array.from({ length: array.length }, (_, index) => type.print(load(array, index))).join(separator);
}

export function comparatorFor<T>(type: PrimitiveType<T>, owner: string): Comparator<Elements> {
  return new (nested(LexicographicalComparator, type.name, () => "LexicographicalComparator"))(type, owner);
}

class LexicographicalComparator<T> extends Comparator<Elements> {
  declare private readonly type: PrimitiveType<T>;
  declare private readonly owner: string;

  constructor(type: PrimitiveType<T>, owner: string) {
    super();
    this.type = type;
    this.owner = owner;
    // So that `arrays.sort(comparator.compare)` works.
    this.compare = this.compare.bind(this);
  }

  compare(first: Elements, second: Elements): int {
    const a = typed(this.type, first);
    const b = typed(this.type, second);
    for (let index = 0; index < a.length && index < b.length; index++) {
      const order = this.type.compare(load(a, index), load(b, index));
      if (order !== 0) return order;
    }
    return a.length - b.length;
  }

  override toString(): string {
    return `${this.owner}.lexicographicalComparator()`;
  }
}
