import { requireNonNull } from "../../../primitives/nulls.js";
import { asFunction } from "../../lang/objectMethods.js";
import { iterate, spreadOrArray } from "../collections/elements.js";
import { BiConsumer, type BiConsumerLike } from "../function/BiConsumer.js";
import { BinaryOperator, type BinaryOperatorLike } from "../function/BinaryOperator.js";
import { type FunctionLike, JavaFunction } from "../function/Function.js";
import { asApply, lambda } from "../function/lambda.js";
import { Supplier, type SupplierLike } from "../function/Supplier.js";
import { immutableSet } from "../maps/immutable.js";
import type { JavaSet } from "../Set.js";
import { CollectorCharacteristics, IDENTITY_FINISH, values } from "./CollectorCharacteristics.js";

type Traits = CollectorCharacteristics[] | [readonly CollectorCharacteristics[] | null];

/** A collector as plain functions. */
export interface Parts<T, A, R> {
  readonly make: () => A;
  readonly add: (container: A, element: T) => void;
  readonly combine: (a: A, b: A) => A;
  readonly finish: (container: A) => R;
  readonly traits: readonly CollectorCharacteristics[];
}

/** A collector of these functions. Without a finisher, the container is the result. */
export function of<T, R>(
  supplier: SupplierLike<R> | null,
  accumulator: BiConsumerLike<R, T> | null,
  combiner: BinaryOperatorLike<R> | null,
  ...characteristics: Traits
): Collector<T, R, R>;
export function of<T, A, R>(
  supplier: SupplierLike<A> | null,
  accumulator: BiConsumerLike<A, T> | null,
  combiner: BinaryOperatorLike<A> | null,
  finisher: FunctionLike<A, R> | null,
  ...characteristics: Traits
): Collector<T, A, R>;
export function of<T, A>(
  supplier: SupplierLike<A> | null,
  accumulator: BiConsumerLike<A, T> | null,
  combiner: BinaryOperatorLike<A> | null,
  ...rest: unknown[]
): Collector<T, A, unknown> {
  const hasFinisher = rest.length > 0 && !Array.isArray(rest[0]) && !(rest[0] instanceof CollectorCharacteristics);
  const functions = {
    make: asFunction<"get", () => A>(supplier, "get"),
    add: asFunction<"accept", (container: A, element: T) => void>(accumulator, "accept"),
    combine: asApply(combiner as (a: A, b: A) => A),
    finish: hasFinisher ? asApply(rest.shift() as (container: A) => unknown) : (container: A) => container,
  };
  const given = spreadOrArray(rest).map((each) => requireNonNull(each) as CollectorCharacteristics);
  return collectorOf({ ...functions, traits: hasFinisher ? given : [...given, IDENTITY_FINISH] });
}

/** A recipe for `Stream.collect`: how to make a container, add an element to it, and turn it into the result. */
export abstract class Collector<T, A, R> {
  static readonly className: string = "java.util.stream.Collector";
  static readonly of = of;

  /** Makes an empty container. */
  abstract supplier(): Supplier<A>;

  /** Adds an element to a container. */
  abstract accumulator(): BiConsumer<A, T>;

  /** Joins two containers. A sequential stream never calls it. */
  abstract combiner(): BinaryOperator<A>;

  /** Turns the container into the result. */
  abstract finisher(): JavaFunction<A, R>;

  /** What a stream may take for granted. */
  abstract characteristics(): JavaSet<CollectorCharacteristics>;
}

class PartsCollector<T, A, R> extends Collector<T, A, R> {
  static override readonly className: string = "java.util.stream.Collectors$CollectorImpl";

  constructor(readonly parts: Parts<T, A, R>) {
    super();
  }

  supplier(): Supplier<A> {
    return lambda(Supplier, "get", this.parts.make);
  }

  accumulator(): BiConsumer<A, T> {
    return lambda(BiConsumer, "accept", this.parts.add);
  }

  combiner(): BinaryOperator<A> {
    return lambda(BinaryOperator, "apply", this.parts.combine);
  }

  finisher(): JavaFunction<A, R> {
    return lambda(JavaFunction, "apply", this.parts.finish);
  }

  characteristics(): JavaSet<CollectorCharacteristics> {
    return immutableSet(
      values().filter((each) => this.parts.traits.includes(each)),
      false,
    );
  }
}

export function collectorOf<T, A, R>(parts: Parts<T, A, R>): Collector<T, A, R> {
  return new PartsCollector(parts);
}

export function partsOf<T, A, R>(given: Collector<T, A, R> | null): Parts<T, A, R> {
  const collector = requireNonNull(given);
  if (collector instanceof PartsCollector) return collector.parts;
  return {
    make: asFunction<"get", () => A>(collector.supplier(), "get"),
    add: asFunction<"accept", (container: A, element: T) => void>(collector.accumulator(), "accept"),
    combine: (a, b) => asApply(collector.combiner() as unknown as (a: A, b: A) => A)(a, b),
    finish: (container) => asApply(collector.finisher() as unknown as (container: A) => R)(container),
    traits: [...iterate(collector.characteristics())],
  };
}
