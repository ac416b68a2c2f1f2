// What a quick port writes: each Java member as the nearest thing that JavaScript has built in.

const SAME_NAME = [
  ...["sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh"],
  ...["exp", "expm1", "log", "log10", "log1p", "sqrt", "cbrt", "floor", "ceil", "abs"],
] as const;

function math(owner: string): Record<string, unknown> {
  return {
    ...Object.fromEntries(SAME_NAME.map((name) => [`${owner}.${name}(D)D`, Math[name]])),
    [`${owner}.atan2(DD)D`]: Math.atan2,
    [`${owner}.pow(DD)D`]: Math.pow,
    [`${owner}.hypot(DD)D`]: Math.hypot,
    [`${owner}.max(DD)D`]: Math.max,
    [`${owner}.min(DD)D`]: Math.min,
    [`${owner}.signum(D)D`]: Math.sign,
    [`${owner}.rint(D)D`]: Math.round,
    [`${owner}.round(F)I`]: (x: number): number => Math.round(x) | 0,
    [`${owner}.fma(DDD)D`]: (a: number, b: number, c: number): number => a * b + c,
    [`${owner}.toRadians(D)D`]: (degrees: number): number => (degrees * Math.PI) / 180,
  };
}

export default {
  ...math("java/lang/StrictMath"),
  ...math("java/lang/Math"),
  "java/lang/Double.toString(D)Ljava/lang/String;": String,
  "java/lang/Double.parseDouble(Ljava/lang/String;)D": Number,
  "java/lang/Float.toString(F)Ljava/lang/String;": String,
  "java/lang/Float.parseFloat(Ljava/lang/String;)F": (text: string): number => Math.fround(Number(text)),
  "java/lang/Integer.parseInt(Ljava/lang/String;)I": (text: string): number => parseInt(text, 10),
  "java/lang/Integer.toHexString(I)Ljava/lang/String;": (value: number): string => (value >>> 0).toString(16),
  "operators/int.add(II)I": (a: number, b: number): number => (a + b) | 0,
  "operators/int.multiply(II)I": (a: number, b: number): number => (a * b) | 0,
  "operators/int.divide(II)I": (a: number, b: number): number => (a / b) | 0,
  "operators/int.remainder(II)I": (a: number, b: number): number => a % b,
  "operators/double.toInt(D)I": (x: number): number => x | 0,
  "operators/long.toFloat(J)F": (x: bigint): number => Math.fround(Number(x)),
};
