// The programs of conformance/programs under J2CL, and how their output is judged.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../codegen-hooks/packageRoot.js";

export interface Program {
  readonly name: string;
  readonly mainClass: string;
  readonly source: string;
  /** What JDK 25 prints. */
  readonly expected: string;
}

/** Those that stock J2CL compiles, and so can be compared and timed on. */
export const WITHIN_STOCK: readonly string[] =
  "Checksums Convolution Fft FixedPoint Generators Keccak LuDecomposition NBody Noise Primes Reversi Sha512 SipHash TimeSeries XxHash64".split(
    " ",
  );

/** The one line that depends on a limit: the program reads past the end of an array, and catches the exception. */
const NEEDS_CHECKED_INDEX = "the sizes differ";

/** Each gets a package of its own, on its first line, since their helper classes may share names. */
export function shippedPrograms(): Program[] {
  const folder = join(packageRoot(), "conformance", "programs");
  const names = readdirSync(folder).flatMap((file) => /^(\w+)\.java$/.exec(file)?.[1] ?? []);
  return names.sort().map((name) => {
    const [source, expected] = ["java", "out"].map((extension) =>
      readFileSync(join(folder, `${name}.${extension}`), "utf8"),
    );
    const home = `programs.${name.toLowerCase()}`;
    return { name, mainClass: `${home}.${name}`, source: `package ${home}; ${source}`, expected };
  });
}

export function wrongLines(expected: string, actual: string): string[] {
  // The output was recorded without the package.
  const [wanted, found] = [expected, actual.replace(/\bprograms\.[a-z\d]+\./g, "")].map((text) =>
    text.trimEnd().split(/\r?\n/),
  );
  return Array.from({ length: Math.max(wanted.length, found.length) }, (_, i) => i)
    .filter((i) => wanted[i] !== found[i] && wanted[i] !== NEEDS_CHECKED_INDEX)
    .map((i) => `line ${i + 1}: ${found[i] ?? "nothing"}, not ${wanted[i] ?? "nothing"}`);
}
