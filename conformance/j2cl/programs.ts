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

/** A copy of each program that stops at an unchecked index, which goes on and so shows the rest of its output. */
export function carryingOn(programs: readonly Program[]): Program[] {
  return programs
    .filter(({ expected }) => expected.includes(NEEDS_CHECKED_INDEX))
    .map(({ name, mainClass, source, expected }) => ({
      name,
      mainClass: mainClass.replace("programs.", "programs.on"),
      source: source
        .replace("programs.", "programs.on")
        .replace("catch (IndexOutOfBoundsException", "$& | NullPointerException"),
      expected,
    }));
}

export function wrongLines(expected: string, actual: string): string[] {
  // The output was recorded without the package.
  const [wanted, found] = [expected, actual.replace(/\bprograms\.[a-z\d]+\./g, "")].map((text) =>
    text.trimEnd().split(/\r?\n/),
  );
  // The missing element is `undefined`, on which the program fails where it would have caught.
  const end = wanted.findIndex((line, i) => line === NEEDS_CHECKED_INDEX && found[i]?.startsWith("uncaught "));
  return Array.from({ length: end < 0 ? Math.max(wanted.length, found.length) : end }, (_, i) => i)
    .filter((i) => wanted[i] !== found[i])
    .map((i) => `line ${i + 1}: ${found[i] ?? "nothing"}, not ${wanted[i] ?? "nothing"}`);
}
