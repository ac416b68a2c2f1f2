// The methods that deal in boxes: the list view, `toArray` and the string converter.
import { JavaNumber } from "../../../../../java/lang/Number.js";
import type { List } from "../../../../../java/util/List.js";
import { EmptyList, FixedList } from "../../../../../java/util/lists/fixedList.js";
import { Int64 } from "../../../../../primitives/Int64.js";
import { requireNonNull } from "../../../../../primitives/nulls.js";
import type { int } from "../../../../../primitives/types.js";
import { Converter } from "../../base/Converter.js";
import { nested } from "./names.js";
import { checkElementIndex, checkPositionIndexes } from "./preconditions.js";
import { type Elements, gather, load, type PrimitiveType, type Storage, store, typed } from "./primitiveTypes.js";

export interface BoxType<T, B extends JavaNumber, A extends Storage = Storage> {
  readonly primitive: PrimitiveType<T, A>;
  box(value: T): B;
  isBox(value: unknown): boolean;
  /** Converts any `Number`, as a cast would. */
  unbox(value: JavaNumber): T;
}

/** The element type is known here, so a bare value serves as well as a box. */
function valueOf<T>(type: BoxType<T, JavaNumber>, element: unknown): T {
  return element instanceof JavaNumber ? type.unbox(element) : type.primitive.from(requireNonNull(element));
}

let emptyList: List<unknown> | undefined;

function view<T, B extends JavaNumber>(type: BoxType<T, B>, array: Elements, offset: int, size: int): List<B> {
  if (size === 0) return (emptyList ??= new EmptyList()) as List<B>;
  return new (nested(PrimitiveList, type.primitive.name, (title) => `${title}ArrayAsList`))(type, array, offset, size);
}

/** Its searches use `==`, and so does `equals` between two of its kind: NaN matches nothing, and the zeros match. */
class PrimitiveList<T, B extends JavaNumber> extends FixedList<B> {
  declare private readonly type: BoxType<T, B>;
  declare private readonly array: Elements;
  declare private readonly offset: int;

  constructor(type: BoxType<T, B>, array: Elements, offset: int, size: int) {
    super(size);
    this.type = type;
    this.array = array;
    this.offset = offset;
  }

  private valueAt(index: int): T {
    return this.type.primitive.from(load(this.array, this.offset + index));
  }

  get(index: int): B {
    return this.type.box(this.valueAt(checkElementIndex(index, this.size())));
  }

  override set(index: int, element: B): B {
    const previous = this.get(index);
    store(this.array, this.offset + index, valueOf(this.type, element));
    return previous;
  }

  protected override matcher(target: unknown): (index: int) => boolean {
    const { type } = this;
    const { primitive } = type;
    const isBare = primitive.name === "long" ? isBareLong(target) : typeof target === "number";
    if (!isBare && !type.isBox(target)) return () => false;
    const value = valueOf(type, target);
    return (index) => primitive.equal(this.valueAt(index), value);
  }

  override subList(from: int, to: int): List<B> {
    checkPositionIndexes(from, to, this.size());
    return view(this.type, this.array, this.offset + from, to - from);
  }

  override equals(other: unknown): boolean {
    if (other === this || !(other instanceof PrimitiveList) || other.type !== this.type) return super.equals(other);
    if (other.size() !== this.size()) return false;
    for (let index = 0; index < this.size(); index++) {
      if (!this.type.primitive.equal(this.valueAt(index), other.valueAt(index))) return false;
    }
    return true;
  }
}

function isBareLong(value: unknown): boolean {
  if (typeof value !== "object") return typeof value === "number" || typeof value === "bigint";
  // A value of the `long` package says what it is. An object of the user's may well have a `low` and a `high`.
  return value instanceof Int64 || (value as { __isLong__?: boolean } | null)?.__isLong__ === true;
}

export function listOf<T, B extends JavaNumber>(type: BoxType<T, B>, values: readonly unknown[]): List<B> {
  const array = gather(values);
  return view(type, array, 0, typed(type.primitive, array).length);
}

export function unboxAll<T, A extends Storage>(type: BoxType<T, JavaNumber, A>, elements: Iterable<unknown>): A {
  return typed(
    type.primitive,
    Array.from(requireNonNull(elements), (element) => valueOf(type, element)),
  );
}

export function converterFor<T, B extends JavaNumber>(
  type: BoxType<T, B>,
  parse: (text: string) => B,
  owner: string,
): Converter<string, B> {
  return new (nested(StringConverter, type.primitive.name, (title) => `${title}Converter`))(type, parse, owner);
}

class StringConverter<T, B extends JavaNumber> extends Converter<string, B> {
  declare private readonly type: BoxType<T, B>;
  declare private readonly parse: (text: string) => B;
  declare private readonly owner: string;

  constructor(type: BoxType<T, B>, parse: (text: string) => B, owner: string) {
    super();
    this.type = type;
    this.parse = parse;
    this.owner = owner;
  }

  protected doForward(text: string): B {
    return this.parse(text);
  }

  protected doBackward(value: B): string {
    return this.type.primitive.print(valueOf(this.type, value));
  }

  override toString(): string {
    return `${this.owner}.stringConverter()`;
  }
}
