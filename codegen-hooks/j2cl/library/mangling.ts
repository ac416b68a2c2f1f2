// The names that J2CL gives to Java's members.
import { isPrimitive, type ParsedKey, typeName } from "../../manifest/keys.js";

function mangledType(descriptor: string): string {
  if (descriptor.startsWith("[")) return `arrayOf_${mangledType(descriptor.slice(1))}`;
  return isPrimitive(descriptor) ? typeName(descriptor) : descriptor.slice(1, -1).replace(/[/$]/g, "_");
}

/** A constructor has two parts: this one allocates, and the one that `mangledName` gives initializes. */
export function factoryName({ parameters }: ParsedKey): string {
  return `$create__${parameters.map(mangledType).join("__")}`;
}

/** `m_sin__double__double`, `f_ONE__java_math_BigInteger`, `$ctor__java_util_Random__long__void`. */
export function mangledName({ className, name, parameters, result, isField }: ParsedKey): string {
  const owner = mangledType(`L${className};`);
  if (isField) return `f_${name}__${owner}`;
  const types = parameters.map(mangledType);
  return (name === "<init>" ? ["$ctor", owner, ...types, "void"] : [`m_${name}`, ...types, mangledType(result)]).join(
    "__",
  );
}

/** The Java name in a method's name, whether or not that is mangled. */
export function plainName(name: string): string {
  return /^m_(.+?)__/.exec(name)?.[1] ?? name;
}

/** Whether J2CL marks this instance method as private to its class or its package. */
export function isHidden(name: string): boolean {
  return /_\$pp?_/.test(name);
}

export function moduleName(className: string): string {
  return className.replaceAll("/", ".");
}
