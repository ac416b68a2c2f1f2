// The typed tree that both readers make: plain data, with every name resolved. A flag is `true` or absent.
import type { Block, Expression, Literal, Variable } from "./code.js";
import type { GenericType, Key, Span, Type } from "./types.js";

export interface Tree {
  /** Those that were given, in their order, and then those that they reach, by path. */
  units: Unit[];
  /** Every class outside the units that the tree names, and all above those. The runtime's may be left out. */
  externals: External[];
}

export interface Unit {
  /** For messages and source maps. */
  path: string;
  /** The source as it is written, `\u` escapes included, without a byte-order mark. */
  text: string;
  /** Like `a.b`, or empty. */
  packageName: string;
  /** It was found on the source path. */
  isReached?: true;
  /** All of them, nested, local and anonymous ones too, in the order in which they start. */
  classes: Class[];
}

export interface External {
  type: Type;
  kind: "class" | "interface";
  /** The direct ones, with the superclass first. */
  supertypes: Type[];
}

/** Package access is absent. What the language implies is spelled out: an interface's method is `public`. */
export type Access = "public" | "protected" | "private";

export interface TypeParameter {
  /** Like `#T`. */
  name: string;
  /** Without `Object`. */
  bounds: GenericType[];
}

/** A member that the source does not spell has an empty span, at the start of its class. */
interface Declaration extends Span {
  /** As in the source. It is empty for an anonymous class, and `<init>` for a constructor. */
  name: string;
  access?: Access;
  isFinal?: true;
  /** For a class: it is a member class that has no outer instance. */
  isStatic?: true;
  /** Only passes set it: the name that it wishes for in the output, which no Java name can be. */
  code?: string;
}

export interface Class extends Declaration {
  type: Type;
  /** An annotation is an interface. The body of an enum's constant is a `class`. */
  kind: "class" | "interface" | "enum" | "record";
  /** The class around it in the source. */
  outer?: Type;
  /** It is declared in code, with or without a name. */
  isLocal?: true;
  /** Never set for an interface. An enum has it if it has an abstract method. */
  isAbstract?: true;
  typeParameters: TypeParameter[];
  /** `java.lang.Object` for an interface. */
  superclass: GenericType;
  interfaces: GenericType[];
  /** In the order of the source. A record's fields come first, and implicit methods and constructors last. */
  members: Member[];
  /** Each method of an interface above it that a superclass implements without itself implementing the interface. */
  adoptions?: [interfaceMethod: Key, implementation: Key][];
  /** Only passes set it: the classes to initialize before it, if it has an initialization that must wait for its use. */
  initializedAfter?: Type[];
}

export type Member = Field | Method | Initializer;

/** Each of `int a, b;` has the span of the whole declaration. */
export interface Field extends Declaration {
  kind: "field";
  key: Key;
  type: Type;
  /** Present if it differs from `type`. */
  generic?: GenericType;
  initializer?: Expression;
  /** If it is a constant variable. */
  constant?: Literal;
  /** Its initializer is a `new`. */
  isEnumConstant?: true;
}

/** A constructor too. Its result is `void`, and its body always has one `constructorCall`, implicit or not. */
export interface Method extends Declaration {
  kind: "method";
  key: Key;
  typeParameters: TypeParameter[];
  parameters: Variable[];
  isVarargs?: true;
  result: Type;
  /** Present if it differs from `result`. */
  genericResult?: GenericType;
  /** Every method of any class or interface above that it overrides, the nearest class first and interfaces last. */
  overrides: Key[];
  /** Absent if it is abstract, native or derived. */
  body?: Block;
  isNative?: true;
  /** An enum's `values` or `valueOf`, or a record's accessor, `equals`, `hashCode` or `toString`, that is not written. */
  isDerived?: true;
  /** A record's compact or implicit canonical constructor, which ends by assigning its parameters to the fields. */
  assignsFields?: true;
  /** Only passes set it: it shares its name in the output only with methods of the very same signature. */
  isApart?: true;
}

export interface Initializer extends Span {
  kind: "initializer";
  isStatic?: true;
  body: Block;
}
