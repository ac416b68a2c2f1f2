// Statements put together with no regard to types. Javac refuses most of them, and the rest must run as it has them.
import { ARITHMETIC, BITWISE, COMPARISONS, SHIFTS } from "./Expressions.js";
import { ALL_TYPES, assignment, binary, call, cast, conditional, postfixed, prefixed, type Source } from "./java.js";
import type { Makers } from "./statements.js";

const COMPOUNDING = [...ARITHMETIC, ...BITWISE, ...SHIFTS];
/** Java allows `==` on strings, and the transpiler refuses it. */
const COMPARABLE = ALL_TYPES.filter((type) => type !== "String" && type !== "Object");
const METHODS = [
  "Math.abs",
  "Math.toIntExact",
  "Float.isNaN",
  "Integer.bitCount",
  "Long.valueOf",
  "notebyte",
  "noteLong",
];
const DOUBTFUL_LITERALS =
  String.raw`2147483648 -2147483648 -(2147483648) -2147483649 0x100000000 0xffffffff 040000000000
  037777777777 9223372036854775808L -9223372036854775808L 0x1_0000_0000_0000_0000L 3.4028235e38f 3.4028236e38f 1e-46f
  7.1e-46f 0e-99f 1.8e308 2e-324 2.5e-324 0x1p128f 0x1p-150f 0x1.1p-150f 0x1p1024 09 09.0 1_ 0x_1 0_7 1__0 '\400'`.split(
    /\s+/,
  );

export function blindStatement({ dice, variables, expressions }: Makers): string {
  const type = (): string => dice.pick(ALL_TYPES);
  const value = (types: readonly string[] = ALL_TYPES): Source => expressions.exactly(dice.pick(types), dice.below(2));
  const target = (): Source => (dice.chance(0.9) ? expressions.place(type(), 0) : variables.constant("int"));
  const shown = ({ text }: Source): string => `show(${text});`;
  const declared = (name: string, { text }: Source): string => `${name} x = ${text}; show(x);`;
  const narrow = ["byte", "short", "char", "Byte", "Short", "Character"];
  const label = (): string => expressions.exactly(dice.pick(["byte", "short", "char", "int", "long"]), 0).text;
  return dice.choose(
    [4, () => declared(type(), value())],
    [3, () => declared(dice.pick(narrow), expressions.operand("int", 1))],
    [2, () => declared(type(), conditional(value(["boolean", "Boolean", "boolean", "int"]), value(), value()))],
    [4, () => shown(binary(value(), dice.pick([...COMPOUNDING, "&&", "||"]), value()))],
    [2, () => shown(binary(value(COMPARABLE), dice.pick(COMPARISONS), value([...COMPARABLE, "Object"])))],
    [1, () => shown(prefixed(dice.pick(["+", "-", "~", "!"]), value()))],
    [4, () => shown(cast(type(), value()))],
    [4, () => shown(assignment(target(), `${dice.pick(["", ...COMPOUNDING])}=`, value()))],
    [1, () => shown(postfixed(dice.chance(0.7) ? target() : value(), "++"))],
    [2, () => shown(call(dice.pick(METHODS), value()))],
    [1, () => `show(${variables.array("long")}[${value().text}]);`],
    [1, () => `${type()}[] x = {${value().text}}; show(x[0]);`],
    [1, () => `show(switch (${value(["int"]).text}) { case 0 -> ${value().text}; default -> ${value().text}; });`],
    [1, () => `if (${value().text}) show(1);`],
    [1, () => `for (${type()} x : ${variables.array(type())}) show(x);`],
    [2, () => `switch (${value().text}) { case ${label()}: show(1); case ${label()}: show(2); }`],
    [1, () => `show(${dice.pick(DOUBTFUL_LITERALS)});`],
  );
}
