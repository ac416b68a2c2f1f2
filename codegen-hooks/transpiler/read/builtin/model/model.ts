// What the program declares. A type that is `undefined` could not be resolved, which has been reported.
import type { Constant, JavaType, Overload } from "../../../../hooks/index.js";
import type { Access } from "../../../tree/declarations.js";
import type { Key } from "../../../tree/types.js";
import type { Node } from "../syntax/Node.js";
import { raw } from "../types/spelling.js";

export interface ImportModel {
  readonly node: Node;
  /** Without the `*`. */
  readonly path: readonly string[];
  readonly isStatic: boolean;
  readonly isWildcard: boolean;
}

export interface Unit {
  readonly root: Node;
  /** Like `a.b.`, or empty. */
  readonly packagePrefix: string;
  readonly imports: readonly ImportModel[];
  /** The top-level and the nested. */
  readonly classes: ClassModel[];
  variableCount: number;
}

export interface ClassModel {
  readonly node: Node;
  readonly unit: Unit;
  readonly type: JavaType;
  readonly name: string;
  readonly access?: Access;
  readonly outer?: ClassModel;
  readonly nested: Map<string, ClassModel>;
  readonly refusedNested: Set<string>;
  readonly fields: Map<string, Field>;
  readonly methods: Map<string, Method[]>;
  readonly constructors: Method[];
  readonly interfaces: JavaType[];
  superclass: JavaType;
  /** The superclass, if it is the program's. */
  parent?: ClassModel;
  /** One of its supertypes was refused, so it may have members and supertypes that are not known. */
  isIncomplete: boolean;
}

export interface Declared {
  readonly node: Node;
  readonly owner: ClassModel;
  readonly name: string;
  readonly key: Key;
  readonly isStatic: boolean;
  readonly isFinal: boolean;
  readonly access?: Access;
}

export interface Field extends Declared {
  readonly type: JavaType | undefined;
  readonly initializer?: Node;
  /** Null once it is known to have none. */
  constant?: Constant | null;
  /** Its initializer was refused, so whether it is a constant is not known. */
  isBroken?: boolean;
}

/** A constructor too. The node of an implicit one is its class. */
export interface Method extends Declared, Overload {
  readonly parameterNodes: readonly Node[];
  /** Its types could not all be resolved. */
  readonly isBroken: boolean;
  readonly result: JavaType;
  readonly overrides: Key[];
}

export function accessOf(declaration: Node): Access | undefined {
  return (["public", "protected", "private"] as const).find((access) => declaration.hasModifier(access));
}

export function sameParameters(a: Overload, b: Overload): boolean {
  return (
    a.parameters.length === b.parameters.length && a.parameters.every((type, i) => raw(type) === raw(b.parameters[i]))
  );
}

/** The files in which `java` would look for a qualified name. Any part of it may be the outermost class. */
export function sourceFilesFor({ packagePrefix }: Unit, path: readonly string[]): string[] {
  const source = packagePrefix.split(".").slice(0, -1);
  return path.map((_, last) => {
    let shared = 0;
    while (shared < source.length && shared < last && source[shared] === path[shared]) shared++;
    return `${"../".repeat(source.length - shared) || "./"}${path.slice(shared, last + 1).join("/")}.java`;
  });
}

/** The class and those of the program above it. */
export function lineage(model: ClassModel | undefined): ClassModel[] {
  return model === undefined ? [] : [model, ...lineage(model.parent)];
}

/** The nearest class above it that is the runtime's. */
export function runtimeBase(model: ClassModel): JavaType {
  return model.parent === undefined ? model.superclass : runtimeBase(model.parent);
}

/** The class and those around it. */
export function enclosing(model: ClassModel | undefined): ClassModel[] {
  return model === undefined ? [] : [model, ...enclosing(model.outer)];
}

/** The fields with initializers and the initializer blocks, in the order in which they run. */
export function initializersOf(model: ClassModel, isStatic: boolean): (Field | Node)[] {
  return model.node.get("ClassBody").children.flatMap((member): (Field | Node)[] => {
    if (member.name === (isStatic ? "StaticInitializer" : "Block")) return [isStatic ? member.last : member];
    const fields = member.name === "FieldDeclaration" ? member.all("VariableDeclarator") : [];
    return fields
      .flatMap(({ first }) => model.fields.get(first.text) ?? [])
      .filter((field) => field.isStatic === isStatic && field.initializer);
  });
}
