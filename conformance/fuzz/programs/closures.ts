// Lambdas and inner, local and anonymous classes, nested in each other, that use what is around them. Every
// expression is a `long`.
import type { Dice } from "../Dice.js";
import { type Members, type Plan, runMethod, times, words } from "./words.js";

/** What code may name. */
interface Around {
  readonly values: readonly string[];
  readonly places: readonly string[];
  /** Each takes a `long` in parentheses, and gives one. */
  readonly functions: readonly string[];
  /** Classes with a constructor and a method `get` that take a `long`. */
  readonly classes: readonly string[];
}

const NOTHING: Around = { values: [], places: [], functions: [], classes: [] };

function plus(around: Around, { values = [], places = [], functions = [], classes = [] }: Partial<Around>): Around {
  return {
    values: [...around.values, ...values],
    places: [...around.places, ...places],
    functions: [...around.functions, ...functions],
    classes: [...around.classes, ...classes],
  };
}

class Writer {
  private count = 0;

  constructor(private readonly dice: Dice) {}

  private fresh(stem: string): string {
    return stem + this.count++;
  }

  /** One of the later ones, more often than not. */
  private recent(items: readonly string[]): string {
    return items[Math.max(this.dice.below(items.length), this.dice.below(items.length))];
  }

  value(around: Around, depth: number): string {
    const { dice } = this;
    const { values, places, functions, classes } = around;
    const inner = (): string => this.value(around, depth - 1);
    const deep = (weight: number, needs?: readonly string[]): number => (depth > 0 && needs?.length !== 0 ? weight : 0);
    return dice.choose(
      [1, () => `${1 + dice.below(9)}L`],
      [values.length > 0 ? 4 : 0, () => `(long) ${this.recent(values)}`],
      [places.length > 0 ? 2 : 0, () => `(long) ${this.recent(places)}${dice.pick(["", "++"])}`],
      [deep(5), () => `(${inner()} * 31 + ${inner()})`],
      [deep(2, places), () => `(long) (${this.recent(places)} += ${inner()})`],
      [deep(3, functions), () => `${this.recent(functions)}(${inner()})`],
      [deep(6, classes), () => `new ${this.recent(classes)}(${inner()}).get(${inner()})`],
      [deep(2, classes), () => `((LongUnaryOperator) new ${this.recent(classes)}(${inner()})::get).applyAsLong(2)`],
      [deep(2, classes), () => this.constructorReference(this.recent(classes))],
      [deep(4), () => `((LongUnaryOperator) ${this.lambda(around, depth - 1)}).applyAsLong(${inner()})`],
      [
        deep(4),
        () => `new ${this.recent(["Base", ...classes])}(${inner()}) { ${this.members(around, depth - 1)} }.get(3)`,
      ],
      [
        deep(1),
        () =>
          `switch ((int) ${inner()} & 1) { case 0 -> ${inner()}; default -> { ${this.block(around, depth - 1, "yield")} } }`,
      ],
    );
  }

  private constructorReference(name: string): string {
    return `((LongFunction<${name}>) ${name}::new).apply(4).get(5)`;
  }

  private lambda(around: Around, depth: number): string {
    const x = this.fresh("y");
    const inside = plus(around, { values: [x] });
    return `${x} -> ${this.dice.chance(0.5) ? this.value(inside, depth) : `{ ${this.block(inside, depth, "return")} }`}`;
  }

  /** The body of a class below `Base`, whose constructor may call `early` before any field has its value. */
  private members(around: Around, depth: number, name?: string): string {
    const { dice } = this;
    const [field, method, x] = [this.fresh("f"), this.fresh("m"), this.fresh("y")];
    const withField = plus(around, {
      places: [field, "shared", ...(name ? [`${name}.this.${field}`, `${name}.this.shared`] : [])],
    });
    const member = name !== undefined && depth > 0 && dice.chance(0.4) ? this.fresh("M") : undefined;
    const whole = plus(withField, { values: [x], functions: [method], classes: member ? [member] : [] });
    return words(
      `${dice.pick(["long", "private long", "int"])} ${field} = (int) ${this.value(around, Math.min(depth, 1))};`,
      `private long ${method}(long ${x}) { return ${x} + ${this.value(withField, 0)}; }`,
      dice.chance(0.3) && `void early() { p(${this.value(withField, 0)}); }`,
      dice.chance(0.2) && `{ p(${this.value(withField, depth)}); }`,
      member && this.namedClass(member, plus(withField, { functions: [method, `${name}.super.base`] }), depth - 1),
      `public long get(long ${x}) { ${dice.chance(0.3) ? `p(super.get(${x}));` : ""} ${this.block(whole, depth, "return")} }`,
    );
  }

  namedClass(name: string, around: Around, depth: number): string {
    const { dice } = this;
    const x = this.fresh("y");
    // Before `super(...)`, only what has no qualified `this` of this class is in reach, and `shared` would be its own.
    const early = plus({ ...around, places: around.places.filter((place) => place !== "shared") }, { values: [x] });
    const call = dice.chance(0.3) ? `this(${x}, ${this.value(early, 1)});` : `super(${this.value(early, 1)});`;
    return words(
      `class ${name} extends ${this.recent(["Base", ...around.classes])} {`,
      `${name}(long ${x}) { ${dice.chance(0.15) ? `p(${this.value(early, 0)});` : ""} ${call} }`,
      call.startsWith("this") && `${name}(long ${x}, long ${x}b) { super(${x} ^ ${x}b); p(${this.value(early, 0)}); }`,
      this.members(around, depth, name),
      "}",
    );
  }

  /** Lambdas that are made in a loop, and run after it. */
  private loop(around: Around, depth: number): string {
    const [list, i, copy, each] = ["list", "i", "v", "g"].map((stem) => this.fresh(stem));
    const head = this.dice.pick([
      `for (int ${i} = 0; ${i} < 2; ${i}++) { long ${copy} = ${i};`,
      `for (long ${copy} : new int[] {5, 6}) {`,
      `int ${i} = 0; while (${i}++ < 2) if ((Object) ${i} instanceof Integer ${copy}) {`,
      `for (int ${i} = 0; ${i} < 2; ${i}++) switch (${i}) { case 9: long ${copy}; default: ${copy} = ${i};`,
    ]);
    const made = this.lambda(plus(around, { values: [copy, copy, copy] }), depth);
    return `List<LongUnaryOperator> ${list} = new ArrayList<>(); ${head} ${list}.add(${made}); } for (var ${each} : ${list}) p(${each}.applyAsLong(1));`;
  }

  /** Statements that end in a `return` or a `yield`. */
  block(outer: Around, depth: number, exit: string): string {
    const { dice } = this;
    let around = outer;
    const declare = (text: string, more: Partial<Around>): string => ((around = plus(around, more)), text);
    const statement = (): string => {
      const name = this.fresh("v");
      const value = (): string => this.value(around, depth - 1);
      return dice.choose(
        [
          3,
          () =>
            declare(`${dice.pick(["long", "final long", "var", "Long"])} ${name} = ${value()};`, { values: [name] }),
        ],
        [1, () => declare(`final int ${name} = 7;`, { values: [name] })],
        [1, () => declare(`long[] ${name} = {${value()}};`, { places: [`${name}[0]`] })],
        [1, () => `p(${value()});`],
        [depth > 0 ? 4 : 0, () => declare(this.namedClass(`L${name}`, around, depth - 1), { classes: [`L${name}`] })],
        [depth > 0 ? 1 : 0, () => this.loop(around, depth - 1)],
        [
          depth > 0 ? 1 : 0,
          () =>
            declare(`LongUnaryOperator ${name} = ${this.lambda(around, depth - 1)};`, {
              functions: [`${name}.applyAsLong`],
            }),
        ],
      );
    };
    const statements = times(dice.below(depth + 2), statement);
    const end = `${exit} ${this.value(around, depth)} + 0;`;
    return words(statements, dice.chance(0.15) ? `try { ${end} } finally { p(${this.value(around, 0)}); }` : end);
  }
}

const BASE = words(
  "static long total; static class Base { long shared; Base(long x) { shared = x; early(); } void early() { }",
  "long base(long x) { return shared - x; } public long get(long x) { return shared + x; } }",
);

export function closures({ dice }: Plan): Members {
  const writer = new Writer(dice);
  const top = plus(NOTHING, { places: ["total"] });
  const isStatic = dice.chance(0.5);
  const around = plus(top, { classes: ["Top"] });
  const member = writer.namedClass("Top", isStatic ? top : plus(top, { places: ["own"] }), 1 + dice.below(2));
  const start = `long start(long a) { ${writer.block(plus(around, { values: ["a"], places: ["own"] }), 1 + dice.below(2), "return")} }`;
  const outer = `static class Outer { long own = 11; ${isStatic ? "static " : ""}${member} ${start} }`;
  const made = isStatic
    ? "new Outer.Top(1)"
    : dice.pick(["new Outer().new Top(1)", "new Outer().new Top(1) { }", '((Outer) null).new Top(n("argument", 1))']);
  return { near: [BASE, outer, runMethod(["p(new Outer().start(2));", `p(${made}.get(3));`, "p(total);"])] };
}
