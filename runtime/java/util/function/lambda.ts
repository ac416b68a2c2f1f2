// Functions as objects of a functional interface, which have its default methods.
import { requireNonNull } from "../../../primitives/nulls.js";
import { asFunction } from "../../lang/objectMethods.js";

/** Every JavaScript function has an `apply` of its own, which TypeScript must neither accept nor infer types from. */
export type NoFunction<T> = NoInfer<T & { readonly caller?: undefined }>;

/** A function that TypeScript compares as loosely as a method, so that a `List<Integer>` stays a `List<unknown>`. */
export type Loose<A extends unknown[], R> = { method(...values: A): R }["method"];

interface Face {
  readonly prototype: object;
}

/** An object of the interface `face`, whose one abstract method is `body`. */
export function lambda<T>(face: Face, method: string, body: (...values: never[]) => unknown): T {
  const made = Object.create(face.prototype);
  made[method] = body;
  return made;
}

/** `given` itself if it has the default methods of `face`, and otherwise an object that has them and calls it. */
export function lambdaOf<T>(face: Face, method: string, given: object): T {
  if (typeof given === "function") return lambda(face, method, given as () => unknown);
  const object = requireNonNull(given) as Record<string, (...values: unknown[]) => unknown>;
  if (Object.getOwnPropertyNames(face.prototype).every((name) => name in object)) return given as T;
  return lambda(face, method, (...values) => object[method](...values));
}

/** `asFunction` for the interfaces whose method is `apply`, where it cannot work out the types. */
export function asApply<A extends unknown[], R>(
  given: ((...values: A) => R) | NoFunction<{ apply(...values: A): R }>,
): (...values: A) => R {
  return asFunction<"apply", (...values: A) => R>(given as (...values: A) => R, "apply");
}
