// The shape of `strictfp/manifest.json`.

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

export interface MemberEntry extends Template {
  kind: MemberKind;
  /** The last parameter is an array that a caller may spell as separate arguments. The template takes the array. */
  varargs?: true;
  /** The JVM's generic signature, where it differs from the descriptor. */
  signature?: string;
}

export interface OperatorEntry extends Template {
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

export interface Manifest {
  version: number;
  classes: Record<string, ClassEntry>;
  members: Record<string, MemberEntry>;
  operators: Record<string, OperatorEntry>;
}
