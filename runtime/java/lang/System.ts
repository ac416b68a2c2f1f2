import { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { copyElements } from "../util/arrays/copying.js";
import { IllegalArgumentException } from "./IllegalArgumentException.js";
import { hashOf, identityHashOf } from "./objectMethods.js";

/**
 * Copies as if through a temporary array, so the ranges may overlap. If it throws, nothing was copied, except for the
 * elements before one that the destination's class cannot hold.
 */
export function arraycopy(src: unknown, srcPos: int, dest: unknown, destPos: int, length: int): void {
  copyElements(src, srcPos, dest, destPos, length);
}

/** The wall clock: milliseconds since 1970 began in UTC. */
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

/** Arbitrary, but fixed for the life of an object, and 0 for null. Equal strings have the same. */
export function identityHashCode(value: unknown): int {
  return Object(value) === value ? identityHashOf(value as object) : hashOf(value) & 0x7fffffff;
}

/** Does nothing: the engine collects garbage when it sees fit. */
export function gc(): void {}

let properties: Map<string, string> | undefined;

/** The properties start as what is true of this runtime on every host. */
function propertiesFor(key: string | null): Map<string, string> {
  if (requireNonNull(key, "key can't be null") === "") throw new IllegalArgumentException("key can't be empty");
  return (properties ??= new Map([
    ["file.encoding", "UTF-8"],
    ["file.separator", "/"],
    ["java.specification.version", "25"],
    ["java.version", "25"],
    ["line.separator", "\n"],
    ["path.separator", ":"],
    ["user.country", "US"],
    ["user.language", "en"],
  ]));
}

/** What `setProperty` has set, or one of a few fixed properties such as `line.separator`, or else `fallback`. */
export function getProperty(key: string | null, fallback: string | null = null): string | null {
  return propertiesFor(key).get(key as string) ?? fallback;
}

/** Returns the earlier value, or null. The runtime itself reads no property. */
export function setProperty(key: string | null, value: string | null): string | null {
  const earlier = getProperty(key);
  propertiesFor(key).set(key as string, requireNonNull(value));
  return earlier;
}

/** Returns the earlier value, or null. */
export function clearProperty(key: string | null): string | null {
  const earlier = getProperty(key);
  propertiesFor(key).delete(key as string);
  return earlier;
}

/** Always null: the program sees an empty environment. */
export function getenv(name: string | null): string | null {
  requireNonNull(name);
  return null;
}

/** The parts of `System` that need no operating system. */
export class System {
  static readonly className: string = "java.lang.System";

  static readonly arraycopy = arraycopy;
  static readonly currentTimeMillis = currentTimeMillis;
  static readonly nanoTime = nanoTime;
  static readonly lineSeparator = lineSeparator;
  static readonly identityHashCode = identityHashCode;
  static readonly gc = gc;
  static readonly getProperty = getProperty;
  static readonly setProperty = setProperty;
  static readonly clearProperty = clearProperty;
  static readonly getenv = getenv;
}
