// `java.lang.Class`: names and subtyping, without reflection on members.
import { CLASS_NAMES, SUPERTYPES } from "../../generated/supertypes.js";
import { Int64Array } from "../../primitives/Int64Array.js";
import { requireNonNull } from "../../primitives/nulls.js";
import { componentOf } from "./arrayClasses.js";
import { ClassCastException } from "./ClassCastException.js";
import { arrayClassName, classNameOf, fitsType, isForeign, type JavaType, typeName } from "./classNames.js";
import { Enum } from "./Enum.js";
import { NullPointerException } from "./NullPointerException.js";

const OBJECT = "java.lang.Object";
const ABOVE_ARRAYS = [OBJECT, "java.lang.Cloneable", "java.io.Serializable"];
const PRIMITIVES = ["boolean", "byte", "short", "char", "int", "long", "float", "double", "void"];
const DESCRIPTORS = "ZBSCIJFD";

/** What a translated class may say of itself. */
interface Described extends JavaType {
  readonly $isInterface?: boolean;
  readonly $simpleName?: string;
  values?(): unknown[];
}

function supertypeNames(name: string): string[] {
  return SUPERTYPES[CLASS_NAMES.indexOf(name)]?.map((index) => CLASS_NAMES[index]) ?? [];
}

/** What `getClass()` and a class literal give. There is one for each class, so `===` works. */
export class JavaClass {
  static readonly className: string = "java.lang.Class";

  /** The name that `getName` gives. It lets a `JavaClass` stand wherever a class does. */
  declare readonly className: string;
  declare private type: Described | undefined;
  declare private readonly component: JavaClass | undefined;
  declare private readonly isNamedInterface: boolean;
  declare private above: Set<string> | undefined;

  private constructor(name: string, component: JavaClass | undefined, isInterface: boolean) {
    this.className = name;
    this.type = undefined;
    this.component = component;
    this.isNamedInterface = isInterface;
    this.above = undefined;
  }

  private static named: Map<string, JavaClass> | undefined;
  private static declared: WeakMap<object, JavaClass> | undefined;

  /** A primitive type, an array of one, or a type of the JDK. The runtime need not have it. */
  static withName(name: string, isInterface: boolean = false): JavaClass {
    let found = (JavaClass.named ??= new Map()).get(name);
    if (found === undefined) {
      const element = name[0] === "[" ? JavaClass.withName(PRIMITIVES[DESCRIPTORS.indexOf(name[1])]) : undefined;
      JavaClass.named.set(name, (found = new JavaClass(name, element, isInterface)));
    }
    return found;
  }

  /** The one for a JavaScript class. */
  static of(type: JavaType): JavaClass {
    if (type instanceof JavaClass) return type;
    let found = (JavaClass.declared ??= new WeakMap()).get(type);
    if (found === undefined) {
      const name = typeName(type);
      const isInterface = (type as Described).$isInterface === true;
      found = /^(\[|java\.)/.test(name) ? JavaClass.withName(name) : new JavaClass(name, undefined, isInterface);
      [found.type, found.above] = [type, undefined];
      JavaClass.declared.set(type, found);
    }
    return found;
  }

  declare private arrays: JavaClass | undefined;

  /** The class of an array of this type. */
  arrayType(): JavaClass {
    if (this.isPrimitive()) return JavaClass.withName(`[${DESCRIPTORS[PRIMITIVES.indexOf(this.className)]}`);
    return (this.arrays ??= new JavaClass(arrayClassName(this.className), this, false));
  }

  /** The binary name, such as `java.util.Map$Entry` or `[I`. */
  getName(): string {
    return this.className;
  }

  /** The name in the source. An anonymous class's is empty. */
  getSimpleName(): string {
    if (this.component !== undefined) return `${this.component.getSimpleName()}[]`;
    const own = this.type && Object.hasOwn(this.type, "$simpleName") ? this.type.$simpleName : undefined;
    return own ?? this.className.replace(/^.*(\.|\$\d*)/, "");
  }

  /** As `getName`, but an array is spelled as in the source. */
  getTypeName(): string {
    return this.component === undefined ? this.className : `${this.component.getTypeName()}[]`;
  }

  /** The name that an import would spell. A local or anonymous class has none. */
  getCanonicalName(): string | null {
    if (this.component !== undefined) return this.component.getCanonicalName()?.concat("[]") ?? null;
    const simple = this.getSimpleName();
    const outer = this.className.slice(0, this.className.length - simple.length);
    return /\$\d/.test(outer) ? null : outer.replaceAll("$", ".") + simple;
  }

  /** Of an array, that of its elements. */
  getPackageName(): string {
    if (this.isPrimitive()) return "java.lang";
    return this.component?.getPackageName() ?? this.className.replace(/\.?[^.]*$/, "");
  }

  /** Null unless it is an array. */
  getComponentType(): JavaClass | null {
    return this.component ?? null;
  }

  isArray(): boolean {
    return this.component !== undefined;
  }

  /** True for `void` too. */
  isPrimitive(): boolean {
    return PRIMITIVES.includes(this.className);
  }

  isInterface(): boolean {
    return this.isNamedInterface;
  }

  /** False for the body of a constant. */
  isEnum(): boolean {
    return this.type !== undefined && Object.getPrototypeOf(this.type) === Enum;
  }

  /** A new array, or null unless it is an enum. */
  getEnumConstants<T = never>(): T[] | null {
    try {
      return this.isEnum() ? ((this.type as Required<Described>).values() as T[]) : null;
    } catch (error) {
      // While an enum is making its constants, it has none.
      if (error instanceof NullPointerException) return null;
      throw error;
    }
  }

  private isBelow(name: string): boolean {
    if (this.above === undefined) {
      const names = [OBJECT, ...supertypeNames(this.className)];
      for (let type = this.type; type?.className !== undefined; type = Object.getPrototypeOf(type)) {
        for (const each of [type.className, ...(type.interfaces ?? [])]) names.push(each, ...supertypeNames(each));
      }
      this.above = new Set(this.component === undefined ? names : ABOVE_ARRAYS);
    }
    return this.above.has(name);
  }

  /** Whether `other` is this type or a subtype of it. No primitive type is a subtype of another. */
  isAssignableFrom(other: JavaClass): boolean {
    if (requireNonNull(other) === this) return true;
    if (this.component === undefined) return other.isBelow(this.className) && !other.isPrimitive();
    return other.component !== undefined && this.component.isAssignableFrom(other.component);
  }

  /** Java's `instanceof`, so false for null. */
  isInstance(value: unknown): boolean {
    if (value == null) return false;
    if (typeof value === "string" && this.className === "java.lang.String") return true;
    return this.className === OBJECT || this.isAssignableFrom(getClass(value));
  }

  [Symbol.hasInstance](value: unknown): boolean {
    return this.isInstance(value);
  }

  /** Whether a value that only JavaScript knows may stand for one of this type: an array by what it holds. */
  admits(value: unknown): boolean {
    const { component } = this;
    if (component === undefined) return this.isNamedInterface && isForeign(value);
    if (!Array.isArray(value) || componentOf(value) !== undefined || component.isPrimitive()) return false;
    return value.every((element) => fitsType(element, component));
  }

  /** The value itself, or a `ClassCastException`. */
  cast<T = never>(value: unknown): T {
    if (fitsType(value, this)) return value as T;
    throw new ClassCastException(`Cannot cast ${classNameOf(value as object)} to ${this.className}`);
  }

  /** The class of a new array of this primitive type, or else what an array of references is tagged with. */
  get elementType(): JavaType {
    const arrays = [Uint8Array, Int8Array, Int16Array, Uint16Array, Int32Array, Int64Array, Float32Array, Float64Array];
    return arrays[PRIMITIVES.indexOf(this.className)] ?? this;
  }

  toString(): string {
    return this.isPrimitive() ? this.className : `${this.isNamedInterface ? "interface" : "class"} ${this.className}`;
  }
}

/** `value.getClass()` */
export function getClass(value: unknown): JavaClass {
  if (typeof requireNonNull(value) !== "object") return JavaClass.withName(classNameOf(value as object));
  if (Array.isArray(value)) return JavaClass.of(componentOf(value) ?? Object).arrayType();
  return JavaClass.of((value as object).constructor ?? Object);
}

export { JavaClass as Class };
