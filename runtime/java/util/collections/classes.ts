// What the collections need of their own classes.
import { declaresInterface } from "../../lang/classNames.js";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.js";

interface Named {
  readonly prototype: object;
  readonly className: string;
}

/** `value instanceof type`, where a class may implement the interface without extending it. */
export function isOfInterface(value: unknown, type: Named): boolean {
  if (Object.prototype.isPrototypeOf.call(type.prototype, value as object)) return true;
  return Object.hasOwn(type, "className") && declaresInterface(value, type.className);
}

/** `Object.clone()`: an object of the same class, even a subclass, with the same fields. */
export function shallowCopy<T extends object>(original: T): T {
  return Object.assign(Object.create(Object.getPrototypeOf(original)), original);
}

let variants: Map<object, Map<string, unknown>> | undefined;

/** The subclass of `base` that differs in nothing but its name: the JDK has many classes for what is one here. */
export function variant<Base extends object>(base: Base, className: string): Base {
  let named = (variants ??= new Map()).get(base);
  if (named === undefined) variants.set(base, (named = new Map()));
  let found = named.get(className);
  if (found === undefined) {
    found = class extends (base as new () => object) {
      static readonly className: string = className;
    };
    named.set(className, found);
  }
  return found;
}

/** What a method does that its class does not offer. */
export function refuse(): never {
  throw new UnsupportedOperationException();
}

/** A subclass in which these methods, separated by spaces, throw `UnsupportedOperationException`. */
export function refusing<Base extends object>(base: Base, methods: string): Base {
  class Refusing extends (base as new () => object) {}
  for (const method of methods.split(" ")) {
    Object.defineProperty(Refusing.prototype, method, { value: refuse, writable: true, configurable: true });
  }
  return Refusing as Base;
}

export const COLLECTION_CHANGES = "add addAll remove removeAll removeIf retainAll clear";
export const LIST_CHANGES = "add addAll remove removeAll removeIf retainAll clear set sort replaceAll";
export const END_CHANGES = "addFirst addLast removeFirst removeLast";
export const MAP_CHANGES =
  "put putAll putIfAbsent remove replace replaceAll clear compute computeIfAbsent computeIfPresent merge";
