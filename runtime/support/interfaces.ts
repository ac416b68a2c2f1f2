// Interfaces at run time: their default methods, and lambdas.
import { declaresInterface, isForeign, type JavaType } from "../java/lang/classNames.js";

/** The superclass of what a translated interface is at run time: the home of its statics and default methods. */
export abstract class Interface {
  static readonly $isInterface: boolean = true;

  static [Symbol.hasInstance](this: JavaType, value: unknown): boolean {
    return declaresInterface(value, this.className);
  }

  /** JavaScript's own objects implement an interface by having its methods. */
  static admits(value: unknown): boolean {
    return isForeign(value);
  }
}

type Methods = Record<PropertyKey, unknown>;

/** An interface never supplies these in Java, though the runtime's may have them for their own subclasses. */
const OF_OBJECT: readonly PropertyKey[] = ["constructor", "toString", "equals", "hashCode"];

/** The interface that each copied method came from. */
let origins: WeakMap<object, JavaType> | undefined;

function holderOf(prototype: object | null, name: PropertyKey): Methods | null {
  const isHere = prototype === null || Object.hasOwn(prototype, name);
  return isHere ? (prototype as Methods | null) : holderOf(Object.getPrototypeOf(prototype), name);
}

/** A class's own method wins, and of two defaults the one of the subinterface. */
function replaces(face: JavaType, prototype: object, name: PropertyKey): boolean {
  const holder = holderOf(prototype, name);
  if (holder === null || holder === Object.prototype) return true;
  const origin = origins?.get(holder[name] as object) ?? (holder.constructor as JavaType);
  const isRuntimeSubtype = Object.prototype.isPrototypeOf.call(origin.prototype, face.prototype as object);
  return isRuntimeSubtype || face.interfaces?.includes(origin.className as string) === true;
}

/** The runtime's interfaces extend each other as classes. */
function chainOf(face: JavaType): JavaType[] {
  return face.className === undefined ? [] : [face, ...chainOf(Object.getPrototypeOf(face))];
}

/** Gives a class the default methods of `faces`. It returns `names`, to be the class's `interfaces`. */
export function implement(type: JavaType, names: readonly string[], ...faces: JavaType[]): readonly string[] {
  const prototype = type.prototype as Methods;
  for (const face of faces.flatMap(chainOf)) {
    for (const name of Reflect.ownKeys(face.prototype ?? {})) {
      if (OF_OBJECT.includes(name) || !replaces(face, prototype, name)) continue;
      const method = Object.getOwnPropertyDescriptor(face.prototype, name) as PropertyDescriptor;
      if (typeof method.value !== "function") continue;
      if (!(origins ??= new WeakMap()).has(method.value)) origins.set(method.value, face);
      Object.defineProperty(prototype, name, method);
    }
  }
  return names;
}

type Body = (...args: unknown[]) => unknown;
type LambdaClass = new (body: unknown) => never;

let lambdaClasses: WeakMap<JavaType, LambdaClass> | undefined;

function lambdaClass(method: string, faces: JavaType[]): LambdaClass {
  const names = faces.flatMap(chainOf).flatMap((face) => [face.className as string, ...(face.interfaces ?? [])]);
  // Default methods that overload the abstract one share its name, as `RandomGenerator.nextLong(bound)` does.
  const overloads = (faces[0].prototype as Methods | undefined)?.[method] as Body | undefined;
  return class {
    static readonly className: string = `${names[0]}$$Lambda`;
    static readonly interfaces: readonly string[] = implement(this, names, ...faces);

    constructor(body: unknown) {
      const own = body as Body;
      (this as Methods)[method] =
        overloads === undefined
          ? own
          : (...args: unknown[]) => (args[own.length] === undefined ? own(...args) : overloads.apply(this, args));
    }
  } as unknown as LambdaClass;
}

/** An object of a functional interface, and of any `markers`, whose abstract method is `body`. */
export function lambda<T = never>(face: JavaType, method: string, body: unknown, ...markers: JavaType[]): T {
  if (markers.length > 0) return new (lambdaClass(method, [face, ...markers]))(body);
  let type = (lambdaClasses ??= new WeakMap()).get(face);
  if (type === undefined) lambdaClasses.set(face, (type = lambdaClass(method, [face])));
  return new type(body);
}
