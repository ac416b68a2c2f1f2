// Work whose size the user decides. `prepare` makes the input, and returns the work.
import { Arrays, BigDecimal, BigInteger, Double, Float, Int64, Int64Array, JavaString, Long } from "strictfp";
import { transpile } from "../../../codegen-hooks/transpiler/index.js";
import { randomWords } from "../inputs.js";

export interface Job {
  readonly unit: string;
  readonly size: number;
  prepare(size: number): () => unknown;
}

const next = randomWords(5);
const digits = (count: number): string =>
  Buffer.alloc(count)
    .map(() => 49 + ((next() >>> 0) % 9))
    .toString();
const doubles = (count: number): Float64Array => new Float64Array(count).map(() => next() / 1000);

function job<Input>(size: number, unit: string, make: (size: number) => Input, work: (input: Input) => unknown): Job {
  return {
    unit,
    size,
    prepare(wanted) {
      const input = make(wanted);
      return () => work(input);
    },
  };
}

function longs(count: number): Int64Array {
  const array = new Int64Array(count);
  for (let i = 0; i < count; i++) array.set(i, new Int64(next(), next()));
  return array;
}

function javaSource(lines: number): string {
  const method = (i: number): string => `  static long mix${i}(long x, int[] a) {
    for (int k = 0; k < a.length; k++) x = (x ^ x >>> 29) * ${i}L + a[k];
    if (x < 0) return (long) Math.sqrt(-x) % 1000;
    return x / ${i + 1};
  }`;
  return `class Large {\n${Array.from({ length: lines / 5 }, (_, i) => method(i)).join("\n")}\n}`;
}

function transpiled(content: string): unknown {
  const { problems, result } = transpile([{ path: "Large.java", content }], { longs: "words" });
  if (result === undefined) throw new Error(problems[0].message);
  return result;
}

export const JOBS: Readonly<Record<string, Job>> = {
  "`Double.parseDouble`": job(1e6, "digits", (size) => `0.${digits(size)}`, Double.parseDouble),
  "`Float.parseFloat`": job(1e6, "digits", (size) => `0.${digits(size)}`, Float.parseFloat),
  "`Long.parseLong`": job(
    1e6,
    "zeros",
    (size) => Buffer.alloc(size, "0").toString(),
    (text) => Long.parseLong(text),
  ),
  "`new BigDecimal`": job(
    1e5,
    "digits",
    (size) => `0.${digits(size)}`,
    (text) => new BigDecimal(text),
  ),
  "`BigInteger.toString`": job(
    1e5,
    "digits",
    (size) => new BigInteger(digits(size)),
    (value) => value.toString(),
  ),
  "`Arrays.toString`": job(1e5, "doubles", doubles, (values) => Arrays.toString(values)),
  "`String.format`": job(
    1e4,
    "specifiers",
    (size) => "%1$,.2f ".repeat(size),
    (text) => JavaString.format(text, 1234.565),
  ),
  "`Arrays.sort(double[])`": job(1e5, "elements", doubles, (values) => Arrays.sort(values.slice())),
  "`Arrays.sort(long[])`": job(1e5, "elements", longs, (values) => Arrays.sort(values.slice())),
  "`transpile`": job(5000, "lines", javaSource, transpiled),
};
