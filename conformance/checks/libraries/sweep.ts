// Writes a Java program that calls every public method of a library for which it can make arguments.
import type { Class, Field, Member, Method, Tree } from "../../../codegen-hooks/transpiler/tree/declarations.js";
import type { Type } from "../../../codegen-hooks/transpiler/tree/types.js";

export interface SweepPlan {
  /** Keys of members whose results differ from run to run on the JVM too. */
  readonly skipped?: RegExp;
  /** Keys of members whose time or memory grows with their arguments. */
  readonly small?: RegExp;
  /** Of each member that has a parameter or a receiver. */
  readonly calls: number;
}

export interface Sweep {
  /** Of the class `Sweep`. It needs `Inputs` and `Out` from the drivers. */
  readonly source: string;
  readonly called: number;
  /** All public methods and constructors that have a body. */
  readonly total: number;
}

/** Java that gives a value of each type, from the `Inputs` named `in`. */
const BASIC_VALUES: Readonly<Record<Type, string>> = {
  boolean: "in.nextBoolean()",
  byte: "(byte) in.nextInt()",
  short: "(short) in.nextInt()",
  char: "(char) (32 + in.below(95))",
  int: "in.nextInt()",
  long: "in.nextLong()",
  float: "(float) in.nextDouble()",
  double: "in.nextDouble()",
  "java.lang.String": "in.nextString()",
  "java.math.BigInteger": "in.nextBigInteger()",
  "java.math.RoundingMode": "java.math.RoundingMode.values()[in.below(8)]",
};

const spelled = (type: Type): string => type.replaceAll("$", ".");
const word = (type: Type): string => type.replaceAll("[]", "s").replace(/\W/g, "_");
const erased = (type: string): Type => type.replace(/<.*/, "");
const isPrimitive = (type: Type): boolean => /^[a-z]+$/.test(type);
const isConstructor = (member: Method | Field): boolean => member.name === "<init>";

class SweepWriter {
  private readonly classes: Map<Type, Class>;
  /** For each type, Java that makes a value of it. None of them needs a value of the same type, so all come to an end. */
  private readonly recipes = new Map(Object.entries(BASIC_VALUES).map(([type, code]) => [type, [code]]));
  /** The text of the methods that make and show values, by their names. */
  readonly helpers = new Map<string, string>();

  constructor(
    tree: Tree,
    private readonly plan: SweepPlan,
  ) {
    this.classes = new Map(tree.units.flatMap(({ classes }) => classes).map((each) => [each.type, each]));
    while (this.learnRecipes());
  }

  get publicClasses(): Class[] {
    const isVisible = (each?: Class): boolean =>
      each?.access === "public" && (each.outer === undefined || isVisible(this.classes.get(each.outer)));
    return [...this.classes.values()].filter(isVisible);
  }

  private lineage(type: Type): Class[] {
    const found = this.classes.get(type);
    const above = found === undefined ? [] : [found.superclass, ...found.interfaces].map(erased);
    return found === undefined ? [] : [found, ...above.flatMap((each) => this.lineage(each))];
  }

  private canMake(type: Type): boolean {
    return this.recipes.has(type.replaceAll("[]", ""));
  }

  isCallable(owner: Class, member: Member): member is Method | Field {
    if (member.kind === "initializer" || member.access !== "public" || this.plan.skipped?.test(member.key))
      return false;
    if (member.kind === "field") return member.isStatic === true;
    const isInner = owner.outer !== undefined && !owner.isStatic;
    const hasTarget = isConstructor(member)
      ? !owner.isAbstract && !isInner
      : member.isStatic || this.canMake(owner.type);
    return hasTarget && member.parameters.every(({ type }) => this.canMake(type));
  }

  /** Adds the types that can be made from those known so far, and says whether there were any. */
  private learnRecipes(): boolean {
    const learned = new Map<Type, string[]>();
    for (const owner of this.publicClasses) {
      for (const member of owner.members) {
        if (!this.isCallable(owner, member) || !(member.isStatic || isConstructor(member))) continue;
        const args = member.kind === "field" ? [] : member.parameters.map(({ type }) => this.make(type));
        for (const { type } of this.lineage(this.resultOf(owner, member))) {
          if (!this.recipes.has(type)) learned.set(type, [...(learned.get(type) ?? []), this.use(owner, member, args)]);
        }
      }
    }
    for (const [type, recipes] of learned) this.recipes.set(type, recipes);
    return learned.size > 0;
  }

  private resultOf(owner: Class, member: Method | Field): Type {
    return member.kind === "field" ? member.type : isConstructor(member) ? owner.type : member.result;
  }

  private use(owner: Class, member: Method | Field, args: readonly string[]): string {
    const start = isConstructor(member)
      ? `new ${spelled(owner.type)}`
      : `${member.isStatic ? spelled(owner.type) : "self"}.${member.name}`;
    return member.kind === "field" ? start : `${start}(${args.join(", ")})`;
  }

  private helper(name: string, write: () => string): string {
    if (!this.helpers.has(name)) this.helpers.set(name, "").set(name, write());
    return `Sweep.${name}`;
  }

  private make(type: Type): string {
    if (type in BASIC_VALUES) return BASIC_VALUES[type];
    const name = `make_${word(type)}`;
    const body = (): string => {
      if (type.endsWith("[]")) {
        const fill = `for (int i = 0; i < array.length; i++) array[i] = ${this.make(type.slice(0, -2))};`;
        return `var array = new ${spelled(type).replace("[]", "[in.nextLength()]")}; ${fill} return array;`;
      }
      const recipes = this.recipes.get(type) ?? [];
      const choice = `switch (in.below(${recipes.length})) { ${recipes.map((code, i) => `case ${i}: return ${code};`).join(" ")} }`;
      return `for (int tries = 0; ; tries++) try { ${choice} } catch (RuntimeException e) { if (tries == 20) throw e; }`;
    };
    return `${this.helper(name, () => `static ${spelled(type)} ${name}(Inputs in) throws Exception { ${body()} }`)}(in)`;
  }

  /** What a caller can see of an object: its text if it has one of its own, or else its fields and getters. */
  private observations(type: Type): string[] {
    const members = this.lineage(type)
      .flatMap((each) => each.members)
      .filter((each) => each.kind !== "initializer")
      .filter(({ access, isStatic, key }) => access === "public" && !isStatic && !this.plan.skipped?.test(key));
    if (this.classes.get(type)?.kind === "enum" || members.some(({ name }) => name === "toString")) return ["it"];
    const seen = members.flatMap((each) => {
      if (each.kind === "field") return isPrimitive(each.type) ? [`it.${each.name}`] : [];
      const isGetter = each.parameters.length === 0 && each.result !== "void" && isPrimitive(each.result);
      return isGetter ? [`it.${each.name}()`] : [];
    });
    return [...new Set(seen)];
  }

  private show(type: Type, value: string): string {
    if (type.replaceAll("[]", "") in BASIC_VALUES) return `Out.text(${value})`;
    const name = `show_${word(type)}`;
    const body = (): string =>
      type.endsWith("[]")
        ? `String all = ""; for (var each : it) all += ${this.show(type.slice(0, -2), "each")} + ";"; return all;`
        : `return Out.joined(${this.observations(type).join(", ")});`;
    const head = `static String ${name}(${spelled(type)} it) throws Exception`;
    const isShown = this.publicTypes.has(type.replaceAll("[]", ""));
    if (!isShown) return `(${value} == null)`;
    return `${this.helper(name, () => `${head} { if (it == null) return "null"; ${body()} }`)}(${value})`;
  }

  private known?: Set<Type>;

  private get publicTypes(): Set<Type> {
    return (this.known ??= new Set(this.publicClasses.map(({ type }) => type)));
  }

  /** A block that prints one line for each call: the result, and then the receiver and the arguments as it left them. */
  calls(owner: Class, member: Method | Field): string {
    const parameters = member.kind === "field" ? [] : member.parameters.map(({ type }, i) => [`a${i}`, type]);
    const values = member.isStatic || isConstructor(member) ? parameters : [["self", owner.type], ...parameters];
    const call = this.use(
      owner,
      member,
      parameters.map(([name]) => name),
    );
    const result = this.resultOf(owner, member);
    const shown = [...(result === "void" ? [] : [["result", result]]), ...values];
    const label = JSON.stringify(member.key.slice(member.key.lastIndexOf("/", member.key.indexOf(".")) + 1));
    return `Inputs in = new Inputs(${label}.hashCode(), ${this.plan.small?.test(member.key) ?? false});
    for (int i = 0; i < ${values.length === 0 ? 1 : this.plan.calls}; i++) {
      try {
        ${values.map(([name, type]) => `${spelled(type)} ${name} = ${this.make(type)};`).join(" ")}
        ${result === "void" ? "" : "var result = "}${call};
        Out.show(${[label, ...shown.map(([name, type]) => this.show(type, name))].join(", ")});
      } catch (Exception e) {
        Out.show(${label}, e.getClass().getName(), e.getMessage());
      }
    }`;
  }
}

export function sweepOf(tree: Tree, plan: SweepPlan): Sweep {
  const writer = new SweepWriter(tree, plan);
  const hasBody = (member: Member): boolean => member.kind === "method" && member.access === "public" && !!member.body;
  const groups = writer.publicClasses.map((owner) => ({
    owner,
    members: owner.members.filter((member) => writer.isCallable(owner, member)),
  }));
  const classes = groups.map(({ owner, members }) => {
    const methods = members.map((member, i) => `  static void call${i}() {\n    ${writer.calls(owner, member)}\n  }`);
    const run = `  static void run() { ${members.map((_, i) => `call${i}();`).join(" ")} }`;
    return [`class Sweep_${word(owner.type)} {`, ...methods, run, "}"].join("\n");
  });
  const runs = groups.map(({ owner }) => `Sweep_${word(owner.type)}.run();`);
  const main = `public static void main(String[] args) { ${runs.join(" ")} }`;
  return {
    source: ["public class Sweep {", ...writer.helpers.values(), main, "}", ...classes, ""].join("\n"),
    called: groups.flatMap(({ members }) => members).filter(hasBody).length,
    total: groups.flatMap(({ owner }) => owner.members).filter(hasBody).length,
  };
}
