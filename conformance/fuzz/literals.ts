// Constants in all of Java's spellings, most of them at the edges where conversions and operators go wrong.
import type { Dice } from "./Dice.js";
import { BOXES, cast, prefixed, primary, type Source } from "./java.js";

const CHARACTERS = String.raw`'a' '0' ' ' '\0' '\n' '\\' '\'' '"' '\177' '\377' '\s' '\u0100' '\u8000' '\ud800' '\uffff'`;
const STRINGS = ['""', '"s"', '"1"', '"-"', String.raw`"\"\\"`, '"${x}`"', String.raw`"\u2028\1"`];
const REALS = `0.0 1. 2e0 .5 1.5 2.5 0.1 1e-3 1e7 127.9 128.0 255.5 32768.0 65535.9 16777217.0 2147483647.0 2147483648.0
  4294967296.0 9007199254740993.0 9.223372036854775807e18 1e19 3.4028235e38 1.4e-45 0x1p-126 0x.8p0 0x1.000001p0
  1.000_000_178_813_934_3`.split(/\s+/);
const DOUBLES_ONLY = ["1e300", "2e23", "1e-310", "0x1.ffffffp127", "0x1p-150", "0x1.fffffffffffffP+1023"];
const REAL_FIELDS = ["NaN", "POSITIVE_INFINITY", "NEGATIVE_INFINITY", "MIN_VALUE", "MIN_NORMAL", "MAX_VALUE"];
const POWERS = [5, 6, 7, 8, 15, 16, 24, 31, 32, 33, 53, 63];

function integerValue(dice: Dice, bits: number): bigint {
  const size = dice.choose(
    [4, () => dice.bits(3)],
    [1, () => dice.bits(7)],
    [3, () => (1n << BigInt(dice.pick(POWERS.filter((power) => power < bits)))) + BigInt(dice.below(3) - 1)],
    [1, () => dice.bits(1 + dice.below(bits))],
    [3, () => dice.bits(bits)],
  );
  return BigInt.asIntN(bits, dice.chance(0.3) ? -size : size);
}

function signed(isNegative: boolean, digits: string): Source {
  return isNegative ? prefixed("-", primary(digits)) : primary(digits);
}

/** An `int` or `long` literal whose value fits in `bits`. */
export function integer(dice: Dice, bits: number): Source {
  const value = integerValue(dice, bits);
  const suffix = bits === 64 ? dice.pick(["L", "L", "l"]) : "";
  if (dice.chance(0.7)) return signed(value < 0n, `${value < 0n ? -value : value}${suffix}`);
  const [prefix, radix] = dice.pick([["0x", 16] as const, ["0X", 16] as const, ["0", 8] as const, ["0b", 2] as const]);
  const digits = BigInt.asUintN(Math.max(bits, 32), value).toString(radix);
  return primary(`${prefix}${dice.chance(0.3) ? digits.replace(/\B(?=(.{4})+$)/g, "_") : digits}${suffix}`);
}

function real(dice: Dice, type: string): Source {
  if (dice.chance(0.15)) return primary(`${BOXES[type]}.${dice.pick(REAL_FIELDS)}`);
  const digits = dice.choose(
    [4, () => dice.pick(REALS)],
    [type === "double" ? 1 : 0, () => dice.pick(DOUBLES_ONLY)],
    [3, () => `${dice.below(1000)}.${dice.bits(1 + dice.below(60))}`],
    [1, () => `${1 + dice.below(9)}.${dice.bits(20)}E${dice.below(60) - 30}`],
    [1, () => `0x1.${dice.bits(4 + dice.below(60)).toString(16)}p${dice.below(140) - 70}`],
  );
  return signed(dice.chance(0.3), digits + dice.pick(type === "float" ? ["f", "F"] : ["", "", "d", "D"]));
}

/** A constant expression of a primitive type or `String`. */
export function literal(dice: Dice, type: string): Source {
  if (type === "boolean") return primary(dice.pick(["true", "false"]));
  if (type === "String") return primary(dice.pick(STRINGS));
  if (type === "float" || type === "double") return real(dice, type);
  if (dice.chance(0.1)) return primary(`${BOXES[type]}.${dice.pick(["MIN_VALUE", "MAX_VALUE"])}`);
  if (type === "char") return primary(dice.pick(CHARACTERS.match(/'.+?'(?= |$)/g) as string[]));
  if (type === "int" || type === "long") return integer(dice, type === "int" ? 32 : 64);
  return cast(type, integer(dice, type === "byte" ? 8 : 16));
}
