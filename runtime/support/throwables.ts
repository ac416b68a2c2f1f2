// The members of `Throwable` that few programs use. As methods they would be part of every bundle that can throw.
import { IllegalArgumentException } from "../java/lang/IllegalArgumentException.js";
import { IllegalStateException } from "../java/lang/IllegalStateException.js";
import { StackTraceElement } from "../java/lang/StackTraceElement.js";
import { Throwable } from "../java/lang/Throwable.js";
import { requireNonNull } from "../primitives/nulls.js";
import type { int } from "../primitives/types.js";

/** A place in Java source. */
export interface Frame {
  readonly className: string;
  readonly methodName: string;
  readonly fileName: string | null;
  readonly lineNumber: int;
}

/** A `PrintStream` or a `PrintWriter`. */
export interface LineTarget {
  println(line: string): void;
}

interface FrameSource {
  frames?(exception: Throwable): readonly Frame[];
}

/** What an exception may have: a subclass's overrides, and the last two arguments of the longest constructor. */
interface Extras {
  initCause?(cause: Throwable | null): Throwable;
  getStackTrace?(): StackTraceElement[];
  setStackTrace?(trace: readonly (StackTraceElement | null)[] | null): void;
  readonly limits?: readonly [enableSuppression: boolean, writableStackTrace: boolean];
}

const suppressions: WeakMap<Throwable, Throwable[]> = /* @__PURE__ */ new WeakMap();
const traces: WeakMap<Throwable, StackTraceElement[]> = /* @__PURE__ */ new WeakMap();
let frameSource: FrameSource | undefined;

/** Says who turns JavaScript's traces into Java's, if anyone does. */
export function useFrames(source: FrameSource | undefined): void {
  frameSource = source;
}

function extrasOf(exception: Throwable | null): Extras {
  return requireNonNull(exception) as Extras;
}

/** Sets the cause, which is allowed once, and only if no constructor has set it. Returns the exception. */
export function initCause(exception: Throwable | null, cause: Throwable | null): Throwable {
  const extras = extrasOf(exception);
  return extras.initCause ? extras.initCause(cause) : inheritedInitCause(exception as Throwable, cause);
}

/** `super.initCause(cause)` */
export function inheritedInitCause(exception: Throwable, cause: Throwable | null): Throwable {
  if (exception.cause !== undefined) {
    throw new IllegalStateException(`Can't overwrite cause with ${cause ?? "a null"}`, exception);
  }
  if (cause === exception) throw new IllegalArgumentException("Self-causation not permitted", exception);
  return Object.defineProperty(exception, "cause", { value: cause, writable: true, configurable: true });
}

/** Notes an exception that was dropped so that this one could be thrown, as try-with-resources does. */
export function addSuppressed(exception: Throwable | null, suppressed: Throwable | null): void {
  const { limits } = extrasOf(exception);
  if (suppressed === exception) throw new IllegalArgumentException("Self-suppression not permitted", exception);
  const added = requireNonNull(suppressed, "Cannot suppress a null exception.");
  if (limits?.[0] === false) return;
  const earlier = suppressions.get(exception as Throwable);
  if (earlier === undefined) suppressions.set(exception as Throwable, [added]);
  else earlier.push(added);
}

/** A new array of what `addSuppressed` was given. */
export function getSuppressed(exception: Throwable | null): Throwable[] {
  return [...(suppressions.get(requireNonNull(exception)) ?? [])];
}

/** What `setStackTrace` was given, or else the frames that the host knows, which may be none. */
export function getStackTrace(exception: Throwable | null): StackTraceElement[] {
  const extras = extrasOf(exception);
  return extras.getStackTrace ? extras.getStackTrace() : inheritedGetStackTrace(exception as Throwable);
}

function framesOf(exception: Throwable): readonly Frame[] {
  // Classes override `fillInStackTrace` in order to have no trace.
  if (exception.fillInStackTrace !== Throwable.prototype.fillInStackTrace) return [];
  return frameSource?.frames?.(exception) ?? [];
}

/** `super.getStackTrace()` */
export function inheritedGetStackTrace(exception: Throwable): StackTraceElement[] {
  if (extrasOf(exception).limits?.[1] === false) return [];
  return (
    traces.get(exception)?.slice() ??
    framesOf(exception).map(
      (frame) => new StackTraceElement(frame.className, frame.methodName, frame.fileName, frame.lineNumber),
    )
  );
}

/** Sets what `getStackTrace` and `printStackTrace` show. JavaScript's `stack` stays as it is. */
export function setStackTrace(exception: Throwable | null, trace: readonly (StackTraceElement | null)[] | null): void {
  const extras = extrasOf(exception);
  if (extras.setStackTrace) extras.setStackTrace(trace);
  else inheritedSetStackTrace(exception as Throwable, trace);
}

/** `super.setStackTrace(trace)` */
export function inheritedSetStackTrace(
  exception: Throwable,
  trace: readonly (StackTraceElement | null)[] | null,
): void {
  const copy = requireNonNull(trace).map((element, index) => requireNonNull(element, `stackTrace[${index}]`));
  traces.set(exception, copy);
}

/** How many of the outermost frames two traces share. */
function sharedFrames(a: readonly StackTraceElement[], b: readonly StackTraceElement[]): int {
  let count = 0;
  while (count < a.length && a[a.length - 1 - count].equals(b[b.length - 1 - count])) count++;
  return count;
}

/** Prints in the layout that the specification of `printStackTrace` shows. */
export function printTrace(root: Throwable, target: LineTarget): void {
  const seen = new Set<Throwable>();
  const print = (first: Throwable, firstLabel: string, indent: string, firstOuter: StackTraceElement[]): void => {
    let [label, outer] = [firstLabel, firstOuter];
    for (let exception: Throwable | null = first; exception !== null; exception = exception.getCause()) {
      if (seen.has(exception)) return target.println(`${indent}${label}[CIRCULAR REFERENCE: ${exception}]`);
      seen.add(exception);
      const trace = inheritedGetStackTrace(exception);
      const shared = sharedFrames(trace, outer);
      target.println(`${indent}${label}${exception}`);
      for (const frame of trace.slice(0, trace.length - shared)) target.println(`${indent}\tat ${frame}`);
      if (shared > 0) target.println(`${indent}\t... ${shared} more`);
      for (const suppressed of getSuppressed(exception)) print(suppressed, "Suppressed: ", `${indent}\t`, trace);
      [label, outer] = ["Caused by: ", trace];
    }
  };
  print(root, "", "", []);
}
