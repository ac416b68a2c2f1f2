import { ClassCastException } from "./ClassCastException.js";
import { classNameOf } from "./classNames.js";

/** Throws what the JVM throws where the JDK casts `value` to its own class `to`. */
export function refuseCast(value: NonNullable<unknown>, to: string): never {
  const from = classNameOf(value);
  const modules = /^(\[|java\.)/.test(from) ? ` (${from} and ${to} are in module java.base of loader 'bootstrap')` : "";
  throw new ClassCastException(`class ${from} cannot be cast to class ${to}${modules}`);
}
