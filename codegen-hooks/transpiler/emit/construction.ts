// How the objects of each hierarchy are made. Java's constructors differ from JavaScript's: there may be several, and
// all fields exist before the first of them runs.
import type { Hooks } from "../../hooks/index.js";
import { constructorCallOf, delegates } from "../passes/constructors.js";
import type { Class } from "../tree/declarations.js";
import { erased, OBJECT, signatureOf } from "../tree/keys.js";
import { constructorsOf, methodsOf, type Program } from "../tree/Program.js";
import type { Type } from "../tree/types.js";
import { visit } from "../tree/walk.js";

/**
 * - `native`: each class has one constructor, and nothing could tell it from JavaScript's.
 * - `methods`: JavaScript's constructor makes a blank object, and Java's are methods of that.
 * - `functions`: the runtime's class at the top needs arguments, so the object can be made only once the chain of
 *   constructors has worked them out. Each is a static function, and passes up an allocator.
 */
export type Style = "native" | "methods" | "functions";

export interface Construction {
  readonly style: Style;
  /** The nearest superclass that the runtime has. */
  readonly base: Type;
  /** The constructor of `base` may call an override, before JavaScript has made the subclass's fields. */
  readonly callsOverrides: boolean;
}

/** The methods that constructors of the JDK are specified to call. */
const CALLED_BY_CONSTRUCTORS = /^(setSeed|add|addAll|put|putAll)$/;

/** Whether its constructor lets any other code see the object, which could be a subclass's with no fields yet. */
function exposesObject(owner: Class): boolean {
  let count = 0;
  visit(constructorsOf(owner)[0].body ?? [], (node) => {
    if (node.kind === "this") count++;
    if (node.kind === "field" && node.receiver?.kind === "this") count--;
  });
  return count > 0;
}

export function constructionOf(program: Program, hooks: Hooks, root: Class): Construction {
  const family = program.descendants(root);
  const superclass = erased(root.superclass);
  const isClass = (type: Type): boolean =>
    hooks.findClass(type)?.kind !== "interface" && hooks.classCode(type) !== undefined;
  const base = hooks.findClass(superclass)?.lineage.find(isClass) ?? OBJECT;
  const topCalls = constructorsOf(root)
    .filter((each) => !delegates(each))
    .map(constructorCallOf);
  const takesCollection = topCalls.some(({ key }) =>
    signatureOf(key).parameters.some((type) => type.startsWith("java.util.")),
  );
  const callsOverrides =
    (takesCollection || hooks.isSubtype(base, "java.util.Random")) &&
    family.flatMap(methodsOf).some(({ name, overrides }) => overrides.length > 0 && CALLED_BY_CONSTRUCTORS.test(name));
  const isNative = (each: Class): boolean =>
    constructorsOf(each).length === 1 && (program.descendants(each).length === 1 || !exposesObject(each));
  if (base !== superclass) return { style: "functions", base, callsOverrides };
  if (family.every(isNative)) return { style: "native", base, callsOverrides };
  const isBlank = topCalls.every(({ args }) => args.length === 0) && !callsOverrides;
  return { style: isBlank ? "methods" : "functions", base, callsOverrides };
}
