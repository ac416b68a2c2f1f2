// The classes of the runtime and of the program, and subtyping among them.
import type { JavaType } from "../Fragment.js";
import { MANIFEST } from "../../generated/manifest.js";
import type { ClassEntry } from "../../manifest/schema.js";
import { readSignature } from "./signatures.js";
import {
  dotted,
  elementOf,
  erased,
  isArray,
  isPrimitive,
  isReference,
  OBJECT,
  slashed,
  typeArguments,
  upperBound,
  widens,
} from "./types.js";

/** A class of the program that is being translated. */
export interface ClassDeclaration {
  readonly type: JavaType;
  /** Its name in the emitted code. */
  readonly code: string;
  /** Declare a class of your own before its subclasses. */
  readonly superclass?: JavaType;
}

export interface ClassInfo {
  readonly kind: ClassEntry["kind"];
  readonly typeParameters: readonly string[];
  /** Itself, and then all above it. */
  readonly lineage: readonly JavaType[];
  /** For a class of the runtime. */
  readonly entry?: ClassEntry;
  /** For a class of the program. */
  readonly code?: string;
}

/** Supertypes that programs name, and for which the runtime needs no class. */
const BARE: Readonly<Record<string, Omit<ClassInfo, "lineage">>> = {
  [OBJECT]: { kind: "concrete", typeParameters: [] },
  "java.lang.Class": { kind: "abstract", typeParameters: ["#T"] },
  "java.lang.CharSequence": { kind: "interface", typeParameters: [] },
};

export class ClassTable {
  private readonly known = new Map<JavaType, ClassInfo | undefined>();

  declare({ type, code, superclass = OBJECT }: ClassDeclaration): void {
    const lineage = [type, ...(this.find(superclass)?.lineage ?? [OBJECT])];
    this.known.set(type, { kind: "concrete", typeParameters: [], lineage, code });
  }

  find(type: JavaType): ClassInfo | undefined {
    const name = erased(type);
    if (!this.known.has(name)) this.known.set(name, this.load(name));
    return this.known.get(name);
  }

  private load(name: JavaType): ClassInfo | undefined {
    if (!Object.hasOwn(MANIFEST.classes, slashed(name))) {
      return Object.hasOwn(BARE, name) ? { ...BARE[name], lineage: [...new Set([name, OBJECT])] } : undefined;
    }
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

  lineage(type: JavaType): readonly JavaType[] {
    return this.find(type)?.lineage ?? [erased(type), OBJECT];
  }

  /** The runtime's generic classes all pass their arguments up unchanged, and a plain class compares with itself. */
  argumentsAs(type: JavaType, supertype: JavaType): JavaType[] {
    return supertype === "java.lang.Comparable" && erased(type) !== supertype ? [type] : typeArguments(type);
  }

  /** With `inferred`, the type arguments of `type` may widen. */
  isSubtype(type: JavaType, target: JavaType, inferred = false): boolean {
    if (type === target) return type !== "void";
    if (!isReference(type) || !isReference(target))
      return isPrimitive(type) && isPrimitive(target) && widens(type, target);
    if (type === "null" || target === OBJECT) return true;
    if (isArray(type) || isArray(target)) {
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
    return !isArray(a) && !isArray(b) && this.find(a)?.kind === "interface" && this.find(b)?.kind === "interface";
  }

  /** The nearest type above all of these references. Where Java would take an intersection, it is the class. */
  commonSupertype(types: readonly JavaType[]): JavaType {
    const covers = (candidate: JavaType): boolean => types.every((type) => this.isSubtype(type, candidate));
    const first = types.find((type) => type !== "null") ?? "null";
    return types.find(covers) ?? this.lineage(first).find((type) => this.find(type) && covers(type)) ?? OBJECT;
  }
}
