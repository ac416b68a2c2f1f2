import { Int64 } from "../../primitives/Int64.js";
import type { int } from "../../primitives/types.js";
import { copyElements } from "../util/arrays/copying.js";

/** Copies as if through a temporary array, so the ranges may overlap. If it throws, nothing was copied. */
export function arraycopy(src: unknown, srcPos: int, dest: unknown, destPos: int, length: int): void {
  copyElements(src, srcPos, dest, destPos, length);
}

export function currentTimeMillis(): Int64 {
  return Int64.fromDouble(Date.now());
}

let latestMillis = 0;

/** Nanoseconds from an arbitrary origin, never decreasing. The resolution is the host's, which browsers coarsen. */
export function nanoTime(): Int64 {
  // The language itself has only the wall clock, which may be set back.
  const clock = (globalThis as { performance?: { now(): number } }).performance ?? Date;
  latestMillis = Math.max(latestMillis, clock.now());
  return Int64.fromDouble(latestMillis * 1e6);
}

/** Always a line feed, as on Linux and macOS. */
export function lineSeparator(): string {
  return "\n";
}

/** The parts of `System` that need no operating system. */
export class System {
  static readonly arraycopy = arraycopy;
  static readonly currentTimeMillis = currentTimeMillis;
  static readonly nanoTime = nanoTime;
  static readonly lineSeparator = lineSeparator;
}
