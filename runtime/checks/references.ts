// The kinds of classes, interfaces and arrays. The build makes one for each that a parameter has.
import { admit, type Kind, UNFIT } from "./Kind.js";

type Test = (value: unknown) => boolean;

/** A kind that takes its values as they are. */
export function tested(name: string, advice: string, test: Test): Kind {
  return { name, advice, convert: (value) => (test(value) ? value : UNFIT) };
}

/** It goes by name, since `instanceof` would bring the class into every bundle that has the check. */
export function extendsClass(value: unknown, className: string): boolean {
  let type = (value as object | null | undefined)?.constructor as { className?: string } | undefined;
  for (; type?.className !== undefined; type = Object.getPrototypeOf(type)) {
    if (type.className === className) return true;
  }
  return false;
}

/** For a class whose `test` knows only its own instances. */
export function orSubclass(name: string, advice: string, test: Test, className: string): Kind {
  return tested(name, advice, (value) => test(value) || extendsClass(value, className));
}

/** A functional interface whose method returns a number. What a JavaScript function returns is then checked too. */
export function callback(name: string, advice: string, test: Test, result: Kind): Kind {
  return {
    name,
    advice,
    convert(value, member) {
      if (typeof value !== "function") return test(value) ? value : UNFIT;
      const user = `${member}, as the result of its function,`;
      return (...args: unknown[]) => admit(result, value(...args), user);
    },
  };
}

interface TypedArrayClass {
  readonly name: string;
  new (buffer: ArrayBufferLike, offset: number, length: number): unknown;
}

/** @param twin the typed array of the same width and the other sign, which passes as a view of the same memory */
export function typedArray(name: string, advice: string, test: Test, type: TypedArrayClass, twin?: string): Kind {
  return {
    name,
    advice,
    convert(value) {
      if (test(value)) return value;
      if (!ArrayBuffer.isView(value)) return UNFIT;
      const { buffer, byteOffset, length, [Symbol.toStringTag]: tag } = value as Int8Array;
      // An array from another realm, such as Jest's sandbox, fails `instanceof`.
      return [type.name, twin].includes(tag) ? new type(buffer, byteOffset, length) : UNFIT;
    },
  };
}

export function varargs(array: Kind, each: Kind): Kind {
  return { ...array, name: `${each.name}...`, each };
}
