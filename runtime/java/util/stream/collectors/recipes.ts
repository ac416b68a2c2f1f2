import { asFunction } from "../../../lang/objectMethods.js";
import { type Collector, collectorOf, type Parts } from "../Collector.js";
import { IDENTITY_FINISH } from "../CollectorCharacteristics.js";

/** Java leaves the type of the container open, with `?`. */
export type Collects<T, R> = Collector<T, unknown, R>;

/** Without `finish`, the container is the result. */
export function recipe<T, A, R = A>(
  parts: Omit<Parts<T, A, R>, "finish" | "traits"> & Partial<Parts<T, A, R>>,
): Collects<T, R> {
  const { finish = (container: A) => container as unknown as R, traits = parts.finish ? [] : [IDENTITY_FINISH] } =
    parts;
  return collectorOf({ ...parts, finish, traits }) as Collects<T, R>;
}

/** As `asFunction`, but as in Java's collectors, null fails only when it is called. */
export function late<Args extends unknown[], R>(given: unknown, method: string): (...args: Args) => R {
  const bound = (): ((...args: Args) => R) =>
    asFunction<"", (...args: Args) => R>(given as (...args: Args) => R, method as "");
  return given === null ? (...args) => bound()(...args) : bound();
}
