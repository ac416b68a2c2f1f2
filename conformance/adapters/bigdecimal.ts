// bigdecimal.js. Its objects pass through the replay as they are: the adapter supplies the members that build them
// from text and read them back, and every other member takes and returns them.
import { Big, type BigDecimal, MathContext, RoundingMode } from "bigdecimal.js";

const OWNER = "java/math/BigDecimal";
const D = `L${OWNER};`;
const CONTEXT = "Ljava/math/MathContext;";
const MODE = "Ljava/math/RoundingMode;";
const STRING = "Ljava/lang/String;";

/** The package throws `RangeError` and `Error` for everything, so the adapter names the class that Java would throw. */
function throwing<Inputs extends unknown[]>(
  className: string,
  call: (...inputs: Inputs) => unknown,
): (...inputs: Inputs) => unknown {
  return (...inputs) => {
    try {
      return call(...inputs);
    } catch (error) {
      throw Object.assign(error as Error, { name: inputs.includes(null) ? "NullPointerException" : className });
    }
  };
}

function methods(descriptors: string[], ...names: (keyof BigDecimal)[]): [string, unknown][] {
  return descriptors.flatMap((descriptor) =>
    names.map((name): [string, unknown] => [
      `${OWNER}.${name}${descriptor}`,
      throwing("ArithmeticException", (receiver: BigDecimal, ...rest) => Reflect.apply(receiver[name], receiver, rest)),
    ]),
  );
}

export default {
  [`${OWNER}.<init>(${STRING})V`]: throwing("NumberFormatException", (text: string) => Big(text)),
  [`java/math/MathContext.<init>(I${MODE})V`]: throwing(
    "IllegalArgumentException",
    (precision: number, mode: RoundingMode) => new MathContext(precision, mode),
  ),
  [`java/math/RoundingMode.valueOf(${STRING})${MODE}`]: (name: keyof typeof RoundingMode): RoundingMode => {
    if (Object.hasOwn(RoundingMode, name)) return RoundingMode[name];
    throw Object.assign(new Error(), { name: name === null ? "NullPointerException" : "IllegalArgumentException" });
  },
  [`java/math/RoundingMode.name()${STRING}`]: (mode: RoundingMode): string => RoundingMode[mode],
  [`${OWNER}.divide(${D}${CONTEXT})${D}`]: throwing(
    "ArithmeticException",
    (a: BigDecimal, b: BigDecimal, context: MathContext) => a.divideWithMathContext(b, context),
  ),
  [`${OWNER}.doubleValue()D`]: (value: BigDecimal): number => value.numberValue(),
  ...Object.fromEntries([
    ...methods(
      [`(${D})${D}`, `(${D}${CONTEXT})${D}`],
      "add",
      "subtract",
      "multiply",
      "remainder",
      "divideToIntegralValue",
    ),
    ...methods([`(${D})${D}`, `(${D}I${MODE})${D}`], "divide"),
    ...methods([`(${D})${D}`], "min", "max"),
    ...methods([`()${D}`, `(${CONTEXT})${D}`], "abs", "negate", "plus"),
    ...methods([`()${D}`], "ulp", "stripTrailingZeros"),
    ...methods([`(${CONTEXT})${D}`], "round", "sqrt"),
    ...methods([`(I)${D}`], "movePointLeft", "movePointRight", "scaleByPowerOfTen", "pow", "setScale"),
    ...methods([`(I${CONTEXT})${D}`], "pow"),
    ...methods([`(I${MODE})${D}`], "setScale"),
    ...methods([`(${D})I`], "compareTo"),
    ...methods(["()I"], "signum", "scale", "precision"),
    ...methods([`()${STRING}`], "toString", "toEngineeringString", "toPlainString"),
  ]),
};
