// `strictfp conform` as a user runs it, on adapters and commands with planted faults.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { folderWith, removeFolders, strictfp } from "../scripts/testing/cli.js";
import { packageRoot } from "../scripts/testing/packageRoot.js";
import { ADD_EXACT, excerpt, SIN } from "./testing.js";

afterAll(removeFolders);

const VECTORS = excerpt([ADD_EXACT, SIN], 60);
const RUNTIME = pathToFileURL(join(packageRoot(), "dist/esm/runtime/index.js")).href;

/** A project with an adapter that is right, but for `changes`. */
function project(changes = "", files = {}) {
  const adapter = `import { StrictMath } from "${RUNTIME}";
    const { sin, addExact, nextUp } = StrictMath;
    const SIN = "${SIN}", ADD = "${ADD_EXACT}";
    export default { [SIN]: sin, [ADD]: addExact, ${changes} };`;
  const cwd = folderWith({ "vectors/math.txt": VECTORS, "adapter.mjs": adapter, ...files });
  const conform = (...args) => strictfp(["conform", "--vectors", "vectors", "--jobs", "1", ...args], { cwd });
  const read = (name) => readFileSync(join(cwd, name), "utf8");
  return { cwd, conform, read, adapter: (...args) => conform("--adapter", "adapter.mjs", ...args) };
}

const ONE_ULP_OFF = "[SIN]: (x) => (x === 1 ? nextUp(sin(x)) : sin(x))";

describe("the runtime", () => {
  test("a one-ulp fault planted in a vector is caught, and shown as Java with its distance", () => {
    const planted = VECTORS.replace(
      /^(#3ff0000000000000 -> #\w{15})(\w)$/m,
      (_, head, last) => head + (parseInt(last, 16) ^ 1).toString(16),
    );
    const { status, stdout } = project("", { "vectors/math.txt": planted }).conform();
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /math\.txt:\d+:\n +StrictMath\.sin\(1\.0\)\n +expected +0\.84\d+ \(#\w+\)\n +actual +0\.84.*\n +distance +1 ulp/,
    );
    expect(stdout).toMatch(/java\.lang\.StrictMath +2\/2 +120 +1$/m);
  });

  test("a damaged case gets its file, line and cause", () => {
    const damaged = VECTORS.split("\n").with(19, "1 x -> 2").join("\n");
    const run = project("", { "vectors/math.txt": damaged }).conform();
    expect(run).toMatchObject({
      status: 2,
      stdout: "",
      stderr: `${join("vectors", "math.txt")}:20: expected a decimal int, found "x"\n`,
    });
  });

  test("a member that it lacks fails the run", () => {
    const { status, stdout } = project("", {
      "vectors/math.txt": VECTORS.replace("Math.sin(", "Math.sinc("),
    }).conform();
    expect(status).toBe(1);
    expect(stdout).toContain("for lack of java/lang/StrictMath.sinc(D)D");
  });

  test("the shards together run each case once", () => {
    const { conform } = project();
    expect(conform("--shard", "1/2").stdout).toMatch(/Total +1\/1 +60 /);
    expect(conform("--shard", "2/2").stdout).toMatch(/Total +1\/1 +60 /);
  });

  test.each([
    [["--only", "nothing"], "no case matched"],
    [["--shard", "3/2"], "i/n"],
    [["--engine", "netscape"], "unknown engine"],
    [["--engine", "jsc=/no/such/jsc"], "no such program"],
    [["--cases", "5"], "go with --live"],
    [["--baseline", "none.txt"], "does not exist"],
    [["--adapter", "none.js"], "does not exist"],
  ])("%j is bad usage", (args, cause) => {
    expect(project().conform(...args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
  });

  test("a missing engine says how to install it, and is no pass", () => {
    const { cwd } = project();
    const run = strictfp(["conform", "--vectors", "vectors", "--engine", "node", "--engine", "spidermonkey"], {
      cwd,
      env: { PATH: cwd },
    });
    expect(run.status).toBe(2);
    expect(run.stdout).toMatch(/^FAIL: 120 cases .* not tested: strictfp on spidermonkey$/m);
    expect(run.stderr).toContain("apt install libmozjs-102-dev");
  });
});

describe("an adapter", () => {
  test("that is right passes, whatever it prints", () => {
    const run = project('[SIN]: (x) => (process.stdout.write("noise"), sin(x))').adapter();
    expect(run).toMatchObject({ status: 0, stdout: expect.stringContaining("PASS: 120 cases") });
  });

  test("with a one-ulp fault is caught", () => {
    const { status, stdout } = project(ONE_ULP_OFF).adapter();
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /sin\(D\)D: 1 mismatch in 60 cases\n.*\n +StrictMath\.sin\(1\.0\)\n.*\n.*\n +distance +1 ulp above/,
    );
  });

  test.each([
    ["hangs", "{ for (;;); }", "hangs: no answer within 2 s"],
    ["exits", '{ console.error("last words"); process.exit(7); }', "crashes: exit status 7"],
  ])("that %s is reported with the case, and the run goes on", (_, fault, report) => {
    const { status, stdout } = project(`[SIN]: (x) => { if (x === 1) ${fault} return sin(x); }`).adapter(
      "--timeout",
      "2",
    );
    expect(status).toBe(1);
    expect(stdout).toMatch(new RegExp(`StrictMath\\.sin\\(1\\.0\\)\\n.*\\n +actual +${report}`));
    expect(stdout).toMatch(/Total +2\/2 +120 +1$/m);
  });

  test("that always crashes in one member has the rest of it abandoned", () => {
    expect(project("[ADD]: () => process.exit(0)").adapter().stdout).toMatch(/Total +2\/2 +63 +3 +57$/m);
  });

  test("that throws the wrong exception is caught, and messages can be left out", () => {
    const throwing = (error) =>
      project(`[ADD]: (a, b) => { try { return addExact(a, b); } catch { throw ${error}; } }`);
    expect(throwing('new RangeError("big")').adapter("--no-messages").stdout).toMatch(
      /expected +throws java\.lang\.ArithmeticException: "integer overflow"\n +actual +throws RangeError: "big"/,
    );
    const otherWords = throwing('new (class ArithmeticException extends Error {})("too big")');
    expect([otherWords.adapter().status, otherWords.adapter("--no-messages").status]).toEqual([1, 0]);
  });

  test("that returns -0 or another type for an int is caught", () => {
    expect(project("[ADD]: (a, b) => addExact(a, b) || -0").adapter().stdout).toContain("the number -0");
    expect(project("[ADD]: async (a, b) => a + b").adapter().stdout).toContain("the Promise");
  });

  test("in TypeScript works, and what it lacks is missing rather than wrong", () => {
    const source = `export default { "${ADD_EXACT}"(a: number, b: number): number {
      if (a + b !== ((a + b) | 0)) throw Object.assign(new Error("integer overflow"), { name: "ArithmeticException" });
      return a + b; } };`;
    const { status, stdout } = project("", { "typed.ts": source }).conform("--adapter", "typed.ts");
    expect(status).toBe(0);
    expect(stdout).toMatch(/Missing\n.*\nTotal +1\/2 +60 +0 +1$/m);
  });

  test("with an unknown key is refused, with the nearest", () => {
    const { status, stderr } = project(
      '"java/lang/StrictMath.cso(D)D": sin, "java.lang.StrictMath.tanh": sin',
    ).adapter();
    expect(status).toBe(2);
    expect(stderr).toMatch(
      /cso\(D\)D"; did you mean "java\/lang\/StrictMath.cos\(D\)D"\?\n.*mean "java\/lang\/StrictMath.tanh\(D\)D"/,
    );
  });

  test.each([
    ["bad.mjs", "export default 5", "default export"],
    ["bad.mjs", 'throw new Error("at load")', "at load"],
    ["bad.ts", "export default {{", "bad.ts:1:"],
  ])("%s with %j is bad input", (name, source, cause) => {
    expect(project("", { [name]: source }).conform("--adapter", name)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
  });

  test("whose result changes once it is hot is caught on a chosen engine", () => {
    const hot = `let calls = 0; export default { "operators/int.add(II)I": (a, b) => (++calls > 200 ? 1 : (a + b) | 0) };`;
    const { conform } = project("", { "vectors/math.txt": excerpt(["operators/int.add(II)I"], 60), "hot.mjs": hot });
    expect(conform("--adapter", "hot.mjs").status).toBe(0);
    expect(conform("--adapter", "hot.mjs", "--engine", "node").stdout).toContain("failed when repeated");
  });
});

describe("a baseline", () => {
  test("lets known failures pass, and fails on new failures and unexpected passes", () => {
    const { adapter, read } = project(ONE_ULP_OFF);
    expect(adapter("--baseline", "known.txt", "--update-baseline").status).toBe(0);
    const known = read("known.txt");
    expect(known).toMatch(/^strictfp-baseline 1\n\nmember .*sin\(D\)D\n#3ff0000000000000 -> #\w+\n$/);
    const check = (changes, text = known) => project(changes, { "known.txt": text }).adapter("--baseline", "known.txt");
    expect(check(ONE_ULP_OFF, `\ufeff${known.replaceAll("\n", " \r\n\r\n")}`).status).toBe(0);
    expect(check("")).toMatchObject({ status: 1, stdout: expect.stringContaining("1 unexpected pass") });
    const swapped = check("[SIN]: (x) => (x === -1 ? 0 : sin(x))");
    expect(swapped).toMatchObject({ status: 1, stdout: expect.stringContaining("1 mismatch, 1 unexpected pass") });
  });

  test("may list a whole member, and keeps what a partial update did not run", () => {
    const whole = `strictfp-baseline 1\n\nmember ${SIN}\n*\n`;
    expect(project(ONE_ULP_OFF, { "b.txt": whole }).adapter("--baseline", "b.txt").status).toBe(0);
    const { adapter, read } = project("", { "b.txt": whole });
    expect(adapter("--baseline", "b.txt").status).toBe(1);
    adapter("--baseline", "b.txt", "--update-baseline", "--only", "addExact");
    expect(read("b.txt")).toBe(whole);
  });

  test("is never written over a file that is not one", () => {
    const { adapter, read } = project("", { "notes.txt": "\nmy notes\n" });
    expect(adapter("--baseline", "notes.txt", "--update-baseline")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^notes\.txt:2: /),
    });
    expect(read("notes.txt")).toBe("\nmy notes\n");
  });
});

describe("a command", () => {
  const [A, B] = VECTORS.split("\n")[20].split(" ");

  /** A program that is right about `addExact`, but for what `fault` does on that case. */
  function command(fault) {
    const { cwd, conform } = project();
    writeFileSync(
      join(cwd, "program.cjs"),
      `require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
        const [verb, key, a, b] = line.split("\\t");
        if (verb !== "call" || key !== "${ADD_EXACT}") return console.log("missing");
        if (a === "${A}" && b === "${B}") { ${fault} }
        const sum = Number(a) + Number(b);
        console.log(sum === (sum | 0) ? String(sum) : 'throws java.lang.ArithmeticException "integer overflow"');
      });`,
    );
    return conform("--command", `"${process.execPath}" program.cjs`, "--timeout", "2");
  }

  test("that is right passes", () => {
    expect(command("")).toMatchObject({ status: 0, stdout: expect.stringMatching(/Total +1\/2 +60 +0 +1$/m) });
  });

  test.each([
    ['return console.log("5");', "5"],
    ["return;", "hangs"],
    ["process.exit(3);", "crashes: exit status 3"],
    ['return console.log("banana");', 'answers garbage: expected a decimal int, found "banana"'],
    ['return console.log("0\\n0");', "answers garbage: the extra line"],
  ])("that does %j is reported with the case, and the run goes on", (fault, report) => {
    const { status, stdout } = command(fault);
    expect(status).toBe(1);
    expect(stdout).toMatch(new RegExp(`addExact\\(${A}, ${B}\\)\\n.*\\n +actual +${report}`));
    expect(stdout).toMatch(/Total +1\/2 +60 +1 +1$/m);
  });

  test("passes objects and arrays by handle, so that changes in place are seen", () => {
    const program = `const held = [];
      const get = (handle) => held[handle.slice(1)];
      const calls = { "java/util/Arrays.sort([I)V": (array) => array === "null" ? "throws NullPointerException" : (get(array).sort(COMPARE), "void") };
      require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
        const [verb, first, ...rest] = line.split("\\t");
        if (verb === "array") console.log("@" + (held.push(JSON.parse(first.slice(3))) - 1));
        else if (verb === "items") console.log("int" + JSON.stringify(get(first)));
        else console.log(verb === "call" ? calls[first](...rest) : ((held.length = 0), "void"));
      });`;
    const files = { "vectors/math.txt": excerpt(["java/util/Arrays.sort([I)V"], 30) };
    const run = (compare) =>
      project("", { ...files, "p.cjs": program.replace("COMPARE", compare) }).conform(
        "--command",
        `"${process.execPath}" p.cjs`,
      );
    expect(run("(a, b) => a - b").status).toBe(0);
    expect(run("(a, b) => b - a").stdout).toMatch(/var input0 = new int\[\] \{.*\}; Arrays\.sort\(input0\); input0\n/);
  });

  test("that does not start is bad input", () => {
    expect(project().conform("--command", "exit 9")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("exit status 9"),
    });
  });
});

test("reports keep an adapter's text as text", () => {
  const { adapter, read } = project(
    `[SIN]: (x) => { if (x === 1) throw new Error('<img src=x>&"]]>\\u001b\\ud800'); return sin(x); }`,
  );
  const { stdout } = adapter("--json", "out/r.json", "--junit", "out/r.xml", "--html", "out/r.html");
  expect(stdout).not.toContain("\u001b");
  const json = JSON.parse(read("out/r.json"));
  expect(json).toMatchObject({
    version: 1,
    passed: false,
    targets: [{ runtime: "adapter", totals: { cases: 120, mismatches: 1 } }],
  });
  expect(json.targets[0].members[SIN].failures[0]).toMatchObject({
    call: "StrictMath.sin(1.0)",
    actual: expect.stringContaining("<img"),
  });
  expect(read("out/r.xml")).toMatch(/<testsuite [^>]*tests="2" failures="1"/);
  for (const name of ["out/r.xml", "out/r.html"]) expect(read(name)).toMatch(/^(?!.*<img).*&#60;img src=x&#62;&#38;/s);
  expect(read("out/r.html")).toContain("<svg");
});
