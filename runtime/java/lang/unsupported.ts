// Errors that mean "strictfp cannot do this exactly". The JVM would not have thrown, so no Java `catch` may take them.

let marked: WeakSet<object> | undefined;

/** Marks `error` so that translated code lets it pass through every `catch`, and returns it. */
export function uncatchable<T extends object>(error: T): T {
  (marked ??= new WeakSet()).add(error);
  return error;
}

export function isUncatchable(error: unknown): boolean {
  return marked?.has(error as object) === true;
}
