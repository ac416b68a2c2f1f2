// The Java that every contender of the `programs` suite compiles: the programs, and a class that runs one by name.
import { readFileSync } from "node:fs";
import { shippedPrograms } from "../../conformance/format/programs.js";

// These are all the programs that J2CL can compile and run.
export const LONG_HEAVY: readonly string[] = [
  "Convolution",
  "Generators",
  "Keccak",
  "Primes",
  "Reversi",
  "Sha512",
  "SipHash",
  "TimeSeries",
  "XxHash64",
];
export const OTHERS: readonly string[] = ["Checksums", "Fft", "NBody", "Noise"];

/** The programs' argument. It makes their printing a small part of their time. */
export const SCALE = "4";

export function programFile(name: string): string {
  return shippedPrograms().filter((program) => program.name === name)[0].source;
}

/** By path. `annotation` exports the method `bench.Programs.run`, which returns what the program prints. */
export function javaSources(annotation: string = ""): Record<string, string> {
  const names = [...LONG_HEAVY, ...OTHERS];
  // Each gets a package of its own, since their helper classes may share names.
  const home = (name: string): string => `programs.${name.toLowerCase()}`;
  const cases = names.map((name) => `case "${name}": ${home(name)}.${name}.main(new String[] {"${SCALE}"}); break;`);
  const runner = `package bench;
    public final class Programs {
      ${annotation} public static String run(String name) throws Exception {
        java.io.PrintStream console = System.out;
        java.io.ByteArrayOutputStream printed = new java.io.ByteArrayOutputStream();
        System.setOut(new java.io.PrintStream(printed));
        switch (name) { ${cases.join("\n")} }
        System.out.flush();
        System.setOut(console);
        return new String(printed.toByteArray(), "UTF-8");
      }
    }`;
  const programs = names.map((name) => [
    `${home(name).replace(".", "/")}/${name}.java`,
    `package ${home(name)}; ${readFileSync(programFile(name), "utf8")}`,
  ]);
  return { "bench/Programs.java": runner, ...Object.fromEntries(programs) };
}
