import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { ClassCastException } from "./ClassCastException.js";

/** The class that declares a constant. One with a body of its own is an instance of a subclass of that. */
export function declaringType(constant: Enum): object {
  const above = Object.getPrototypeOf(constant.constructor);
  return above === Enum ? constant.constructor : above;
}

/** The superclass of every enum. Each constant is one object, so `===` and `switch` work. */
export abstract class Enum {
  static readonly className: string = "java.lang.Enum";

  declare private readonly $name: string;
  declare private readonly $ordinal: int;

  constructor(name: string, ordinal: int) {
    this.$name = name;
    this.$ordinal = ordinal;
  }

  /** The constant's name as it is declared. */
  name(): string {
    return this.$name;
  }

  /** Its position in the declaration, from 0. */
  ordinal(): int {
    return this.$ordinal;
  }

  /** The difference of the ordinals. */
  compareTo(other: Enum): int {
    if (!(requireNonNull(other) instanceof Enum) || declaringType(other) !== declaringType(this)) {
      throw new ClassCastException();
    }
    return this.$ordinal - other.$ordinal;
  }

  /** Identity. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** The name, unless the enum overrides this. */
  toString(): string {
    return this.$name;
  }
}
