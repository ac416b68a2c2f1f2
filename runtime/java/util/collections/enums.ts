// The constants of an enum, for EnumMap and EnumSet.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import type { JavaClass } from "../../lang/Class.js";
import { ClassCastException } from "../../lang/ClassCastException.js";
import { classNameOf, type JavaType, typeName } from "../../lang/classNames.js";
import { declaringType, type Enum } from "../../lang/Enum.js";

/** An enum's `Class`, or its JavaScript class. */
export type EnumType<E> = JavaClass | { values(): E[] };

export class Universe<E> {
  declare readonly constants: readonly E[];
  declare private readonly name: string;

  constructor(type: EnumType<E>) {
    this.name = typeName(requireNonNull(type) as JavaType);
    const constants = "getEnumConstants" in type ? type.getEnumConstants<E>() : type.values();
    if (constants === null) throw new ClassCastException(`${type} not an enum`);
    this.constants = constants;
  }

  static around<E>(constant: E): Universe<E> {
    return new Universe(declaringType(requireNonNull(constant as Enum)) as EnumType<E>);
  }

  /** -1 for anything that is no constant of this enum. */
  ordinalOf(value: unknown): int {
    const ordinal = (value as Partial<Enum> | null)?.ordinal?.() ?? -1;
    return ordinal >= 0 && this.constants[ordinal] === value ? ordinal : -1;
  }

  requireOrdinal(value: unknown): int {
    const ordinal = this.ordinalOf(requireNonNull(value));
    if (ordinal < 0) throw new ClassCastException(`class ${classNameOf(value as object)} != class ${this.name}`);
    return ordinal;
  }
}
