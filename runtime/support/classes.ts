// Classes at run time: their names, casts to them, and their initialization.
import { ArrayStoreException } from "../java/lang/ArrayStoreException.js";
import { ClassCastException } from "../java/lang/ClassCastException.js";
import { JavaClass } from "../java/lang/Class.js";
import { classNameOf, fitsType, isInstance, type JavaType, typeName } from "../java/lang/classNames.js";
import { JavaError } from "../java/lang/Error.js";
import { ExceptionInInitializerError } from "../java/lang/ExceptionInInitializerError.js";
import { NoClassDefFoundError } from "../java/lang/NoClassDefFoundError.js";
import { Throwable } from "../java/lang/Throwable.js";
import { isUncatchable } from "../java/lang/unsupported.js";
import type { int } from "../primitives/types.js";
import { getReference } from "./elements.js";
import { caught } from "./exceptions.js";

/** A class literal. */
export function classOf(type: JavaType): JavaClass {
  return JavaClass.of(type);
}

/** A primitive type, or a class of the JDK that has no JavaScript class to test against. */
export function classNamed(name: string): JavaClass {
  return JavaClass.withName(name);
}

/** An interface of the JDK. */
export function interfaceNamed(name: string): JavaClass {
  return JavaClass.withName(name, true);
}

export function arrayClass(component: JavaType): JavaClass {
  return JavaClass.of(component).arrayType();
}

function homeOf(className: string): string {
  return /^(\[+.$|(\[+L)?java\.)/.test(className)
    ? "module java.base of loader 'bootstrap'"
    : "unnamed module of loader 'app'";
}

/** Java's cast. */
export function checkCast(value: unknown, type: JavaType): unknown {
  return value instanceof (type as () => unknown) || fitsType(value, type) ? value : failCast(value, type);
}

function failCast(value: unknown, type: JavaType): never {
  const [from, to] = [classNameOf(value as object), typeName(type)];
  const homes =
    homeOf(from) === homeOf(to)
      ? `${from} and ${to} are in ${homeOf(to)}`
      : `${from} is in ${homeOf(from)}; ${to} is in ${homeOf(to)}`;
  throw new ClassCastException(`class ${from} cannot be cast to class ${to} (${homes})`);
}

/** `array[index] = value`, for an array that was made for elements of the class `type`. */
export function setChecked<T>(array: T[] | null, index: int, value: T, type: JavaType): T {
  getReference(array, index);
  if (value !== null && !isInstance(value, type)) throw new ArrayStoreException(classNameOf(value as object));
  return ((array as T[])[index] = value);
}

/** Generated code tests `$ready` itself, and calls `initializeClass` only while it is false. */
interface LazyClass {
  readonly className: string;
  $ready: boolean;
}

let failures: WeakMap<LazyClass, unknown> | undefined;

/** Runs a class's static initializers as the JVM does: a use during them goes ahead, and one after a failure fails. */
export function initializeClass(type: LazyClass, initializers: () => void): void {
  const failure = failures?.get(type);
  if (failure !== undefined) {
    // What is no Java exception left the class half made, and must not be forgotten.
    if (!(failure instanceof Throwable) || isUncatchable(failure)) throw failure;
    const cause = new ExceptionInInitializerError(`Exception ${failure} [in thread "main"]`);
    throw new NoClassDefFoundError(`Could not initialize class ${type.className}`, cause);
  }
  type.$ready = true;
  try {
    initializers();
  } catch (thrown) {
    const error = isUncatchable(thrown) ? thrown : caught(thrown);
    type.$ready = false;
    (failures ??= new WeakMap()).set(type, error);
    if (!(error instanceof Throwable) || isUncatchable(error)) throw error;
    throw error instanceof JavaError ? error : new ExceptionInInitializerError(error);
  }
}
