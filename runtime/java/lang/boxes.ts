// What the boxes share: how they look to JavaScript, and how `compareTo` refuses a stranger.
import { requireNonNull } from "../../primitives/nulls.js";
import { ClassCastException } from "./ClassCastException.js";
import { classNameOf } from "./classNames.js";
import { JavaNumber } from "./Number.js";

type AbstractClass = abstract new () => object;

/**
 * A subclass whose instances Node, Bun and Deno print like `Integer(42)`. It is made by a call because bundlers never
 * drop a class declaration that has a registered symbol as a key, while they do drop an unused pure call.
 */
function printable<Base extends AbstractClass>(base: Base): Base {
  abstract class Printable extends (base as AbstractClass) {
    [Symbol.for("nodejs.util.inspect.custom")](): string {
      const name = classNameOf(this).replace("java.lang.", "");
      return `${name}(${name === "Character" ? JSON.stringify(this) : this.toString()})`;
    }
  }
  return Printable as Base;
}

/** The superclass of the boxes that are numbers. */
export const NumberBox: typeof JavaNumber = /* @__PURE__ */ printable(JavaNumber);

/** The superclass of `Boolean` and `Character`. */
export const PlainBox: AbstractClass = /* @__PURE__ */ printable(class {});

/** Throws what the JVM throws when `box.compareTo` is given null or an object of another class. */
export function refuseComparison(box: object, other: unknown): never {
  const from = classNameOf(requireNonNull(other) as object);
  const to = classNameOf(box);
  const modules = /^(\[|java\.)/.test(from) ? ` (${from} and ${to} are in module java.base of loader 'bootstrap')` : "";
  throw new ClassCastException(`class ${from} cannot be cast to class ${to}${modules}`);
}
