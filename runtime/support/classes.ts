// Classes at run time: their names, casts to them, and their initialization.
import { ArrayStoreException } from "../java/lang/ArrayStoreException.js";
import { ClassCastException } from "../java/lang/ClassCastException.js";
import { classNameOf } from "../java/lang/classNames.js";
import { JavaError } from "../java/lang/Error.js";
import { ExceptionInInitializerError } from "../java/lang/ExceptionInInitializerError.js";
import { NoClassDefFoundError } from "../java/lang/NoClassDefFoundError.js";
import { Throwable } from "../java/lang/Throwable.js";
import { UnsupportedOperationException } from "../java/lang/UnsupportedOperationException.js";
import { requireNonNull } from "../primitives/nulls.js";
import type { int } from "../primitives/types.js";
import { getReference } from "./elements.js";
import { caught } from "./exceptions.js";

/** A class, whatever its constructor's visibility. */
interface Type {
  readonly prototype: object;
  readonly className?: string;
}

const STRING = "java.lang.String";
const ELEMENT_NAMES: Readonly<Record<string, string | undefined>> = {
  Z: "boolean",
  B: "byte",
  S: "short",
  C: "char",
  I: "int",
  J: "long",
  F: "float",
  D: "double",
};

/** What `getClass()` returns. There is one for each name, so `===` works. */
export class JavaClass {
  static readonly className: string = "java.lang.Class";

  declare private readonly binaryName: string;
  declare private readonly simpleName: string | undefined;

  /** A simple name need be given only if it has a `$` of its own. */
  constructor(binaryName: string, simpleName?: string) {
    this.binaryName = binaryName;
    this.simpleName = simpleName;
  }

  getName(): string {
    return this.binaryName;
  }

  getSimpleName(): string {
    const name = this.binaryName;
    return name[0] === "[" ? `${ELEMENT_NAMES[name[1]]}[]` : (this.simpleName ?? name.replace(/^.*[.$]/, ""));
  }

  toString(): string {
    return `class ${this.binaryName}`;
  }
}

let classes: Map<string, JavaClass> | undefined;

export function getClass(object: unknown): JavaClass {
  if (Array.isArray(object)) throw new UnsupportedOperationException("An array of references has no class here");
  const name = classNameOf(requireNonNull(object) as object);
  classes ??= new Map();
  if (!classes.has(name)) {
    const own = Object.getOwnPropertyDescriptor((object as object).constructor, "$simpleName");
    classes.set(name, new JavaClass(name, own?.value));
  }
  return classes.get(name) as JavaClass;
}

/** Java's `instanceof`. */
export function isInstance(value: unknown, type: Type): boolean {
  return typeof value === "string" ? type.className === STRING : value instanceof (type as () => unknown);
}

function homeOf(className: string): string {
  return /^(\[|java\.)/.test(className) ? "module java.base of loader 'bootstrap'" : "unnamed module of loader 'app'";
}

/** Java's cast to a class. */
export function checkCast(value: unknown, type: Type): unknown {
  if (value === null || isInstance(value, type)) return value;
  const from = classNameOf(value as object);
  const to = type.className ?? classNameOf(new (type as new (length: number) => object)(0));
  const homes =
    homeOf(from) === homeOf(to)
      ? `${from} and ${to} are in ${homeOf(to)}`
      : `${from} is in ${homeOf(from)}; ${to} is in ${homeOf(to)}`;
  throw new ClassCastException(`class ${from} cannot be cast to class ${to} (${homes})`);
}

/** `array[index] = value`, for an array that was made for elements of the class `type`. */
export function setChecked<T>(array: T[] | null, index: int, value: T, type: Type): T {
  getReference(array, index);
  if (value !== null && !isInstance(value, type)) throw new ArrayStoreException(classNameOf(value as object));
  return ((array as T[])[index] = value);
}

/** Generated code tests `$ready` itself, and calls `initializeClass` only while it is false. */
interface LazyClass {
  readonly className: string;
  $ready: boolean;
}

let failures: WeakMap<LazyClass, Throwable> | undefined;

/** Runs a class's static initializers as the JVM does: a use during them goes ahead, and one after a failure fails. */
export function initializeClass(type: LazyClass, initializers: () => void): void {
  const failure = failures?.get(type);
  if (failure !== undefined) {
    const cause = new ExceptionInInitializerError(`Exception ${failure} [in thread "main"]`);
    throw new NoClassDefFoundError(`Could not initialize class ${type.className}`, cause);
  }
  type.$ready = true;
  try {
    initializers();
  } catch (thrown) {
    const error = caught(thrown);
    if (!(error instanceof Throwable)) throw error;
    type.$ready = false;
    (failures ??= new WeakMap()).set(type, error);
    throw error instanceof JavaError ? error : new ExceptionInInitializerError(error);
  }
}
