import { NullPointerException } from "../java/lang/NullPointerException.js";
import { OutOfMemoryError } from "../java/lang/OutOfMemoryError.js";
import { StackOverflowError } from "../java/lang/StackOverflowError.js";
import { Throwable } from "../java/lang/Throwable.js";
import { isUncatchable } from "../java/lang/unsupported.js";

export function nullPointer(): never {
  throw new NullPointerException();
}

/** `throw`, where an expression is needed. */
export function raise(exception: Throwable | null): never {
  throw exception ?? nullPointer();
}

/**
 * The Java exception for whatever a `catch` caught. An engine's limits become Java's errors; what
 * Java must not catch is thrown on, and the rest is unchanged.
 */
export function caught(error: unknown): unknown {
  if (isUncatchable(error)) throw error;
  if (error instanceof Throwable || !(error instanceof Error)) return error;
  if (/call stack size|too much recursion/i.test(error.message)) return new StackOverflowError();
  const isExhausted = /Invalid string length|out of memory|allocation (size overflow|failed)/i.test(error.message);
  return isExhausted ? new OutOfMemoryError("Java heap space") : error;
}
