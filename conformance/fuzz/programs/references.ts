// Method references and lambdas whose parameters and results are widened, boxed, unboxed, spread or dropped.
import type { Dice } from "../Dice.js";
import { type Members, type Plan, runMethod, times, words } from "./words.js";

/** For each type, some values, and the types that a method may take it as. */
const TYPES: Readonly<Record<string, readonly [values: readonly string[], wider: readonly string[]]>> = {
  char: [["'a'"], ["int", "long", "Character", "Object"]],
  int: [
    ["16777217", "-3"],
    ["long", "float", "double", "Integer", "Number", "Object"],
  ],
  long: [["(1L << 53) + 1"], ["float", "double", "Long", "Object"]],
  float: [["0.1f"], ["double", "Object"]],
  Integer: [
    ["1000", "null"],
    ["int", "long", "double", "Number", "Object"],
  ],
  Long: [
    ["5L << 40", "null"],
    ["long", "double", "Comparable<Long>"],
  ],
  String: [
    ['"s"', "null"],
    ["CharSequence", "Object"],
  ],
};
const NAMES = Object.keys(TYPES);

function widened(dice: Dice, type: string): string {
  return dice.pick([type, ...TYPES[type][1]]);
}

function isPrimitive(type: string): boolean {
  return /^[a-z]/.test(type);
}

/** An interface, a class with the methods that it is made from, and the statements that use them. */
function trial(dice: Dice, index: number): { members: string[]; use: string } {
  const [face, host] = [`F${index}`, `H${index}`];
  const given = times(dice.below(3), () => dice.pick(NAMES));
  const returned = dice.pick(NAMES);
  const form = dice.pick(["static", "bound", "unbound", "new", "super", "lambda"]);
  const result = dice.chance(0.15) ? "void" : form === "new" ? "Object" : widened(dice, returned);
  const spreads = dice.chance(0.2);
  const rest = given.length === 0 ? "Object" : widened(dice, given[given.length - 1]).replace(/<.*/, "");
  const taken = given.map((type, i) => (spreads && i === given.length - 1 ? `${rest}...` : widened(dice, type)));
  const parameters = taken.map((type, i) => `${type} x${i}`).join(", ");
  const shown = taken.map((type, i) => `p(${type.endsWith("...") ? `Arrays.toString(x${i})` : `x${i}`});`).join(" ");
  const method = (name: string): string =>
    `${returned} f(${parameters}) { p("${name}"); ${shown} return ${dice.pick(TYPES[returned][0])}; }`;

  // A generic interface has erased types, which the lambda casts.
  const declared = [...(form === "unbound" ? [host] : []), ...given];
  const generic = [...declared, result].map((type, i) => (!isPrimitive(type) && dice.chance(0.5) ? `T${i}` : type));
  const variables = generic.flatMap((type, i) => (/^T\d/.test(type) ? [[type, [...declared, result][i]]] : []));
  const [formal, actual] = [0, 1].map((side) =>
    variables.length > 0 ? `<${variables.map((pair) => pair[side]).join(", ")}>` : "",
  );
  const head = `${generic.at(-1)} call(${declared.map((_, i) => `${generic[i]} x${i}`).join(", ")});`;
  const receiver = dice.pick([`new ${host}()`, `new ${host}.Sub()`, `new ${host}.Sub()`, `((${host}) null)`]);
  const names = given.map((_, i) => `y${i}`).join(", ");
  const made = {
    static: `${host}::f`,
    bound: `(n("receiver", 1) > 0 ? ${receiver} : null)::f`,
    unbound: `${host}::f`,
    new: `${host}.Made::new`,
    super: `new ${host}.Sub().up()`,
    lambda: `(${names}) -> ${receiver}.f(${names})`,
  }[form];
  // A wrong type and a null do not come together, since the order of a cast and an unboxing is the JVM's own affair.
  const valueOf = (type: string, isRaw: boolean): string => (isRaw ? TYPES[type][0][0] : dice.pick(TYPES[type][0]));
  const values = (isRaw: boolean): string =>
    declared
      .map((type, i) =>
        isRaw && generic[i] !== type && dice.chance(0.5) ? "2.5" : type === host ? receiver : valueOf(type, isRaw),
      )
      .join(", ");
  const call = (isRaw: boolean): string => {
    const text = `${isRaw ? `((${face}) g)` : "g"}.call(${values(isRaw)})`;
    return result === "void" ? `${text};` : `p(${text});`;
  };
  const modifier = form === "static" ? "static " : "";
  const members = [
    `interface ${face}${formal} { ${head} }`,
    words(
      `static class ${host} { ${modifier}${method("base")}`,
      form === "new" &&
        `static class Made { Made(${parameters}) { ${shown} } public String toString() { return "made"; } }`,
      `static class Sub extends ${host} { ${modifier}${method("sub")}`,
      form === "super" && `${face}${actual} up() { return super::f; }`,
      "} }",
    ),
  ];
  return {
    members,
    use: words(`${face}${actual} g = ${made}; p("made");`, call(false), variables.length > 0 && call(true)),
  };
}

const OF_THE_LIBRARY = [
  "p(((IntFunction<long[][]>) long[][]::new).apply(2).length);",
  "p(((Function<Integer, int[]>) int[]::new).apply(-1));",
  "p(((UnaryOperator<int[]>) int[]::clone).apply(new int[] {4})[0]);",
  'p(((Function<String, Integer>) String::length).andThen(Long::valueOf).apply("abc"));',
  "p(((DoubleUnaryOperator) Math::abs).compose(Math::rint).applyAsDouble(-2.5));",
  "p(((IntToDoubleFunction) Math::ulp).applyAsDouble(1));",
  "p(((BinaryOperator<Long>) Long::sum).apply(1L << 62, 1L << 62));",
  "p(((Supplier<String>) ((Object) 1e7)::toString).get());",
  'List<String> l = new ArrayList<>(); Consumer<String> c = l::add; c.andThen(c).accept("x"); p(l);',
  "p(((Predicate<Object>) Objects::isNull).negate().test(null));",
  'Object o = (Runnable & Cloneable) () -> p("ran"); p(o instanceof Cloneable); ((Runnable) o).run();',
  "Object o = (IntSupplier) () -> 1; p(o instanceof LongSupplier); p(((Supplier<?>) o).get());",
];

export function references({ dice }: Plan): Members {
  const trials = times(4, (index) => trial(dice, index));
  return {
    near: [
      ...trials.flatMap(({ members }) => members),
      runMethod([...trials.map(({ use }) => use), dice.pick(OF_THE_LIBRARY)]),
    ],
  };
}
