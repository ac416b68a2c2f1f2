import { requireNonNull } from "../../primitives/nulls.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { stringOf } from "../lang/objectMethods.js";
import { compareNaturally } from "./arrays/ordering.js";
import { variant } from "./collections/classes.js";
import { elementsOf, spreadOrArray } from "./collections/elements.js";
import { type EnumType, Universe } from "./collections/enums.js";
import { OrdinalTable } from "./maps/ordinalTable.js";
import { StoredSet } from "./maps/storedMap.js";

/** The JVM keeps a set in `long`s, and its iterators read one at a time. */
const WORD = 64;

function setOver<E>(table: OrdinalTable<E, unknown>): EnumSet<E> {
  const name = table.slots.length > WORD ? "java.util.JumboEnumSet" : "java.util.RegularEnumSet";
  return new (variant(EnumSet, name) as object as new (table: object) => EnumSet<E>)(table);
}

function setOf<E>(universe: Universe<E>, elements: readonly E[]): EnumSet<E> {
  const set = setOver(new OrdinalTable<E, unknown>(universe, WORD));
  for (const element of elements) set.add(element);
  return set;
}

function universeOf<E>(set: EnumSet<E>): Universe<E> {
  return (requireNonNull(set) as object as { $store: OrdinalTable<E, unknown> }).$store.universe;
}

/** An empty set for the constants of this enum. */
export function noneOf<E>(type: EnumType<E>): EnumSet<E> {
  return setOf(new Universe(type), []);
}

/** The set of all its constants. */
export function allOf<E>(type: EnumType<E>): EnumSet<E> {
  const universe = new Universe(type);
  return setOf(universe, universe.constants);
}

/** The set of these constants. */
export function of<E>(first: E, rest: readonly E[]): EnumSet<E>;
export function of<E>(first: E, ...rest: E[]): EnumSet<E>;
export function of<E>(first: E, ...rest: unknown[]): EnumSet<E> {
  return setOf(Universe.around(first), [first, ...(spreadOrArray(rest) as E[])]);
}

/** The constants from one to another, both included. */
export function range<E>(from: E, to: E): EnumSet<E> {
  if (compareNaturally(from, to) > 0) throw new IllegalArgumentException(`${stringOf(from)} > ${stringOf(to)}`);
  const universe = Universe.around(from);
  return setOf(universe, universe.constants.slice(universe.ordinalOf(from), universe.ordinalOf(to) + 1));
}

/** The set of these constants. Unless they are an `EnumSet`'s, there must be one, to tell the enum. */
export function copyOf<E>(constants: Iterable<E>): EnumSet<E> {
  if (constants instanceof EnumSet) return constants.clone();
  const elements = elementsOf(constants);
  if (elements.length === 0) throw new IllegalArgumentException("Collection is empty");
  return setOf(Universe.around(elements[0]), elements);
}

/** The constants of its enum that the set lacks. */
export function complementOf<E>(set: EnumSet<E>): EnumSet<E> {
  const universe = universeOf(set);
  const lacking = universe.constants.filter((constant) => !set.contains(constant));
  return setOf(universe, lacking);
}

/** A set of constants of one enum. It iterates in their order, and its iterators never fail. */
export abstract class EnumSet<E> extends StoredSet<E, OrdinalTable<E, unknown>> {
  static override readonly className: string = "java.util.EnumSet";
  static readonly noneOf = noneOf;
  static readonly allOf = allOf;
  static readonly of = of;
  static readonly range = range;
  static readonly copyOf = copyOf;
  static readonly complementOf = complementOf;

  override add(element: E): boolean {
    return this.$store.add(element, null) === null;
  }

  /** A new set of the same constants. */
  clone(): EnumSet<E> {
    return setOver(this.$store.copy());
  }
}
