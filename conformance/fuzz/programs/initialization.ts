// Classes, interfaces and enums whose static initializers use each other, in cycles too, and sometimes fail.
import { clause, type Members, type Plan, runMethod, times, words } from "./words.js";

interface Holder {
  readonly name: string;
  readonly kind: "class" | "interface" | "enum";
  readonly parent?: Holder;
  readonly interfaces: readonly Holder[];
}

function holders({ dice, isPlain }: Plan): Holder[] {
  const all: Holder[] = [];
  times(3 + dice.below(4), (index) => {
    const kind = isPlain ? "class" : dice.pick(["class", "class", "class", "interface", "interface", "enum"] as const);
    const classes = all.filter((each) => each.kind === "class");
    const parent = kind === "class" && classes.length > 0 && dice.chance(0.6) ? dice.pick(classes) : undefined;
    const interfaces = all.filter((each) => each.kind === "interface" && dice.chance(0.5));
    all.push({ name: `${kind[0].toUpperCase()}${index}`, kind, parent, interfaces });
  });
  return all;
}

function ancestors(holder: Holder): Holder[] {
  return [holder, ...[...(holder.parent ? [holder.parent] : []), ...holder.interfaces].flatMap(ancestors)];
}

/** A numeric expression that uses a class in one of the ways that initialize it, or in one that does not. */
function use(plan: Plan, all: readonly Holder[], depth = 1): string {
  const { dice, isPlain } = plan;
  const holder = dice.pick(all);
  const { name, kind } = holder;
  const owner = dice.pick(ancestors(holder));
  const operand = (): string => (depth > 0 && dice.chance(0.5) ? use(plan, all, depth - 1) : 'n("operand", 2)');
  const field = `${name}.${dice.pick(["a", "b"])}${owner.name}`;
  const when = (isPossible: boolean, weight = 2): number => (isPossible ? weight : 0);
  return dice.choose(
    [5, () => field],
    [1, () => `${name}.c${owner.name}`],
    [2, () => `${name}.f(${operand()})`],
    [when(owner.kind === "class", 3), () => `(${field} ${dice.pick(["=", "+=", "*="])} (int) ${operand()})`],
    [when(owner.kind === "class", 1), () => `${field}++`],
    [when(kind === "class"), () => `new ${name}(${operand()}).own`],
    [when(owner.kind === "class", 1), () => `${name}.only${owner.name}()`],
    [1, () => `((${name}) null).a${owner.name}`],
    [1, () => `${name}.table${owner.name}[0]++`],
    [1, () => `new ${name}[1].length`],
    [1, () => `((Object) "" instanceof ${name} ? 1 : 0)`],
    [
      when(kind === "enum"),
      () => dice.pick([`${name}.Y.ordinal()`, `${name}.values().length`, `${name}.valueOf("X").ordinal()`]),
    ],
    [when(kind === "enum", 1), () => `switch (${name}.X) { case X -> 1; default -> 2; }`],
    [when(!isPlain, 1), () => `${name}.class.getName().length()`],
    [when(!isPlain, 1), () => `((LongUnaryOperator) ${name}::f).applyAsLong(${operand()})`],
    [when(!isPlain && kind !== "enum", 1), () => `(new ${name}(${kind === "class" ? "1" : ""}) { } == null ? 1 : 0)`],
  );
}

function declaration(plan: Plan, all: readonly Holder[], { name, kind, parent, interfaces }: Holder): string {
  const { dice, isPlain } = plan;
  const value = (place: string): string =>
    dice.choose(
      [12, () => `n("${place}", ${1 + dice.below(9)}) + (int) ${use(plan, all)}`],
      [6, () => `n("${place}", ${1 + dice.below(9)})`],
      [5, () => `${1 + dice.below(9)}`],
      [1, () => `fail("${place}")`],
    );
  const error = `if (n("${name} fails", 1) > 0) throw new AssertionError();`;
  const statics = [
    `static int a${name} = ${value(`${name}.a`)};`,
    `static long b${name} = ${value(`${name}.b`)};`,
    `static final int c${name} = ${dice.chance(0.7) ? "4" : value(`${name}.c`)};`,
    `static final int[] table${name} = {${dice.chance(0.7) ? "6" : value(`${name}.table`)}};`,
    kind !== "interface" && dice.chance(0.5) && `static { p(${use(plan, all)}); ${dice.chance(0.06) ? error : ""} }`,
  ];
  const names = interfaces.map((each) => each.name);
  return words(
    `static ${kind} ${name}`,
    clause(
      "extends",
      kind === "interface" ? names : parent ? [parent.name] : kind === "class" && isPlain ? ["Error"] : [],
    ),
    kind !== "interface" && clause("implements", names),
    "{",
    kind === "enum" &&
      `X(${value(`${name}.X`)}), Y(1) ${dice.chance(0.5) ? '{ { p("body"); } }' : ""}; ${name}(int x) { p(x); }`,
    ...dice.sample(statics, statics.length),
    `static long f(long x) { p("${name}.f"); return x${dice.chance(0.5) ? ` + b${name}` : ""}; }`,
    kind === "class" && `static int only${name}() { return 1; } long own = a${name};`,
    kind === "class" && `${name}(long x) { ${parent ? "super(x);" : ""} p("new ${name}"); }`,
    kind === "interface" && dice.chance(0.5) && `default void d${name}() { }`,
    "}",
  );
}

export function initialization(plan: Plan): Members {
  const all = holders(plan);
  const uses = times(5, () => `p(${use(plan, all)});`);
  const final = all.map(({ name }) => `p(${name}.a${name} + " " + ${name}.b${name});`);
  return { near: [...all.map((holder) => declaration(plan, all, holder)), runMethod([...uses, ...final])] };
}
