import { JavaClass } from "../java/lang/Class.js";
import { declaringType, type Enum } from "../java/lang/Enum.js";
import { IllegalArgumentException } from "../java/lang/IllegalArgumentException.js";
import { NullPointerException } from "../java/lang/NullPointerException.js";
import { requireNonNull } from "../primitives/nulls.js";

export function getDeclaringClass(constant: Enum): JavaClass {
  return JavaClass.of(declaringType(requireNonNull(constant)));
}

/** `Enum.valueOf` */
export function enumValueOf<T = never>(type: JavaClass, name: string): T {
  const constants = requireNonNull(type).getEnumConstants<Enum>();
  if (constants === null) throw new IllegalArgumentException(`${type.getName()} is not an enum class`);
  if (name === null) throw new NullPointerException("Name is null");
  const found = constants.find((constant) => constant.name() === name);
  if (found === undefined) throw new IllegalArgumentException(`No enum constant ${type.getCanonicalName()}.${name}`);
  return found as T;
}
