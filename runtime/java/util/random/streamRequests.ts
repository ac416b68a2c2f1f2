// The arguments of `ints`, `longs` and `doubles`, whose four overloads differ in count.
import { Int64 } from "../../../primitives/Int64.js";
import type { double, int, Int64Like } from "../../../primitives/types.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { checkFiniteRange, checkRange } from "./ranges.js";

/** A `long` argument, which may also be written as an integral number or a `bigint`. */
export type LongValue = Int64Like | number | bigint;

type Range<T> = [] | [origin: T, bound: T];
export type StreamArguments<T> = Range<T> | [streamSize: LongValue] | [streamSize: LongValue, origin: T, bound: T];

/** Tells the source of `splits` from a size. */
export function isGenerator<G extends object>(value: LongValue | G | null): value is G | null {
  return value === null || (typeof value === "object" && "nextLong" in value);
}

export function checkStreamSize(streamSize: LongValue): bigint {
  const size = Int64.from(streamSize).toBigInt();
  if (size < 0) throw new IllegalArgumentException("size must be non-negative");
  return size;
}

export function intRange(origin: int, bound: int): Range<int> {
  checkRange(origin < bound);
  return [origin, bound];
}

export function longRange(origin: LongValue, bound: LongValue): Range<Int64> {
  const range: Range<Int64> = [Int64.from(origin), Int64.from(bound)];
  checkRange(range[0].lessThan(range[1]));
  return range;
}

export function doubleRange(origin: double, bound: double): Range<double> {
  checkFiniteRange(origin, bound);
  return [origin, bound];
}

/** Checks the size, then the range. The size is null for an endless stream, and the range empty for the whole type. */
export function readRequest<Given, T>(
  args: StreamArguments<Given>,
  toRange: (origin: Given, bound: Given) => Range<T>,
): { size: bigint | null; range: Range<T> } {
  const size = args.length === 1 || args.length === 3 ? checkStreamSize(args[0]) : null;
  return { size, range: args.length < 2 ? [] : toRange(...(args.slice(-2) as [Given, Given])) };
}
