// `run` and `transpile` where they need a JDK.
import { spawnSync } from "node:child_process";
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { bundleOf } from "../testing/bundleOf.js";
import { folderWith, node, removeFolders, strictfp } from "../testing/cli.js";

afterAll(removeFolders);

const program = (body) => `class A { public static void main(String[] args) throws Exception {\n${body}\n} }`;
const jarOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

describe("run", () => {
  test("javac takes what the built-in reader refuses, and finds the files beside it", () => {
    const cwd = folderWith({
      "p/A.java": `package p; ${program("q.Shape s = () -> 2; System.out.println(s.area());")}`,
      "q/Shape.java": "package q; public interface Shape { double area(); }",
    });
    expect(strictfp(["run", "p/A.java"], { cwd })).toMatchObject({ status: 0, stdout: "2.0\n", stderr: "" });
  });

  test("what is unsupported is refused, or with a flag throws past every catch when it is reached", () => {
    const body =
      'System.out.println("ran");\ntry { if (args.length > 0) new java.io.File("x"); } catch (Throwable e) { }';
    const cwd = folderWith({ "A.java": program(body) });
    const run = (...args) => strictfp(["run", "A.java", ...args], { cwd });
    expect(run()).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(/^A\.java:3:.*File.*\n.*--unsupported throw/),
    });
    expect(run("--unsupported", "throw")).toMatchObject({
      status: 0,
      stdout: "ran\n",
      stderr: expect.stringMatching(/^A\.java:3:\d+: warning: /),
    });
    expect(run("--unsupported", "throw", "go")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Exception.*File.*A\.java:3/),
    });
  });

  test("a chain of 1,000 else-ifs is translated on a larger stack", () => {
    const branches = Array.from({ length: 1000 }, (_, i) => `if (args.length == ${999 - i}) System.out.println(${i});`);
    const cwd = folderWith({ "A.java": program(branches.join(" else ")) });
    expect(strictfp(["run", "A.java"], { cwd })).toMatchObject({ status: 0, stdout: "999\n", stderr: "" });
  });
});

describe("transpile --package", () => {
  const LIBRARY = {
    "META-INF/LICENSE.txt": "Some terms.\n",
    "a/Hash.java": `package a;
      public class Hash {
        /** Mixes the bits. */
        public static long mix(long x) { return x * 0x9e3779b97f4a7c15L; }
        public static int sum(java.util.List<Integer> all) { int sum = 0; for (int each : all) sum += each; return sum; }
        public static boolean exists(String path) { return new java.io.File(path).exists(); }
        public enum Mode { FAST }
      }`,
    "a/Twin.java": 'package a; public class Twin { public static String name() { return "the first twin"; } }',
    "b/Twin.java": "package b; public class Twin { }",
  };
  const pack = (cwd, jar = "lib-1.2-sources.jar", ...more) =>
    strictfp(["transpile", jar, "--package", "@me/lib", "--out", "node_modules/@me/lib", ...more], { cwd });
  let cwd, out, packed;

  beforeAll(() => {
    cwd = folderWith({
      "lib-1.2-sources.jar": jarOf(LIBRARY),
      "less.jar": jarOf({ "a/Hash.java": LIBRARY["a/Hash.java"] }),
    });
    out = join(cwd, "node_modules/@me/lib");
    packed = pack(cwd);
  });

  test("the report names the methods that can fail", () => {
    expect(packed).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^1 of its .*\n {2}a\.Hash: exists\(String\)/m),
    });
  });

  test("it is called with nothing else installed", () => {
    const caller = `import * as root from "@me/lib";
      import { Twin } from "@me/lib/a/Twin";
      import { Mode } from "@me/lib/a/Hash$Mode";
      import { ArrayList, Int64, Integer } from "@me/lib/strictfp";
      const list = new ArrayList();
      list.add(Integer.valueOf(7));
      const mixed = [3, 3n, Int64.from(3n)].map((x) => root.Hash.mix(x));
      console.log([Object.keys(root), ...mixed, root.Hash.sum(list), Twin.name(), Mode.FAST].join(" "));`;
    const mixed = `${BigInt.asIntN(64, 3n * 0x9e3779b97f4a7c15n)} `.repeat(3);
    const { stdout, stderr } = node(["--input-type=module", "-e", caller], { cwd });
    expect(stdout + stderr).toBe(`Hash,Mode ${mixed}7 the first twin FAST\n`);
  });

  test("npm packs it with its licence, types and maps, none of which knows this folder", () => {
    const { stdout } = spawnSync("npm pack --dry-run --json", { cwd: out, shell: true, encoding: "utf8" });
    const [{ id, files }] = JSON.parse(stdout);
    expect(id).toBe("@me/lib@1.2.0");
    const wanted = ["LICENSE.txt", "a/Hash.d.ts", "a/Hash.js.map", "strictfp/bundle.js", "strictfp/LICENSE"];
    expect(files.map(({ path }) => path)).toEqual(expect.arrayContaining(wanted));
    expect(readFileSync(join(out, "LICENSE.txt"), "utf8")).toBe("Some terms.\n");
    expect(readFileSync(join(out, "a/Hash.d.ts"), "utf8")).toContain("/** Mixes the bits. */");
    expect(JSON.parse(readFileSync(join(out, "a/Hash.js.map"), "utf8"))).toMatchObject({
      sources: ["Hash.java"],
      sourcesContent: [LIBRARY["a/Hash.java"]],
    });
  });

  test("a bundler drops the classes that are not used", () => {
    const bundle = bundleOf('import { Mode } from "@me/lib"; console.log(Mode.FAST);', cwd);
    expect(bundle).toContain("FAST");
    expect(bundle).not.toMatch(/a\.Hash"|java\.io\.File\(|first twin/);
  });

  test("a second run removes what is stale, and nothing that was edited", () => {
    appendFileSync(join(out, "b/Twin.js"), "// mine\n");
    expect(pack(cwd).status).toBe(2);
    expect(pack(cwd, "less.jar").status).toBe(0);
    expect(["a/Twin.js", "LICENSE.txt", "b/Twin.js"].map((path) => existsSync(join(out, path)))).toEqual([
      false,
      false,
      true,
    ]);
  });

  test("a name that npm would not take is bad usage", () => {
    expect(strictfp(["transpile", "less.jar", "--package", "My Lib", "--out", "x"], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("lower case"),
    });
  });
});
