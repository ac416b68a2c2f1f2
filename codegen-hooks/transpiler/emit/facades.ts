// One JavaScript method for all overloads of a name, which chooses by its arguments. JavaScript's callers need that,
// and so does the runtime, which has one method for the overloads of its own that a class may override.
import type { Member } from "../../hooks/index.js";
import type { Class, Method } from "../tree/declarations.js";
import { erased, isArray, isPrimitive, OBJECT, signatureOf } from "../tree/keys.js";
import { methodsOf } from "../tree/Program.js";
import type { Type } from "../tree/types.js";
import type { Context } from "./Context.js";
import { sameParameters } from "../passes/Families.js";
import { braced, paragraph } from "./lines.js";
import { signature } from "./methods.js";
import { checkedArgument, displayName } from "./parameters.js";

export interface Option {
  /** Absent for what the class inherits from the runtime. */
  readonly method?: Method;
  readonly parameters: readonly Type[];
  /** The runtime, and translated code that knows only the runtime's class, call it by the shared name. */
  readonly isShared?: boolean;
  call(args: string[]): string;
}

/** The order in which a number tries the types that hold it, from the last. */
const NUMBERS = ["char", "byte", "short", "float", "double", "long", "int"];
const LOOSE: Readonly<Record<Type, string | undefined>> = {
  int: "~int",
  long: "~long",
  float: "~float",
  [OBJECT]: "~Object",
};

/** Higher for a subtype. */
function specificity(context: Context, type: Type): number {
  if (isPrimitive(type)) return NUMBERS.indexOf(type);
  if (isArray(type)) return 4 + Math.max(0, specificity(context, type.slice(0, -2)));
  return context.hooks.findClass(type)?.lineage.length ?? 1;
}

/** The most specific first. Among overloads that differ only in their numbers, the one that is declared first leads. */
function ordered(context: Context, options: readonly Option[]): Option[] {
  const score = ({ parameters }: Option): number =>
    parameters.reduce((sum, type) => sum + specificity(context, type), 0);
  const shape = ({ parameters }: Option): string =>
    parameters.map((type) => (NUMBERS.includes(type) ? "number" : type)).join();
  const sorted = [...options].sort((a, b) => score(b) - score(a));
  const [first] = options;
  const rival = sorted.findIndex((option) => shape(option) === shape(first));
  if (rival >= 0) sorted.splice(rival, 0, ...sorted.splice(sorted.indexOf(first), 1));
  return sorted.sort((a, b) => Number(b.isShared ?? false) - Number(a.isShared ?? false));
}

function fitting(context: Context, { parameters }: Option, isLoose: boolean): string {
  const kinds = parameters.map((type) => {
    const name = (isLoose && LOOSE[type]) || (type === OBJECT ? "Object" : isPrimitive(type) && type);
    return name ? context.quoted(name) : context.hooks.typeToken(type);
  });
  return context.hooks.snippet("fits", ["args", ...kinds].join(", "));
}

/** The statements that make the call that fits `args`. `otherwise` follows them, or else an error. */
export function choice(context: Context, member: string, options: readonly Option[], otherwise?: string): string[] {
  const sorted = ordered(context, options);
  const counted = ({ parameters }: Option): string => `args.length === ${parameters.length}`;
  const isAlone = (option: Option): boolean =>
    option.isShared === true &&
    options.every((other) => other === option || other.parameters.length !== option.parameters.length);
  const attempt = (test: string, option: Option, isChecked: boolean): string => {
    const args = option.parameters.map((type, i) => {
      const converts = option.method && context.hasFacades && (isChecked || type === "long");
      return converts ? checkedArgument(context, type, `args[${i}]`, member) : `args[${i}]`;
    });
    return `if (${test}) return ${option.call(args)};`;
  };
  const contested = sorted.filter((option) => !isAlone(option));
  const lists = options.map(
    ({ parameters }) => `(${parameters.map((type) => type.replace(/^.*[.$]/, "")).join(", ")})`,
  );
  const failure = context.hooks.snippet(
    "noOverload",
    context.quoted(member),
    "args",
    context.quoted(lists.join(" or ") || "nothing"),
  );
  return [
    ...sorted.map((option) =>
      attempt(isAlone(option) ? counted(option) : fitting(context, option, false), option, isAlone(option)),
    ),
    ...contested
      .filter(({ parameters }) => parameters.some((type) => LOOSE[type]))
      .map((option) => attempt(fitting(context, option, true), option, true)),
    // An argument of the wrong class then fails in the override's own cast, as on the JVM.
    ...contested
      .filter(({ isShared, method }) => isShared && method && !otherwise)
      .map((option) => attempt(counted(option), option, true)),
    otherwise ?? `throw ${failure};`,
  ];
}

function facade(
  context: Context,
  owner: Class,
  name: string,
  options: readonly Option[],
  otherwise?: string,
): string[] {
  // TypeScript takes the first signature that fits, and `long` and `Object` take a number only if nothing else does.
  const looseness = ({ parameters }: Option): number =>
    parameters.reduce((sum, type) => sum + (type === "long" ? 1 : type === OBJECT ? 2 : 0), 0);
  const methods = ordered(context, options)
    .sort((a, b) => looseness(a) - looseness(b))
    .flatMap(({ method }) => method ?? []);
  const modifier = methods[0].isStatic ? "static " : "";
  const signatures = methods.flatMap((method) => [
    ...context.sourceOf(context.program.ownerOf(method)).docOf(method),
    `${modifier}${name}${signature(context, method, owner, true)};`,
  ]);
  const head = `${modifier}${name}(...args${context.typed(": any[]")})${context.typed(": any")}`;
  // The runtime's own signatures have no spelling here.
  const rest = options.some(({ isShared, method }) => isShared || !method) ? [`${head};`] : [];
  const lines = braced(head, choice(context, displayName(owner, methods[0]), options, otherwise));
  return paragraph([...(context.isTyped ? [...signatures, ...rest] : []), ...lines]);
}

/** The code for the runtime's own method, as the class inherits it. It is absent if that is abstract. */
function inheritedCall(context: Context, owner: Class, member: Member, args: string[]): string | undefined {
  const { hooks } = context;
  const superclass = erased(owner.superclass);
  if (member.isFunction) {
    const values = member.parameters.map((type, i) => hooks.expression(type, args[i], { fixed: true }));
    const above = hooks.expression(superclass, "super", { fixed: true, nonNull: true });
    return member.hasBody ? hooks.resolved(member.key, values, above).code : undefined;
  }
  const holder = hooks.isSubtype(superclass, member.owner)
    ? hooks.classCode(superclass)
    : hooks.classCode(member.owner);
  return `${context.isTyped ? `(${holder}.prototype as any)` : `${holder}.prototype`}.${member.property}.call(${["this", ...args].join(", ")})`;
}

function instanceFacade(context: Context, owner: Class, name: string, property: string): string[] {
  const { names, hooks, hasFacades } = context;
  const rootsOf = (method: Method): Member[] =>
    [...(names.families.of(method)?.roots.values() ?? [])].filter((root) => root.property === property);
  const isPlain = hasFacades && property === hooks.propertyName(name);
  const overloads = names.families.overloadsIn(owner, name).filter((method) => isPlain || rootsOf(method).length > 0);
  const ofRuntime = names.runtimeOverloads(owner, name, property);
  // Something else has the name: the only method itself, or a property that is no method.
  const isTaken = ofRuntime.length === 0 && hooks.inheritsProperty(owner.type, property, false);
  if (isTaken || overloads.every((method) => names.of(method).code === property)) return [];
  // Only `equals` is called by another name from within, and so is free to choose as Java's callers do.
  const isShared = name !== "equals";
  const own = overloads.map((method): Option => ({
    method,
    parameters: method.parameters.map(({ type }) => type),
    isShared: isShared && rootsOf(method).length > 0,
    call: (args) => `this.${names.of(method).code}(${args.join(", ")})`,
  }));
  const isOverridden = ({ key }: Member): boolean =>
    overloads.some((method) => rootsOf(method).some((root) => sameParameters(root.key, key)));
  const inherited = ofRuntime.filter(
    (member) =>
      !isOverridden(member) &&
      inheritedCall(
        context,
        owner,
        member,
        member.parameters.map(() => "args"),
      ),
  );
  const others = inherited.map((member): Option => ({
    parameters: signatureOf(member.key).parameters,
    isShared,
    call: (args) => inheritedCall(context, owner, member, args) as string,
  }));
  // The runtime may take more than Java does, such as a function for a comparator.
  const last = inherited.find(({ isFunction }) => !isFunction);
  const otherwise = last && `return ${inheritedCall(context, owner, last, ["...args"])};`;
  return facade(context, owner, property, [...own, ...others], otherwise);
}

/** A class needs its own facade for a name if it adds anything to what its superclass has under that. */
export function instanceFacades(context: Context, owner: Class): Map<string, string[]> {
  const { names, hooks, program } = context;
  const parent = program.parentOf(owner);
  const facades = new Map<string, string[]>();
  for (const [name, methods] of names.families.methodsIn(owner)) {
    const above = (parent && names.families.methodsIn(parent).get(name)) ?? [];
    if (methods.every((method) => above.includes(method))) continue;
    const roots = methods.flatMap((method) => [...(names.families.of(method)?.roots.values() ?? [])]);
    for (const property of new Set([hooks.propertyName(name), ...roots.map(({ property }) => property as string)])) {
      const lines = instanceFacade(context, owner, name, property);
      if (lines.length > 0) facades.set(property, lines);
    }
  }
  return facades;
}

export function staticFacades(context: Context, owner: Class): string[] {
  return [...context.names.staticFacadesOf(owner)].flatMap((name) => {
    const all = context.program
      .lineage(owner)
      .flatMap(methodsOf)
      .filter((each) => each.isStatic && each.name === name && each.access !== "private");
    const visible = all.filter((method) => all.find(({ key }) => sameParameters(key, method.key)) === method);
    const options = visible.map((method): Option => ({
      method,
      parameters: method.parameters.map(({ type }) => type),
      call: (args) => `${context.codeOf(method)}(${args.join(", ")})`,
    }));
    return facade(context, owner, context.hooks.propertyName(name), options);
  });
}
