// What the program declares. A type that is `undefined` could not be resolved, which has been reported.
import type { Constant, JavaType, Member, Overload } from "../../../../hooks/index.js";
import type { Comments } from "../syntax/Comments.js";
import type { Node } from "../syntax/Node.js";

export const OBJECT = "java.lang.Object";
export const STRING = "java.lang.String";
export const THROWABLE = "java.lang.Throwable";

export interface ImportModel {
  readonly node: Node;
  /** Without the `*`. */
  readonly path: readonly string[];
  readonly isStatic: boolean;
  readonly isWildcard: boolean;
}

export interface Unit {
  readonly root: Node;
  readonly comments: Comments;
  /** Like `a.b.`, or empty. */
  readonly packagePrefix: string;
  readonly imports: readonly ImportModel[];
  /** The top-level and the nested. */
  readonly classes: ClassModel[];
}

export interface ClassModel {
  readonly node: Node;
  readonly unit: Unit;
  readonly type: JavaType;
  readonly name: string;
  /** Its name in the output, which no other class of the program has. */
  readonly code: string;
  readonly outer?: ClassModel;
  readonly nested: Map<string, ClassModel>;
  readonly fields: Map<string, Field>;
  readonly methods: Map<string, Method[]>;
  readonly constructors: Method[];
  /** The property names that are in use, with `static ` before the static ones. */
  readonly properties: Set<string>;
  superclass: JavaType;
  /** The superclass, if it is the program's. */
  parent?: ClassModel;
  /** It has static initializers that must wait for its first use. */
  isLazy: boolean;
  /** JavaScript has one constructor to a class, so several become static methods. */
  usesFactories: boolean;
}

interface Declared {
  readonly node: Node;
  readonly owner: ClassModel;
  readonly name: string;
  readonly isStatic: boolean;
  readonly isPrivate: boolean;
  code: string;
}

export interface Field extends Declared {
  readonly type: JavaType | undefined;
  readonly isFinal: boolean;
  readonly initializer?: Node;
  /** Null once it is known to have none. */
  constant?: Constant | null;
  /** Its initializer can run early without anyone noticing, so it stands in the field's declaration. */
  isEager: boolean;
}

export interface Method extends Declared, Overload {
  readonly parameterNodes: readonly Node[];
  /** Its types could not all be resolved. */
  readonly isBroken: boolean;
  readonly result: JavaType;
  /** The name of its form that takes and returns words. */
  wordsCode?: string;
  overridden?: Member;
  /** What `inlinedSize` has found. */
  inlinedSize?: number;
}

/** Without type arguments. */
export function erased(type: JavaType): JavaType {
  return type.includes("<") ? type.replace(/<.*>/, "") : type;
}

/** The way from a unit's folder to `target`, which starts at the root of all packages. */
export function pathFrom({ packagePrefix }: Unit, target: readonly string[]): string {
  const source = packagePrefix.split(".").slice(0, -1);
  let shared = 0;
  while (shared < source.length && shared < target.length - 1 && source[shared] === target[shared]) shared++;
  return ("../".repeat(source.length - shared) || "./") + target.slice(shared).join("/");
}

/** The files in which `java` would look for a qualified name. Any part of it may be the outermost class. */
export function sourceFilesFor(unit: Unit, path: readonly string[]): string[] {
  return path.map((_, i) => `${pathFrom(unit, path.slice(0, i + 1))}.java`);
}

/** The class and those of the program above it. */
export function lineage(model: ClassModel | undefined): ClassModel[] {
  return model === undefined ? [] : [model, ...lineage(model.parent)];
}

/** The class and those around it. */
export function enclosing(model: ClassModel | undefined): ClassModel[] {
  return model === undefined ? [] : [model, ...enclosing(model.outer)];
}

export function shareTopLevel(a: ClassModel, b: ClassModel): boolean {
  return enclosing(a).pop() === enclosing(b).pop();
}

/** Whether a call must initialize the class. Only code that has done so reaches a private method, but for nesting. */
export function initializes(method: Method): boolean {
  const isSealed = method.isPrivate && enclosing(method.owner).every(({ nested }) => nested.size === 0);
  return method.isStatic && method.owner.isLazy && !isSealed;
}
