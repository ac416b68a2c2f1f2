// The shape of `strictfp/manifest.json`. docs/manifest.md describes it for users.

export const MANIFEST_VERSION = 1;

export type MemberKind = "field" | "constructor" | "static" | "method";

/**
 * A TypeScript expression with holes. `{0}`, `{1}`, ... are the operands, receiver first; each appears once, in order.
 * `{name}` is the export `name` of the module `imports[name]`.
 */
export interface Template {
  template: string;
  imports?: Record<string, string>;
}

/**
 * Code for when each `long` operand is two `int`s, `{0.low}` and `{0.high}`. Holes may repeat, and come in any order.
 * A `long` result is `low` and `high`, or else `template` gives its low word and the snippet `lastHigh` the other.
 */
export interface WordForm {
  template?: string;
  low?: string;
  high?: string;
  imports?: Record<string, string>;
  /** Longer code that does the same with fewer calls. */
  inLoops?: WordForm;
}

/** Better code for a second operand that is a constant from `min` to `max`, once it is masked with `mask`. */
export interface Shortcut extends WordForm {
  min: number;
  max: number;
  mask?: number;
}

export interface Entry extends Template {
  /** It neither throws nor reads or changes any state. */
  pure?: true;
  words?: WordForm;
  /** Each is pure. Those on a `long` are word forms. With a mask, `{1}` is the count modulo 32, `{1.rest}` 32 less that. */
  shortcuts?: Shortcut[];
}

export interface MemberEntry extends Entry {
  kind: MemberKind;
  /** The last parameter is an array that a caller may spell as separate arguments. The template takes the array. */
  varargs?: true;
  /** The JVM's generic signature, where it differs from the descriptor. */
  signature?: string;
  /** The result's TypeScript type includes `null`. */
  nullable?: true;
  protected?: true;
  /** Of a method whose template is a function: the name that an override must have, for the function to call it. */
  property?: string;
  /** Beside `property`, unless the method is abstract: the code for `super.method(...)`, with `this` as `{0}`. */
  inherited?: Template;
  /** No JDK has it. */
  extension?: true;
}

export interface OperatorEntry extends Entry {
  /** Java's spelling, or `cast`. */
  operator: string;
}

export interface ClassEntry {
  kind: "concrete" | "abstract" | "interface";
  module: string;
  /** The name under which `module` and the root entry export the class. */
  export: string;
  typeParameters?: string;
  /** Every public class and interface above it, whether or not the runtime has them. */
  supertypes: string[];
  /** The public members that the runtime leaves out: for each reason, their names and descriptors. */
  omitted?: Record<string, string[]>;
}

export interface PrimitiveEntry {
  name: string;
  /** The TypeScript type of a value, and of an array of them. */
  type: Template;
  arrayType: Template;
  /** What a field or an element holds at first. */
  default: Template;
  /** The descriptor of the type that an operand becomes by itself, and beside one of each numeric type. */
  promoted?: string;
  promotedWith?: Record<string, string>;
  widensTo: string[];
  /** The `int` constants that may be assigned to it. */
  range?: [min: number, max: number];
  /** The keys of the members that box and unbox a value, and of the one that reads a floating-point literal. */
  box: string;
  unbox: string;
  parse?: string;
  /** What `+` joins to a string in the value's place. */
  text: Template;
  /** An array of the comma-separated elements `{0}`. */
  arrayOf: Template;
  /** With Java's checks: `array[index]` and `array[index] = value`. */
  get: Template;
  set: Template;
}

export interface Manifest {
  version: number;
  classes: Record<string, ClassEntry>;
  members: Record<string, MemberEntry>;
  /** Members that no JDK has. */
  extensions: Record<string, MemberEntry>;
  /** Members of the JDK that the runtime's classes lack and generated code needs, such as `System.exit`. */
  supplements: Record<string, MemberEntry>;
  operators: Record<string, OperatorEntry>;
  /** By descriptor. */
  primitives: Record<string, PrimitiveEntry>;
  /** The code for the rest of the language. Holes may repeat. */
  snippets: Record<string, Template>;
  /** The TypeScript types of the classes whose values are no instances of an export in `classes`. */
  types: Record<string, Template>;
}
