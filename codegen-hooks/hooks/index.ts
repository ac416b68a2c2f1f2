// The entry point `strictfp/hooks`. docs/hooks.md is its guide.
export { createHooks } from "./createHooks.js";
export {
  type Constant,
  type Fragment,
  type HookOptions,
  type Import,
  type JavaType,
  type Operand,
  Precedence,
} from "./Fragment.js";
export type { ClassFacts, Hooks, Traits } from "./Hooks.js";
export { JavaTypeError } from "./JavaTypeError.js";
export type { Manifest } from "../manifest/schema.js";
export type { Callee } from "./rules/members.js";
export type { Member } from "./rules/memberTable.js";
export type { Overload } from "./rules/overloads.js";
export type { Lowered, Slot } from "./rules/statements.js";
export type { ClassDeclaration } from "./types/ClassTable.js";
