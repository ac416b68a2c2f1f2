// Classes and interfaces in two packages, with overloads, overriding, hiding, defaults, bridges and covariant results.
import { type Declaration, Family, type Kin, RESULTS, type Signature } from "./Family.js";
import { clause, type Members, type Plan, runMethod, times, words } from "./words.js";

const ARGUMENTS: Readonly<Record<string, readonly string[]>> = {
  "": [""],
  int: ["7", "'c'", "(short) 3"],
  long: ["1L << 40", "7"],
  double: ["0.5", "2f", "9L"],
  Object: ["(Object) 1", '"o"', "true", "2.5"],
  String: ['"s"', "(String) null"],
  Integer: ["(Integer) 4"],
  Long: ["(Long) 5L"],
  "int...": ["1, 2", "new int[0]", ""],
  "Object...": ['1, "v"', "new Object[] {1}"],
};
const FIELDS = [
  ["int", "3"],
  ["long", "1L << 33"],
  ["double", "1.5"],
  ["String", '"f"'],
];

class Writer {
  constructor(
    private readonly plan: Plan,
    private readonly family: Family,
  ) {}

  /** A class's name from anywhere, with its argument if it is generic. */
  private typeOf(kin: Kin, argument: string = this.family.binding): string {
    const holder = kin.isFar ? "far.Far" : "near.Cases";
    return `${holder}.${this.plan.name}.${kin.name}${kin.isGeneric && argument ? `<${argument}>` : ""}`;
  }

  private argumentsFor({ parameter }: Signature, user?: Kin): string {
    if (parameter === "T" && user?.isGeneric) return "null";
    return this.plan.dice.pick(ARGUMENTS[parameter === "T" ? this.family.binding : parameter]);
  }

  /** A call on `this` of a method whose name comes later in the alphabet, so that no call recurs. */
  private innerCall(kin: Kin, after: string, isStatic: boolean): string {
    const { dice } = this.plan;
    const callable = this.family
      .inherited(kin)
      .filter(({ signature }) => signature.name > after && (signature.isStatic || !isStatic));
    if (callable.length === 0 || dice.chance(0.4)) return "";
    const { signature } = dice.pick(callable);
    return `p(${signature.name}(${this.argumentsFor(signature, kin)}));`;
  }

  private superCall(kin: Kin, { signature }: Declaration): string {
    const targets = this.family.superTargets(kin, signature);
    if (targets.length === 0 || signature.isStatic || this.plan.dice.chance(0.4)) return "";
    const target = this.plan.dice.pick(targets);
    return `p(${target.isInterface ? `${this.typeOf(target, "")}.` : ""}super.${signature.name}(${signature.parameter && "x"}));`;
  }

  private method(kin: Kin, declaration: Declaration): string {
    const { signature, access, isAbstract, level } = declaration;
    const own = kin.isGeneric ? "T" : this.family.binding;
    const parameter = signature.parameter === "T" ? own : signature.parameter;
    const result =
      signature.result === "reference" ? RESULTS[level] : signature.result === "T" ? own : signature.result;
    const modifier = isAbstract ? "abstract" : signature.isStatic ? "static" : kin.isInterface && "default";
    const head = words(access, modifier, result, `${signature.name}(${parameter && `${parameter} x`})`);
    if (isAbstract) return `${head};`;
    const shown = parameter === "" ? "" : parameter.endsWith("...") ? " + x.length" : " + x";
    const value = { reference: `"${kin.name}"`, long: `${kin.index + 1}L << 32 | 5`, T: "x" }[signature.result];
    return words(
      `${head} { p("${kin.name}.${signature.name}(${signature.parameter})"${shown});`,
      kin.hasField && !signature.isStatic && "p(f);",
      this.superCall(kin, declaration),
      this.innerCall(kin, signature.name, signature.isStatic),
      `return ${value}; }`,
    );
  }

  private construction(kin: Kin): string[] {
    const { dice } = this.plan;
    const [type, value] = dice.pick(FIELDS);
    const up = (): string => (kin.parent ? dice.pick(["", "super();", `super(n("${kin.name} up", 2));`]) : "");
    const body = (name: string): string =>
      words(`p("${kin.name}(${name})");`, dice.chance(0.5) && this.innerCall(kin, "", false));
    const parts = [
      kin.hasField
        ? `public ${type} f${dice.chance(0.8) ? ` = n("${kin.name}.f", 1) > 0 ? ${value} : ${value}` : ""};`
        : "",
      dice.chance(0.3) ? `{ ${body("block")} }` : "",
      `public ${kin.name}() { ${dice.chance(0.3) ? "this(1L);" : up()} ${body("")} }`,
      `public ${kin.name}(long x) { ${up()} ${body("long")} }`,
      dice.chance(0.3)
        ? `${dice.pick(["", "protected", "private"])} ${kin.name}(int x) { ${up()} ${body("int")} }`
        : "",
    ];
    return dice.sample(parts, parts.length).filter(Boolean);
  }

  declaration(kin: Kin): string {
    const above = (others: readonly Kin[]): string[] =>
      others.map((other) => this.typeOf(other, kin.isGeneric ? "T" : undefined));
    const parent = kin.parent ? above([kin.parent]) : this.plan.isPlain ? ["RuntimeException"] : [];
    return words(
      kin.isInterface ? "public interface" : `public static ${kin.isAbstract ? "abstract " : ""}class`,
      kin.name + (kin.isGeneric ? `<T${kin.isBounded ? " extends Comparable<T>" : ""}>` : ""),
      clause("extends", kin.isInterface ? above(kin.interfaces) : parent),
      !kin.isInterface && clause("implements", above(kin.interfaces)),
      "{",
      !kin.isInterface && this.construction(kin),
      kin.methods.map((each) => this.method(kin, each)),
      "}",
    );
  }

  /** Uses an object through one of its types, from one of the packages. */
  use(isFar: boolean): string {
    const { dice, isPlain } = this.plan;
    const { family } = this;
    const actual = dice.pick(family.all.filter(({ isInterface, isAbstract }) => !isInterface && !isAbstract));
    const seen = dice.pick(family.ancestors(actual));
    const callable = family
      .inherited(seen)
      .filter(({ access, owner }) => access === "public" || (access !== "private" && owner.isFar === isFar));
    const call = (): string => {
      const { signature } = dice.pick(callable);
      if (signature.parameter === "T" && seen.isGeneric && dice.chance(0.3))
        return `p(((${this.typeOf(seen, "")}) o).${signature.name}(${dice.pick(["1", '"r"', "2L"])}));`;
      return `p(o.${signature.name}(${this.argumentsFor(signature)}));`;
    };
    const other = this.typeOf(dice.pick(family.all), "");
    return words(
      `${this.typeOf(seen)} o = new ${this.typeOf(actual)}(${dice.pick(["", "", "8"])});`,
      callable.length > 0 && times(3, call),
      family.ancestors(seen).some(({ hasField }) => hasField) && "p(o.f);",
      dice.chance(0.4) && `p((Object) o instanceof ${other}); p((${other}) (Object) o == null);`,
      !isPlain && dice.chance(0.1) && `Object[] all = new ${other}[1]; all[0] = o;`,
    );
  }
}

export function hierarchy(plan: Plan): Members {
  const family = new Family(plan);
  const writer = new Writer(plan, family);
  const side = (isFar: boolean): string[] => [
    ...family.all.filter((kin) => kin.isFar === isFar).map((kin) => writer.declaration(kin)),
    runMethod([...times(isFar ? 2 : 3, () => writer.use(isFar)), ...(isFar ? [] : [`far.Far.${plan.name}.run();`])]),
  ];
  return { near: side(false), far: side(true) };
}
