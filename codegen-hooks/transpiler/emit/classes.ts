// Classes and interfaces. An interface is TypeScript's, merged with a class that holds its statics and default methods.
import type { Class, Field, Method } from "../tree/declarations.js";
import { CONSTRUCTOR, erased, OBJECT, STRING } from "../tree/keys.js";
import { methodsOf } from "../tree/Program.js";
import type { GenericType, Type } from "../tree/types.js";
import { blankConstructor, constructorLines } from "./constructors.js";
import type { Context } from "./Context.js";
import { instanceFacades, staticFacades } from "./facades.js";
import { fieldLines } from "./fields.js";
import { braced, paragraph } from "./lines.js";
import { isAbstract, isDeclared, methodLines, signature } from "./methods.js";
import { TypeScope } from "./signatures.js";
import { withoutFirstBlank } from "./SourceText.js";

/** Interfaces whose TypeScript type has nothing to inherit. */
const MARKERS = /^java\.(io\.Serializable|lang\.Cloneable)$/;

function interfacesOf({ hooks }: Context, type: Type): Type[] {
  return (hooks.findClass(type)?.lineage ?? []).filter((each) => hooks.findClass(each)?.kind === "interface");
}

/** The interfaces whose default methods a class copies. An interface has them too, for its lambdas and for `super`. */
export function suppliersOf(context: Context, owner: Class): Type[] {
  const { program, hooks, names } = context;
  const inherited = interfacesOf(context, erased(owner.superclass));
  return interfacesOf(context, owner.type).filter((type) => {
    if (type === owner.type || inherited.includes(type)) return false;
    const face = program.classes.get(type);
    if (face === undefined) return hooks.methodsOf(type).concrete.length > 0;
    const hasFacade = [...names.families.methodsIn(face).values()]
      .flat()
      .some((method) => names.families.of(method)?.roots.size);
    return hasFacade || methodsOf(face).some(({ body, isStatic }) => body && !isStatic);
  });
}

/** What the runtime reads of a class. */
function description(context: Context, owner: Class): string[] {
  const { hooks } = context;
  const constant = (name: string, type: string, code: string): string =>
    `static ${context.typed("readonly ")}${name}${type} = ${code};`;
  const text = (name: string, value: string): string => constant(name, hooks.annotation(STRING), context.quoted(value));
  const names = `[${interfacesOf(context, owner.type)
    .filter((type) => type !== owner.type)
    .map((type) => context.quoted(type))
    .join(", ")}]`;
  const suppliers = suppliersOf(context, owner).map((type) => hooks.classCode(type));
  // Without a list, the runtime would take any class that has a `compareTo` for a `Comparable`.
  const listsInterfaces = owner.interfaces.length > 0 || methodsOf(owner).some(({ name }) => name === "compareTo");
  // The call changes only the class itself, so a bundler may drop both together.
  const list =
    suppliers.length === 0
      ? names
      : `/* @__PURE__ */ ${hooks.snippet("implement", ["this", names, ...suppliers].join(", "))}`;
  return [
    text("className", owner.type),
    ...(owner.name.includes("$") ? [text("$simpleName", owner.name)] : []),
    ...(listsInterfaces ? [constant("interfaces", context.typed(": readonly string[]"), list)] : []),
  ];
}

/** `$init` runs the static initializers on the class's first use, as the JVM does. */
function lazyInitialization(context: Context, owner: Class): string[] {
  if (owner.initializedAfter === undefined) return [];
  const { hooks } = context;
  const name = context.names.ofClass(owner);
  const run = `if (!${name}.$ready) ${hooks.snippet("initializeClass", name, `${name}.$initializers`)};`;
  return [
    ...paragraph([`static $ready${hooks.annotation("boolean")} = false;`]),
    ...paragraph(braced(`static $init()${hooks.annotation("void")}`, [run])),
  ];
}

/** The names of the methods that a type brings along. */
function propertiesOf(context: Context, type: Type): Set<string> {
  const { names, program, hooks } = context;
  const own = program.classes.get(type);
  const methods = own ? [...names.families.methodsIn(own).values()].flat() : [];
  const ofRuntime = (hooks.findClass(type)?.lineage ?? []).flatMap((each) =>
    Object.values(hooks.methodsOf(each)).flat(),
  );
  return new Set([
    ...methods.flatMap((method) => [names.of(method).code, hooks.propertyName(method.name)]),
    ...ofRuntime,
  ]);
}

/** The interfaces that it extends in TypeScript. */
function typedInterfaces({ hooks }: Context, { interfaces }: Class): GenericType[] {
  return interfaces.filter((type) => hooks.classCode(erased(type)) !== undefined && !MARKERS.test(type));
}

/** TypeScript inherits a member twice only if both have the very same type, or if the heir declares it again. */
function redeclarations(context: Context, owner: Class, facades: readonly string[]): string[] {
  const { names, hooks } = context;
  const bases = [owner.superclass, ...typedInterfaces(context, owner)].map(erased).filter((type) => type !== OBJECT);
  const inherited = bases.flatMap((type) => [...propertiesOf(context, type)]);
  const declared = new Set([
    ...facades,
    ...methodsOf(owner).flatMap((method) => (isDeclared(context, owner, method) ? names.of(method).code : [])),
  ]);
  const repeated = new Set(inherited.filter((name, i) => !declared.has(name) && inherited.indexOf(name) < i));
  const visible = [...names.families.methodsIn(owner).values()].flat();
  return [...repeated].map((name) => {
    const methods = visible.filter(
      (method) => names.of(method).code === name && !names.families.of(method)?.roots.size,
    );
    const best = methods.find((a) =>
      methods.every(
        (b) =>
          a === b ||
          (!a.genericResult && !b.genericResult && (a.result === b.result || hooks.isSubtype(a.result, b.result))),
      ),
    );
    return `${name}${best ? signature(context, best, owner, best.access === "public") : "(...args: any[]): any"};`;
  });
}

function superclassCode(context: Context, owner: Class, types: TypeScope): string {
  const { hooks } = context;
  if (owner.kind === "interface") return ` extends ${hooks.snippet("interface")}`;
  const isKnown = hooks.classCode(erased(owner.superclass)) !== undefined;
  const type = isKnown ? types.known(owner.superclass) : context.constructionOf(owner).base;
  if (type === OBJECT) return "";
  return ` extends ${context.isTyped ? hooks.classType(type) : hooks.classCode(erased(type))}`;
}

function memberLines(context: Context, owner: Class, member: Field | Method): string[] {
  if (member.kind === "field") return fieldLines(context, owner, member);
  const lines = (member.name === CONSTRUCTOR ? constructorLines : methodLines)(context, owner, member);
  return member.at === member.end ? paragraph(lines) : lines;
}

/** A class that cannot be translated faithfully cannot be used at all. */
function refusals(context: Context, owner: Class): string[] {
  const unit = context.program.unitOf(owner);
  const { impossible, clashes } = context.names.families;
  const joined = clashes.map(
    ([each, method]) =>
      [each, method, `two methods ${method.name} that one lambda implements are not supported`] as const,
  );
  const causes = [...impossible, ...joined].filter(([each]) => each === owner);
  const codes = causes.map(
    ([, method, cause]) => context.unsupported(unit, Math.max(method.at, owner.at), cause, OBJECT, method).code,
  );
  return codes.length === 0 ? [] : [`$refused${context.typed(": unknown")} = ${codes[0]};`];
}

/** A class without its nested classes, which become classes of the module. */
export function classLines(context: Context, owner: Class): string[] {
  const { isTyped } = context;
  const types = TypeScope.of(context, owner);
  const members = owner.members as (Field | Method)[];
  // Code that a pass has moved takes its comments along, before the place that it came from can.
  const moved = members.filter(
    (member) => member.kind === "method" && (member.at === member.end || member.name === CONSTRUCTOR),
  );
  const early = new Map(moved.map((member) => [member, memberLines(context, owner, member)]));
  const parts = context
    .sourceOf(owner)
    .around(members, owner, (member) => early.get(member) ?? memberLines(context, owner, member));
  const isInterface = owner.kind === "interface";
  const isDeclaredOnly = (member?: Field | Method): boolean =>
    isInterface && member?.kind === "method" && isAbstract(member);
  const [declared, written] = [true, false].map((wanted) =>
    withoutFirstBlank(parts.filter((_, i) => isDeclaredOnly(members[i]) === wanted).flat()),
  );
  const facades = instanceFacades(context, owner);
  const exported = context.hasFacades ? "export " : "";
  const name = context.names.ofClass(owner) + types.declaration(owner.typeParameters);
  const lines = braced(
    `${exported}${isTyped && (isInterface || owner.isAbstract) ? "abstract " : ""}class ${name}${superclassCode(context, owner, types)}`,
    [
      ...description(context, owner),
      ...refusals(context, owner),
      ...paragraph(written),
      ...(isInterface ? [] : blankConstructor(context, owner)),
      ...[...facades.values()].flat(),
      ...staticFacades(context, owner),
      ...lazyInitialization(context, owner),
    ],
  );
  const above = isTyped
    ? typedInterfaces(context, owner).map((face) => context.hooks.classType(types.known(face)))
    : [];
  if (!isTyped || (!isInterface && above.length === 0)) return lines;
  const face = braced(`${exported}interface ${name}${above.length > 0 ? ` extends ${above.join(", ")}` : ""}`, [
    ...declared,
    ...redeclarations(context, owner, [...facades.keys()]),
  ]);
  return isInterface ? [...face, "", ...lines] : [...lines, ...face];
}

/** The text of every class, after the comments that stand before it. */
export function translateClasses(context: Context): Map<Class, string> {
  const texts = new Map<Class, string>();
  for (const unit of context.program.tree.units) {
    const source = context.textOf(unit);
    // Nested classes first, so that they take their own comments.
    for (const owner of [...unit.classes].reverse()) {
      const before = source.take(owner.name === "" ? owner.at : source.startOfComments(owner), owner.at);
      texts.set(owner, [...before, ...classLines(context, owner)].join("\n"));
    }
  }
  return texts;
}
