// `eval`, `run` and `transpile`, as a user runs them. codegen-hooks/transpiler/fixtures.test.ts has whole programs.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith, removeFolders, strictfp } from "../testing/cli.js";

afterAll(removeFolders);

function outcome(args, files) {
  const { status, stdout, stderr } = strictfp(args, files && { cwd: folderWith(files) });
  return { status, stdout, stderr };
}

// Without this, a JDK would get a second look at what is refused. java.system.test.ts has the tests that need one.
const BUILTIN = ["--reader", "builtin"];

const printed = (stdout) => ({ status: 0, stdout, stderr: "" });
const refused = (stderr) => ({ status: 2, stdout: "", stderr });
const program = (body, members = "") => `class A { ${members} public static void main(String[] args) {\n${body}\n} }`;

describe("eval", () => {
  test("gives the same with a new cache, a filled one, a damaged one and none", () => {
    const home = folderWith({ file: "" });
    const run = (cache) => strictfp(["eval", "1 << 33"], { env: { ...process.env, XDG_CACHE_HOME: cache } });
    const runs = [run(home), run(home)];
    const [entry] = readdirSync(join(home, "strictfp"));
    writeFileSync(join(home, "strictfp", entry, "code.bin"), "damaged");
    for (const each of [...runs, run(home), run(join(home, "file"))]) expect(each).toMatchObject(printed("2\n"));
  });

  test.each([
    ["Integer.MAX_VALUE + 1", "-2147483648"],
    ["-7 / 2 + \" \" + 2e23 + ' ' + (char) 65;", "-3 2.0E23 A"],
    ['new BigDecimal("1.10").add(BigDecimal.ONE) // no import', "2.10"],
  ])("%s prints %s", (expression, value) => {
    expect(outcome(["eval", expression])).toEqual(printed(`${value}\n`));
  });

  test("--explain adds the type, the bits and the code", () => {
    expect(outcome(["eval", "--explain", "Math.abs(-0.1f)"])).toEqual(
      printed(`0.1
type: float
bits: 0x3dcccccd = 0 01111011 10011001100110011001101
code: import { absFloat as Math$absFloat } from "strictfp/unchecked/java/lang/Math";
      Math$absFloat(Math.fround(-0.1))
`),
    );
  });

  test("an exception prints as Java's does, with status 1", () => {
    expect(outcome(["eval", "1 / 0"])).toEqual({
      status: 1,
      stdout: "",
      stderr: 'Exception in thread "main" java.lang.ArithmeticException: / by zero\n',
    });
  });

  test("a fault has its place in the expression", () => {
    expect(outcome(["eval", "1 + 2147483648"])).toEqual(
      refused("<expression>:1:5: integer number too large: 2147483648\n"),
    );
  });

  test("an unfinished expression is named as such", () => {
    expect(outcome(["eval", "1 +"])).toEqual(refused("<expression>:1:4: syntax error: the text ends too early\n"));
  });

  test("the text cannot add declarations", () => {
    expect(outcome(["eval", "1; static { System.exit(9); } int x = 2"])).toEqual(
      refused("<expression>:1:1: one expression is expected\n"),
    );
  });
});

describe("run", () => {
  test("further files come first, and then the program's arguments", () => {
    const files = {
      "A.java": program('System.out.println(String.join("|", args) + B.N);'),
      "elsewhere/Any.java": "class B { static int N = 3; }",
    };
    expect(outcome(["run", "A.java", "elsewhere/Any.java", "x y", "--", "-1"], files)).toEqual(printed("x y|-13\n"));
  });

  test("files in UTF-16 find each other across packages", () => {
    const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
    const files = {
      "p/q/A.java": utf16(`package p.q; ${program("System.out.println(r.B.É);")}`),
      "r/B.java": utf16('package r; public class B { public static String É = "é"; }'),
    };
    expect(outcome(["run", "p/q/A.java"], files)).toEqual(printed("é\n"));
  });

  test.each(["objects", "words"])("a 10,000-element array and a 2,000-term sum work, with longs as %s", (longs) => {
    const elements = Array.from({ length: 10_000 }, (_, i) => `${i}L << 32`);
    const terms = Array.from({ length: 2000 }, (_, i) => `T[${5 * i}]`);
    const source = program(`System.out.println(${terms.join(" + ")});`, `static long[] T = {${elements.join()}};`);
    const sum = ((5n * 1999n * 2000n) / 2n) << 32n;
    expect(outcome(["run", "--longs", longs, "A.java"], { "A.java": source })).toEqual(printed(`${sum}\n`));
  });

  test.each([
    [["Absent.java"], "error: cannot read Absent.java: no such file or directory\n"],
    [["A.java"], "A.java:1:1: no class has a main method\n"],
    [["A.java", ...BUILTIN, "--source-path", "."], expect.stringContaining("do not go with --reader builtin")],
    [["A.java", "--jdk", "."], expect.stringContaining(". holds no JDK")],
    [["A.java", "--encoding", "klingon"], "error: unknown encoding: klingon\n"],
  ])("%j is bad input", (args, message) => {
    expect(outcome(["run", ...args], { "A.java": "class A { }" })).toEqual(refused(message));
  });

  test.each([
    ["bit by bit", "java.util.List<Object> all = new java.util.ArrayList<>(); while (true) all.add(new int[1]);"],
    ["at a stroke", "Object[][] all = new Object[99][]; for (int i = 0; ; i++) all[i] = new Object[9_000_000];"],
  ])("a heap that fills %s ends as on the JVM, with no output lost", (_, filling) => {
    const cwd = folderWith({ "A.java": program(`for (int i = 0; i < 900; i++) System.out.print('.'); ${filling}`) });
    const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=100" };
    expect(strictfp(["run", "A.java"], { cwd, env })).toMatchObject({
      status: 1,
      stdout: ".".repeat(900),
      stderr: 'Exception in thread "main" java.lang.OutOfMemoryError: Java heap space\n',
    });
  });

  test("an uncaught exception has Java's frames", () => {
    const members = "static int down(int n) {\nif (n > 0)\nreturn down(n - 1);\nreturn 1 / n; }\n";
    expect(outcome(["run", "A.java"], { "A.java": program("down(1);", members) }).stderr).toBe(
      `Exception in thread "main" java.lang.ArithmeticException: / by zero
\tat A.down(A.java:4)
\tat A.down(A.java:3)
\tat A.main(A.java:6)
`,
    );
  });

  test("nothing runs if any part is refused", () => {
    const files = { "A.java": program('System.out.println("ran");', "int unused() { return 1L; }") };
    expect(outcome(["run", "A.java", ...BUILTIN], files)).toEqual(
      refused(expect.stringMatching(/^A\.java:1:33: .*lossy.*\n$/)),
    );
  });
});

describe("transpile", () => {
  const GOOD = "package p; class Good { static long twice(long x) { return x + x; } }";

  test("a folder gives one module for each file, in either form of long", () => {
    const cwd = folderWith({
      "src/p/Good.java": GOOD,
      "src/Top.java": "class Top { }",
      "src/module-info.java": "module m { }",
    });
    const text = (longs) => {
      const { status, stdout } = strictfp(["transpile", "src", "--out", longs, "--longs", longs], { cwd });
      expect([status, stdout]).toEqual([0, `${join(longs, "Top.ts")}\n${join(longs, "p", "Good.ts")}\n`]);
      return readFileSync(join(cwd, longs, "p", "Good.ts"), "utf8");
    };
    expect(text("objects")).toContain("return x.add(x);");
    expect(text("words")).not.toContain(".add(");
  });

  test("the problems of all files come in one run, with status 2 and no file written", () => {
    const cwd = folderWith({
      "Good.java": GOOD,
      "A.java": "class A {\n  byte b = 128;\n  float f = 0.5;\n}",
      "B.java": "interface B { }",
    });
    expect(strictfp(["transpile", "Good.java", "A.java", "B.java", "--out", "out", ...BUILTIN], { cwd })).toMatchObject(
      refused(`A.java:2:12: incompatible types: possible lossy conversion from int to byte
A.java:3:13: incompatible types: possible lossy conversion from double to float
B.java:1:1: interfaces are not supported
A JDK would lift this, with --reader javac.
`),
    );
    expect(existsSync(join(cwd, "out"))).toBe(false);
  });

  test("a module is replaced only while it is unedited, or with --force", () => {
    const cwd = folderWith({ "A.java": "class A { }" });
    const transpile = (...more) => strictfp(["transpile", "A.java", "--out", ".", ...more], { cwd });
    transpile();
    writeFileSync(join(cwd, "A.java"), "class A { int added; }");
    expect(transpile().status).toBe(0);
    const edited = readFileSync(join(cwd, "A.ts"), "utf8").replace("added", "mine");
    writeFileSync(join(cwd, "A.ts"), edited);
    expect(transpile()).toMatchObject(refused(expect.stringMatching(/A\.ts has been edited.*--force/)));
    expect(readFileSync(join(cwd, "A.ts"), "utf8")).toBe(edited);
    expect(transpile("--force").status).toBe(0);
  });

  test("a file that cannot be written leaves the others as they were", () => {
    const cwd = folderWith({ "A.java": "class A { }", "B.java": "class B { }", "out/A.ts": "old", "out/B.ts/x": "" });
    expect(strictfp(["transpile", "A.java", "B.java", "--out", "out", "--force"], { cwd })).toMatchObject(
      refused(`error: cannot write ${join("out", "B.ts")}: it is a folder\n`),
    );
    expect(readdirSync(join(cwd, "out")).sort()).toEqual(["A.ts", "B.ts"]);
    expect(readFileSync(join(cwd, "out", "A.ts"), "utf8")).toBe("old");
  });
});
