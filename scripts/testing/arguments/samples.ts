// Values of every kind that JavaScript can pass, and which Java types each may stand for.
import { Int64, Int64Array } from "../../../runtime/primitives/index.js";

export interface Sample {
  readonly name: string;
  readonly value: unknown;
  /** The descriptors that it may be right for, beside `Object`. */
  readonly fits: RegExp;
}

const sample = (name: string, value: unknown, fits: RegExp): Sample => ({ name, value, fits });

const FUNCTIONS = /^L(reference|object|java\/util\/(function\/|Comparator|concurrent\/Callable)|java\/lang\/Runnable)/;

export const SAMPLES: readonly Sample[] = [
  sample("undefined", undefined, /^Lundefined/),
  sample("null", null, /^(\??\[|L(?!anyLong|bigint|safeInteger|undefined|index))/),
  sample("a fraction", 3.5, /^[FD]$/),
  sample("NaN", NaN, /^[FD]$/),
  sample("a number beyond 32 bits", 5e9, /^([JFD]$|LanyLong|LsafeInteger|Lindex)/),
  sample("a number beyond 53 bits", 2 ** 60, /^([FD]$|LanyLong|Lindex)/),
  sample("a number beyond 16 bits", 70_000, /^([IJFD]$|LanyLong|LsafeInteger|Lindex)/),
  sample("a bigint", 7n, /^(J$|LanyLong|Lbigint)/),
  sample("a bigint beyond 64 bits", 2n ** 64n, /^Lbigint/),
  sample("digits", "12", /^L(anyLong|reference|java\/lang\/(String|CharSequence);)/),
  sample("text", "HALF_UP", /^L(reference|java\/lang\/(String|CharSequence);)/),
  sample("a boolean", true, /^(Z$|Lreference|Ljava\/lang\/Boolean)/),
  sample("a symbol", Symbol("s"), /^$/),
  sample("an Int64", Int64.ONE, /^(J$|LanyLong|Lreference|Lobject)/),
  sample("words with a fraction", { low: 0.5, high: 0 }, /^L(reference|object)/),
  sample("a function", () => 0, FUNCTIONS),
  sample("an array", [], /^(\?|\[[[L]|L(reference|object|java\/(lang\/Iterable|util\/(Collection|Map;))))/),
  sample(
    "an Int16Array",
    new Int16Array(4),
    /^(\??\[S|L(reference|object|java\/(lang\/Iterable|util\/(Collection|Map;))))/,
  ),
  sample(
    "an Int64Array",
    new Int64Array(4),
    /^(\??\[J|L(reference|object|java\/(lang\/Iterable|util\/(Collection|Map;|function\/Supplier))))/,
  ),
];

/** Other spellings of the same Java value. */
export function spellings(type: string, value: unknown): [name: string, value: unknown][] {
  if (value instanceof Int64 && type === "J") {
    const { low, high } = value;
    const exact = value.toBigInt();
    return [
      ["a bigint", exact],
      ["signed words", { low, high }],
      ["unsigned words", { low: low >>> 0, high: high >>> 0 }],
      ...(Number.isSafeInteger(Number(exact)) ? [["a safe integer", Number(exact)] as [string, unknown]] : []),
    ];
  }
  if (type === "I" && typeof value === "number" && value <= 0)
    return [["an unsigned pattern", value === 0 ? -0 : value >>> 0]];
  if (type === "B" && typeof value === "number" && value < 0) return [["an unsigned byte", value & 0xff]];
  if (type === "[B" && value instanceof Int8Array) return [["a Uint8Array", new Uint8Array(value.buffer)]];
  return [];
}
