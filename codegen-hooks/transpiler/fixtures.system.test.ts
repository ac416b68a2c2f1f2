// What takes javac: the fixtures that only it reads, and the proof that the two readers agree.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { shippedPrograms } from "../../conformance/format/programs.js";
import { folderWith, removeFolders, strictfp } from "../../scripts/testing/cli.js";
import { FixtureModules, FORMS, sourcesOf } from "../../scripts/testing/fixtureModules.js";
import { javacFixtures, programFixtures, smallFixtures, transcript } from "../../scripts/testing/fixtures.js";
import { readBuiltin } from "./index.js";
import { emitModules } from "./output/index.js";
import { readWithJavac } from "./read/javac/index.js";

const beyond = javacFixtures();
const programs = shippedPrograms().map(({ source }) => ({ name: basename(source), sources: [source] }));

test.each([...programFixtures(), ...smallFixtures(), ...programs])(
  "both readers give the same TypeScript for $name",
  (fixture) => {
    const sources = sourcesOf(fixture);
    const [ours, theirs] = [readBuiltin(sources), readWithJavac(sources)];
    expect([ours.problems, theirs.problems]).toEqual([undefined, undefined]);
    for (const longs of FORMS) {
      const [a, b] = [ours, theirs].map(({ result }) =>
        emitModules(result, { longs }).result.modules.map(({ path, text }) => [path, text]),
      );
      expect(a).toEqual(b);
    }
  },
);

test.each(beyond)("the built-in reader says of $name that a JDK would read it", (fixture) => {
  expect(readBuiltin(sourcesOf(fixture)).problems).toContainEqual(expect.objectContaining({ needsJdk: true }));
});

test.each(beyond)("run prints for $name what the JVM does", ({ sources, recording }) => {
  expect(transcript(strictfp(["run", "--reader", "javac", ...sources]))).toBe(readFileSync(recording, "utf8"));
});

describe.each([
  ["small", smallFixtures(), readBuiltin],
  ["javac", beyond, readWithJavac],
])("the TypeScript of the fixtures in %s", (group, fixtures, read) => {
  let modules;
  beforeAll(() => {
    modules = new FixtureModules(group, fixtures, read);
  });

  test("passes tsc --strict, in both forms of long", () => {
    expect(modules.errors).toEqual([]);
  });

  test.each(fixtures)("of $name prints what the JVM does, in both forms of long", (fixture) => {
    const expected = readFileSync(fixture.recording, "utf8");
    for (const longs of FORMS) {
      expect(modules.run(fixture, longs, "main")).toBe(expected);
      // JavaScript prints a whole number without a fraction.
      if (fixture.caller) expect(modules.run(fixture, longs, "caller")).toBe(expected.replace(/\.0\b/g, ""));
    }
  });
});

test("a compact source file runs, with a module import and IO", () => {
  const source =
    'import module java.base;\nString word = "hi";\nrecord P(int x) {}\nvoid main() { IO.println(word + List.of(new P(1))); IO.print(1f); }';
  const cwd = folderWith({ "Hello.java": source });
  expect(strictfp(["run", "Hello.java"], { cwd })).toMatchObject({ status: 0, stdout: "hi[P[x=1]]\n1.0" });
  removeFolders();
});

test("== on strings gives the JVM's answer for literals, and stops where a computed string could pass for one", () => {
  const source = `class A {
    static String word(String given) { String word = given.trim(); if (word.equals("(")) return "("; return word; }
    public static void main(String[] args) {
      System.out.println((word(" ( ") == "(") + " " + (word(" x ") == "("));
      System.out.println(word(" y ") == "y");
    }
  }`;
  const cwd = folderWith({ "A.java": source });
  expect(strictfp(["run", "A.java"], { cwd }).status).toBe(2);
  expect(strictfp(["run", "A.java", "--unsupported", "throw"], { cwd })).toMatchObject({
    status: 1,
    stdout: "true false\n",
    stderr: expect.stringContaining("depends on their identity"),
  });
  removeFolders();
});
