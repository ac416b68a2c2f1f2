import { JavaIterable } from "../../../../java/lang/Iterable.js";
import { areEqual, hashOf, identityHashOf, stringOf } from "../../../../java/lang/objectMethods.js";
import { JavaIterator } from "../../../../java/util/Iterator.js";
import { NoSuchElementException } from "../../../../java/util/NoSuchElementException.js";
import { requireNonNull } from "../../../../primitives/nulls.js";
import type { int } from "../../../../primitives/types.js";

/** Guava's `Function`: a JavaScript function, or an object such as a `Converter`. */
type Mapping<A, B> = ((value: A) => B) | { apply(value: A): B | null };

/** A converter made of two functions, which never get a null and must not return one. */
export function from<A, B>(forward: Mapping<A, B>, backward: Mapping<B, A>): Converter<A, B> {
  return new FunctionConverter(requireNonNull(forward), requireNonNull(backward));
}

let theIdentity: Converter<unknown, unknown> | undefined;

/** The converter that changes nothing. */
export function identity<T>(): Converter<T, T> {
  return (theIdentity ??= new IdentityConverter()) as Converter<T, T>;
}

/** A conversion that can be reversed. Null always converts to null. */
export abstract class Converter<A, B> {
  static readonly className: string = "com.google.common.base.Converter";

  static readonly from = from;
  static readonly identity = identity;

  declare private inverse: Converter<B, A> | undefined;

  protected abstract doForward(value: A): B;

  protected abstract doBackward(value: B): A;

  /** Converts forward. Null gives null, and nothing else does. */
  convert(value: A): B;
  convert(value: A | null): B | null;
  convert(value: A | null): B | null {
    return value == null ? null : requireNonNull(this.doForward(value));
  }

  /** The same as `convert`. */
  apply(value: A): B;
  apply(value: A | null): B | null;
  apply(value: A | null): B | null {
    return this.convert(value);
  }

  /** A view that converts each element when it is reached. */
  convertAll(values: Iterable<A>): JavaIterable<B> {
    return new ConvertedValues(requireNonNull(values, "fromIterable"), this);
  }

  /** The converter in the other direction. */
  reverse(): Converter<B, A> {
    return (this.inverse ??= new ReverseConverter(this, (value) => this.doBackward(value)));
  }

  /** A converter that applies this one and then `second`. */
  andThen<C>(second: Converter<B, C>): Converter<A, C> {
    return new ChainedConverter(this, requireNonNull(second));
  }

  /** Identity, unless a subclass says otherwise. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** An identity hash, unless a subclass says otherwise. */
  hashCode(): int {
    return identityHashOf(this);
  }
}

class ReverseConverter<A, B> extends Converter<B, A> {
  static override readonly className: string = "com.google.common.base.Converter$ReverseConverter";

  declare private readonly original: Converter<A, B>;
  declare private readonly undo: (value: B) => A;

  constructor(original: Converter<A, B>, undo: (value: B) => A) {
    super();
    this.original = original;
    this.undo = undo;
  }

  protected doForward(value: B): A {
    return this.undo(value);
  }

  protected doBackward(value: A): B {
    return this.original.convert(value);
  }

  override reverse(): Converter<A, B> {
    return this.original;
  }

  override equals(other: unknown): boolean {
    return other instanceof ReverseConverter && this.original.equals(other.original);
  }

  override hashCode(): int {
    return ~this.original.hashCode();
  }

  override toString(): string {
    return `${stringOf(this.original)}.reverse()`;
  }
}

/** A converter that is defined by two parts, and equal to another of its class with equal parts. */
abstract class TwoPartConverter<A, B, First, Second> extends Converter<A, B> {
  declare protected readonly first: First;
  declare protected readonly second: Second;

  constructor(first: First, second: Second) {
    super();
    this.first = first;
    this.second = second;
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof TwoPartConverter) || other.constructor !== this.constructor) return false;
    return areEqual(this.first, other.first) && areEqual(this.second, other.second);
  }

  override hashCode(): int {
    return (Math.imul(hashOf(this.first), 31) + hashOf(this.second)) | 0;
  }
}

class ChainedConverter<A, B, C> extends TwoPartConverter<A, C, Converter<A, B>, Converter<B, C>> {
  static override readonly className: string = "com.google.common.base.Converter$ConverterComposition";

  protected doForward(value: A): C {
    return this.second.convert(this.first.convert(value));
  }

  protected doBackward(value: C): A {
    return this.first.reverse().convert(this.second.reverse().convert(value));
  }

  override toString(): string {
    return `${stringOf(this.first)}.andThen(${stringOf(this.second)})`;
  }
}

function call<A, B>(mapping: Mapping<A, B>, value: A): B {
  return typeof mapping === "function" ? mapping(value) : requireNonNull(mapping.apply(value));
}

class FunctionConverter<A, B> extends TwoPartConverter<A, B, Mapping<A, B>, Mapping<B, A>> {
  static override readonly className: string = "com.google.common.base.Converter$FunctionBasedConverter";

  protected doForward(value: A): B {
    return call(this.first, value);
  }

  protected doBackward(value: B): A {
    return call(this.second, value);
  }

  override toString(): string {
    return `Converter.from(${stringOf(this.first)}, ${stringOf(this.second)})`;
  }
}

class IdentityConverter<T> extends Converter<T, T> {
  static override readonly className: string = "com.google.common.base.Converter$IdentityConverter";

  protected doForward(value: T): T {
    return value;
  }

  protected doBackward(value: T): T {
    return value;
  }

  override reverse(): Converter<T, T> {
    return this;
  }

  override andThen<C>(second: Converter<T, C>): Converter<T, C> {
    return requireNonNull(second, "otherConverter");
  }

  override toString(): string {
    return "Converter.identity()";
  }
}

class ConvertedValues<A, B> extends JavaIterable<B> {
  static override readonly className: string = "com.google.common.base.Converter$$Lambda";

  declare private readonly values: Iterable<A>;
  declare private readonly converter: Converter<A, B>;

  constructor(values: Iterable<A>, converter: Converter<A, B>) {
    super();
    this.values = values;
    this.converter = converter;
  }

  iterator(): JavaIterator<B> {
    const { values, converter } = this;
    return new ConvertingIterator(
      values instanceof JavaIterable ? values.iterator() : new Lookahead(values),
      converter,
    );
  }
}

class ConvertingIterator<A, B> extends JavaIterator<B> {
  static override readonly className: string = "com.google.common.base.Converter$1";

  declare private readonly source: JavaIterator<A>;
  declare private readonly converter: Converter<A, B>;

  constructor(source: JavaIterator<A>, converter: Converter<A, B>) {
    super();
    this.source = source;
    this.converter = converter;
  }

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): B {
    return this.converter.convert(this.source.next());
  }

  override remove(): void {
    this.source.remove();
  }
}

/** Java's iterator over a JavaScript iterable, which can say whether it has more only by reading on. */
class Lookahead<E> extends JavaIterator<E> {
  declare private readonly source: Iterator<E>;
  declare private upcoming: IteratorResult<E> | undefined;

  constructor(elements: Iterable<E>) {
    super();
    this.source = elements[Symbol.iterator]();
  }

  hasNext(): boolean {
    return !(this.upcoming ??= this.source.next()).done;
  }

  next(): E {
    if (!this.hasNext()) throw new NoSuchElementException();
    const { value } = this.upcoming as IteratorYieldResult<E>;
    this.upcoming = undefined;
    return value;
  }
}
