import { NullPointerException } from "../java/lang/NullPointerException.js";
import { OutOfMemoryError } from "../java/lang/OutOfMemoryError.js";
import { StackOverflowError } from "../java/lang/StackOverflowError.js";
import { Throwable } from "../java/lang/Throwable.js";
import { UnsupportedOperationException } from "../java/lang/UnsupportedOperationException.js";
import { isUncatchable, uncatchable } from "../java/lang/unsupported.js";

const HANDLER_STACK_SLOTS = 8192;

export function nullPointer(): never {
  throw new NullPointerException();
}

/** Stands where the Java source uses something that has no translation. No Java `catch` takes what it throws. */
export function unsupported<T = never>(message: string): T {
  throw uncatchable(new UnsupportedOperationException(message));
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
  // No regular expression yet: V8 ends the process if it runs out of stack while it compiles one.
  if (error.message.includes("all stack size") || error.message.includes("too much recursion")) {
    // So a handler gets some room. Without it the overflow goes on to one further out, as if it had come sooner.
    Reflect.apply(Function.prototype, undefined, new Array(HANDLER_STACK_SLOTS));
    return new StackOverflowError();
  }
  const isExhausted = /Invalid string length|out of memory|allocation (size overflow|failed)/i.test(error.message);
  return isExhausted ? new OutOfMemoryError("Java heap space") : error;
}
