// The classes of the runtime and of the program, and subtyping among them.
import type { JavaType } from "../Fragment.js";
import { MANIFEST } from "../../generated/manifest.js";
import type { ClassEntry } from "../../manifest/schema.js";
import { readSignature, substitute } from "./signatures.js";
import {
  dotted,
  elementOf,
  erased,
  isArray,
  isPrimitive,
  isReference,
  OBJECT,
  slashed,
  STRING,
  unboxed,
  typeArguments,
  upperBound,
  widens,
} from "./types.js";

/** Code for a run-time test or a cast, given the code of the value. That is a name, or in parentheses. */
export type TypeCode = (value: string) => string;

/** A class or interface of the program that is being translated. Its type variables are spelled `#T`. */
export interface ClassDeclaration {
  readonly type: JavaType;
  /** Its name in the emitted code. One without is a mere type, of which the program makes no objects. */
  readonly code?: string;
  /** The default is `class`. A `switch` compares an enum's constants by identity. */
  readonly kind?: "class" | "interface" | "enum";
  readonly typeParameters?: readonly string[];
  /** With type arguments, as in `a.Base<#T,java.lang.String>`. Declare all classes before any hook meets one. */
  readonly superclass?: JavaType;
  readonly interfaces?: readonly JavaType[];
  /** Nothing extends it, so a store into an array of it needs no check. */
  readonly isFinal?: boolean;
  /** Your own `instanceof`, which is false for null. The default is JavaScript's, on `code`. */
  readonly test?: TypeCode;
  /** Your own cast, which gives the value or throws. The default uses `test`, and throws as the JVM does. */
  readonly cast?: TypeCode;
}

export interface ClassInfo {
  readonly kind: ClassEntry["kind"];
  readonly typeParameters: readonly string[];
  /** Itself, and then all above it. */
  readonly lineage: readonly JavaType[];
  /** For a class of the runtime. */
  readonly entry?: ClassEntry;
  /** For a class of the program. */
  readonly declaration?: ClassDeclaration;
}

export const ENUM = "java.lang.Enum";
const COMPARABLE = "java.lang.Comparable";
const SERIALIZABLE = "java.io.Serializable";
const ABOVE_ARRAYS = [OBJECT, "java.lang.Cloneable", SERIALIZABLE];
/** So many types have these that they say nothing of a choice between two. */
const TOO_COMMON = [...ABOVE_ARRAYS, COMPARABLE];

/** The classes whose members are all supplements. */
const BARE: Readonly<Record<string, ClassInfo>> = {
  [OBJECT]: { kind: "concrete", typeParameters: [], lineage: [OBJECT] },
  "java.lang.Class": { kind: "abstract", typeParameters: ["#T"], lineage: ["java.lang.Class", SERIALIZABLE, OBJECT] },
  [ENUM]: { kind: "abstract", typeParameters: ["#E"], lineage: [ENUM, COMPARABLE, SERIALIZABLE, OBJECT] },
  "java.lang.Record": { kind: "abstract", typeParameters: [], lineage: ["java.lang.Record", OBJECT] },
};

function directSupertypes({ type, kind, superclass, interfaces = [] }: ClassDeclaration): JavaType[] {
  return [superclass ?? (kind === "enum" ? `${ENUM}<${type}>` : OBJECT), ...interfaces];
}

export class ClassTable {
  private readonly declared = new Map<JavaType, ClassDeclaration>();
  private readonly known = new Map<JavaType, ClassInfo | undefined>();

  declare(declaration: ClassDeclaration): void {
    this.declared.set(declaration.type, declaration);
    this.known.delete(declaration.type);
  }

  find(type: JavaType): ClassInfo | undefined {
    const name = erased(type);
    if (!this.known.has(name)) this.known.set(name, this.loadDeclared(name) ?? this.load(name));
    return this.known.get(name);
  }

  private loadDeclared(name: JavaType): ClassInfo | undefined {
    const declaration = this.declared.get(name);
    if (declaration === undefined) return undefined;
    const { kind, typeParameters = [] } = declaration;
    const above = directSupertypes(declaration).flatMap((supertype) => this.lineage(supertype));
    const lineage = [...new Set([name, ...above.filter((type) => type !== OBJECT), OBJECT])];
    return { kind: kind === "interface" ? kind : "concrete", typeParameters, lineage, declaration };
  }

  private load(name: JavaType): ClassInfo | undefined {
    if (!Object.hasOwn(MANIFEST.classes, slashed(name))) return Object.hasOwn(BARE, name) ? BARE[name] : undefined;
    const entry = MANIFEST.classes[slashed(name)];
    const height = (supertype: string): number => MANIFEST.classes[supertype]?.supertypes.length ?? 0;
    const above = [...entry.supertypes].sort((a, b) => height(b) - height(a)).map(dotted);
    const lineage = [...new Set([name, ...above.filter((type) => type !== OBJECT), OBJECT])];
    return {
      kind: entry.kind,
      typeParameters: readSignature(entry.typeParameters ?? "").typeParameters,
      lineage,
      entry,
    };
  }

  /** Whether every value of the type is of that very class. */
  isExact(type: JavaType): boolean {
    if (isArray(type)) return this.isExact(elementOf(type));
    return isPrimitive(unboxed(type)) || type === STRING || this.find(type)?.declaration?.isFinal === true;
  }

  lineage(type: JavaType): readonly JavaType[] {
    return this.find(type)?.lineage ?? [erased(type), OBJECT];
  }

  /** The type arguments that `type` gives one of its supertypes. There are none if it is raw. */
  argumentsAs(type: JavaType, supertype: JavaType): JavaType[] {
    const given = typeArguments(type);
    const info = this.find(type);
    if (erased(type) === supertype) return given;
    if (info?.declaration !== undefined) {
      const next = directSupertypes(info.declaration).find((each) => this.lineage(each).includes(supertype));
      if (next === undefined || given.length < info.typeParameters.length) return [];
      const bindings = new Map(given.map((argument, i) => [info.typeParameters[i], argument]));
      return this.argumentsAs(substitute(next, bindings), supertype);
    }
    // A class of the runtime compares with itself, and passes its arguments up in order, repeating the last.
    if (supertype === COMPARABLE || supertype === ENUM) return erased(type) === ENUM ? given : [type];
    const count = given.length === 0 ? 0 : (this.find(supertype)?.typeParameters.length ?? given.length);
    return Array.from({ length: count }, (_, i) => given[Math.min(i, given.length - 1)]);
  }

  /** With `inferred`, the type arguments of `type` may widen. */
  isSubtype(type: JavaType, target: JavaType, inferred = false): boolean {
    if (type === target) return type !== "void";
    if (!isReference(type) || !isReference(target))
      return isPrimitive(type) && isPrimitive(target) && widens(type, target);
    if (type === "null" || target === OBJECT) return true;
    if (isArray(type) || isArray(target)) {
      if (isArray(type) && ABOVE_ARRAYS.includes(target)) return true;
      const [from, to] = [elementOf(type), elementOf(target)];
      return isArray(type) && isArray(target) && isReference(from) && isReference(to) && this.isSubtype(from, to);
    }
    if (!this.lineage(type).includes(erased(target))) return false;
    const actual = this.argumentsAs(type, erased(target));
    return typeArguments(target).every((wanted, i) => this.contains(wanted, actual[i] ?? "?", inferred));
  }

  /** An argument that nothing has determined yet is `null`. */
  private contains(wanted: JavaType, actual: JavaType, inferred: boolean): boolean {
    if (wanted === actual || wanted === "?" || actual === "null") return true;
    if (wanted.startsWith("? super ")) return this.isSubtype(wanted.slice(8), actual.replace("? super ", ""));
    return (inferred || wanted[0] === "?") && this.isSubtype(upperBound(actual), upperBound(wanted), inferred);
  }

  /** Whether a reference of one type could be of the other too. */
  overlap(a: JavaType, b: JavaType): boolean {
    if (this.isSubtype(erased(a), erased(b)) || this.isSubtype(erased(b), erased(a))) return true;
    if (isArray(a) || isArray(b)) {
      const [x, y] = [elementOf(a), elementOf(b)];
      return isArray(a) && isArray(b) && isReference(x) && isReference(y) && this.overlap(x, y);
    }
    // A subclass could implement the interface.
    const isOpen = (face: JavaType, other: JavaType): boolean =>
      this.find(face)?.kind === "interface" && (this.declared.has(erased(other)) || !this.isExact(other));
    return isOpen(a, b) || isOpen(b, a);
  }

  /** The nearest type above all of these references. Where Java would take an intersection, it is the class. */
  commonSupertype(types: readonly JavaType[]): JavaType {
    const covers = (candidate: JavaType): boolean => types.every((type) => this.isSubtype(type, candidate));
    const first = types.find((type) => type !== "null") ?? "null";
    const above = this.lineage(first).filter((type) => this.find(type) && covers(type) && !TOO_COMMON.includes(type));
    return types.find(covers) ?? above.find((type) => this.find(type)?.kind !== "interface") ?? above[0] ?? OBJECT;
  }
}
