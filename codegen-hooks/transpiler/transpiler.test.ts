// What the transpiler keeps, what it refuses, and its limits.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { formatProblem, transpile } from "./index.js";
import { MAX_DEPTH, MAX_NESTING } from "./read/builtin/syntax/parse.js";

const outcomeOf = (content, options) => transpile([{ path: "A.java", content }], options);
const problemsOf = (content, options) => outcomeOf(content, options).problems?.map(formatProblem) ?? [];
const inMethod = (statements) => `class A { void f(int i, String s, Object o) {\n${statements}\n} }`;

function textOf(content, options) {
  const { problems, result } = outcomeOf(content, options);
  expect(problems).toBeUndefined();
  return result[0].text;
}

test("names and comments are kept, and a module imports only what it uses", () => {
  const source = `// A licence.
package a.b;

/** Sums. */
public class Mean {
    static final int LIMIT = 10; // at most

    /* The mean, rounded down. */
    static int of(byte[] data, int count) {
        int total = 0, at = 0;
        // Stop early.
        while (at < LIMIT) total += data[at++];
        return total / count;
    }
}`;
  expect(transpile([{ path: "src/Mean.java", content: source }]).result).toEqual([
    {
      path: "a/b/Mean.ts",
      text: `// A licence.

import { divideInt as $divideInt } from "strictfp/primitives";
import { getByte as $getByte } from "strictfp/support";
type int = number & {};

/** Sums. */
export class Mean {
  static readonly className: string = "a.b.Mean";

  static readonly LIMIT: int = 10; // at most

  /* The mean, rounded down. */
  static of(data: Int8Array, count: int): int {
    let $1 = 0;
    let total: int = 0;
    let at: int = 0;
    // Stop early.
    while (at < Mean.LIMIT) {
      $1 = at;
      at = $1 + 1 | 0;
      total = total + $getByte(data, $1) | 0;
    }
    return $divideInt(total, count);
  }
}
`,
    },
  ]);
});

test("no comment is lost, wherever it stands", () => {
  const tokens =
    `package p ; import java . util . * ; class A extends Random { int x = 1 , y ; static { ; } A ( ) { this ( 1 ) ; }
    A ( int i ) { super ( i ) ; } { x ++ ; } static class B { } int f ( int [ ] a ) { for ( int i : a ) if ( i > 0 ) x = i ; else { }
    do { } while ( x < 0 ) ; try { x = switch ( x ) { case 1 -> 2 ; default -> { yield 3 ; } } ; } catch ( Error e ) { } finally { }
    switch ( x ) { case 1 : break ; default : } assert x > 0 ; return switch ( x ) { default -> 1 ; } ; } }`.split(
      /\s+/,
    );
  const text = textOf(tokens.map((token, i) => `/*<${i}>*/ ${token}`).join(" "));
  expect(tokens.flatMap((_, i) => (text.split(`/*<${i}>*/`).length === 2 ? [] : i))).toEqual([]);
});

test("comments and strings that look like code or like directives stay text", () => {
  const text = textOf(readFileSync(join(__dirname, "fixtures", "Names.java")));
  const file = ts.createSourceFile("Names.ts", text, ts.ScriptTarget.Latest);
  const calls = [];
  const visit = (node) => {
    if (ts.isCallExpression(node)) calls.push(node.expression.getText(file));
    ts.forEachChild(node, visit);
  };
  visit(file);
  expect(text.match(/process\.exit/g)).toHaveLength(5);
  expect(calls).toContain("$out.println");
  expect(calls.filter((callee) => callee.includes("exit"))).toEqual([]);
  expect(text).not.toMatch(/@ts-|<reference|# sourceMappingURL|<\/script|[\0\u2028\u2029]/);
});

describe("refusals", () => {
  test.each([
    ["Object r = (Object) () -> 1;", "2:21: lambdas are not supported"],
    ["o = String::length;", "2:5: method references are not supported"],
    ["o = new Object() { };", "2:18: anonymous classes are not supported"],
    ["o = String.class;", "2:5: class literals are not supported"],
    ["class Local { }", "2:1: a declaration of this kind is not supported inside a method"],
    ["new Thread().start();", "2:5: cannot find symbol: class Thread is neither declared nor supported"],
    ["o = System.in;", "2:5: System.in is not supported: needs an operating system or a JVM"],
    ["boolean same = s == s;", "2:18: == compares the identity of strings, which JavaScript lacks: use equals"],
    ["o = (String[]) o;", "2:5: a run-time test for String[] is not supported"],
    ["switch (s) { case String t when i > 0 -> i++; default -> i--; }", "2:19: patterns in a case are not supported"],
    ['switch (s) { case "" -> i++; case null, default -> i--; }', "2:35: case null is not supported"],
    ["switch (o) { case int[] a -> i++; default -> i--; }", "2:8: cannot switch on Object"],
    ["  i = 1L;", "2:7: incompatible types: possible lossy conversion from long to int"],
    ["i = 1 +;", "2:8: syntax error before ';'"],
    ["i = 1 i++;", "2:7: syntax error before 'i'"],
    ["java.util.List<java.util.List<Long>> l = ;", "2:42: syntax error before ';'"],
    ["i + 1;", "2:1: not a statement"],
    ["i = 1 # 2;", "2:7: illegal character: U+0023"],
    ['s = "open;', "2:5: unclosed string literal"],
    ["/* open", "2:1: unclosed comment"],
    ["\\u0069 = \\u0031L;", "2:10: incompatible types: possible lossy conversion from long to int"],
    ["// C:\\users", "2:6: illegal unicode escape"],
  ])("%s", (statements, problem) => {
    expect(problemsOf(inMethod(statements))).toEqual([`A.java:${problem}`]);
  });

  test("every place is reported once, and uses of what was refused are not", () => {
    const source = `class A<T> { }
interface Shape { }
enum Colour { RED }
record Pair(int a) { }
class B { }
class C extends B implements Runnable {
  class Inner { }
  native int outside();
  <T> T same(T t) { return t; }
  int f(Shape shape, long n) { int i = n, j = 1.5; Colour c = Colour.RED; return n; }
}`;
    expect(problemsOf(source).map((problem) => problem.replace("incompatible types: possible ", ""))).toEqual([
      "A.java:1:1: declaring generics is not supported",
      "A.java:2:1: interfaces are not supported",
      "A.java:3:1: enums are not supported",
      "A.java:4:1: records are not supported",
      "A.java:6:9: inheritance is supported only from exceptions and from Random",
      "A.java:6:30: implementing interfaces is not supported",
      "A.java:7:3: inner classes are not supported: make it static",
      "A.java:8:3: native methods are not supported",
      "A.java:9:3: declaring generics is not supported",
      "A.java:10:40: lossy conversion from long to int",
      "A.java:10:47: lossy conversion from double to int",
      "A.java:10:82: lossy conversion from long to int",
    ]);
  });

  test.each([
    ["class A { <T extends Comparable<T>> T max(T a) { return a; } }", "1:11: declaring generics is not supported"],
    ["class A<T extends B<T>> { }", "1:1: declaring generics is not supported"],
    ["class A { int @N [] a; } @interface N { }", "1:26: declaring annotations is not supported"],
    ["class A { boolean f(Object o) { return o instanceof P(int a); } }", "1:53: record patterns are not supported"],
    ["void main() { }", "1:6: methods outside a class are not supported"],
    [
      "class A { int f() { class L { int v; } return new L().v; } }",
      "1:21: a declaration of this kind is not supported inside a method",
    ],
    [
      "class A implements Runnable { Runnable r = this; int i = inherited(K); }",
      "1:20: implementing interfaces is not supported",
    ],
    [
      "class A { enum E { X } int f(E e) { int i; switch (e) { case X: i = 1; } return i; } }",
      "1:11: enums are not supported",
    ],
    [
      "class B { } class A { class B { B(int i) { } } Object o = new B(1); }",
      "1:23: inner classes are not supported: make it static",
    ],
    [
      "class A { int f(Object o) { return switch (o) { case String s -> s.length(); default -> 0; }; } }",
      "1:43: cannot switch on Object",
    ],
  ])("`%s` has its true cause alone, which a JDK would lift", (source, problem) => {
    const { problems } = outcomeOf(source);
    expect(problems.map((each) => [formatProblem(each), each.needsJdk])).toEqual([[`A.java:${problem}`, true]]);
  });

  test.each(["i = 1L;", "new Thread();", "o = System.in;", "i = 1 +;"])(
    "a JDK would not lift the fault in `%s`",
    (statements) => {
      expect(outcomeOf(inMethod(statements)).problems.map(({ needsJdk }) => needsJdk)).toEqual([undefined]);
    },
  );

  test("an import of a class that the runtime lacks hides the runtime's class of that name", () => {
    expect(problemsOf("import java.awt.List; import java.util.*; class A { List list; }")).toEqual([
      "A.java:1:53: cannot find symbol: class List is neither declared nor supported",
    ]);
  });

  test("the source of a library's class wins over the runtime's", () => {
    const source =
      "package com.google.common.primitives; class Ints { static int max(int a) { return a; } int i = max(1); }";
    expect(textOf(source)).not.toContain("strictfp/");
  });

  test("a text cut off anywhere is refused or translated, and never crashes", () => {
    const source = readFileSync(join(__dirname, "fixtures", "packages", "util", "Fault.java"), "utf8").trimEnd();
    for (let end = source.indexOf("class"); end < source.length; end += 3) {
      expect(problemsOf(source.slice(0, end))[0]).toMatch(/^A\.java:\d+:\d+: /);
    }
  });
});

describe("encodings", () => {
  const source = 'class A {\n  // Größe\n  int größe = "é€".length();\n}\n';
  const utf16 = (text) => Buffer.from(text, "utf16le");
  const windows1252 = Buffer.from(source.replace("€", "\x80"), "latin1");

  test.each([
    ["UTF-8", Buffer.from(source)],
    ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff${source}`)],
    ["CRLF", source.replaceAll("\n", "\r\n")],
    ["CR", source.replaceAll("\n", "\r")],
    ["UTF-16LE", utf16(`\ufeff${source}`)],
    ["UTF-16BE", utf16(`\ufeff${source}`).swap16()],
    ["UTF-16LE without a mark", utf16(source)],
    ["UTF-16BE without a mark", utf16(source).swap16()],
    ["\\u escapes", source.replace(/[^\n]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)],
    ["a final Ctrl-Z", `${source}\x1a`],
  ])("%s gives the same module", (_, content) => {
    expect(textOf(content)).toBe(textOf(source));
    expect(textOf(content)).toContain('this.größe = String$length("é€");');
  });

  test("a legacy encoding is named as the cause, and read once it is given", () => {
    expect(problemsOf(windows1252)).toEqual([
      "A.java:2:8: the file is not valid UTF-8: save it as UTF-8, or name its encoding, as in --encoding windows-1252",
    ]);
    expect(textOf(windows1252, { encoding: "windows-1252" })).toBe(textOf(source));
  });

  test("UTF-32 is named as the cause", () => {
    expect(problemsOf(Uint8Array.of(0xff, 0xfe, 0, 0, 99, 0, 0, 0))[0]).toContain("UTF-32");
  });

  test("a place is the same with any line ends", () => {
    for (const end of ["\n", "\r\n", "\r"]) {
      expect(problemsOf(`\ufeff${inMethod("i = 1L;").replaceAll("\n", end)}`)[0]).toMatch(/^A\.java:2:5: /);
    }
  });
});

describe("limits", () => {
  const NESTED = {
    parentheses: (n) => `i = ${"(".repeat(n)}i${")".repeat(n)};`,
    blocks: (n) => "{".repeat(n) + "}".repeat(n),
    negations: (n) => `i = ${"~".repeat(n)}i;`,
    conditionals: (n) => `i = ${"i > 0 ? 1 : ".repeat(n)}0;`,
    "else if": (n) => `${"if (i > 0) i++; else ".repeat(n)};`,
    calls: (n) => `s = s${".trim()".repeat(n)};`,
  };

  test.each(Object.keys(NESTED))("%s nest up to the limit, and are refused far past it", (kind) => {
    expect(problemsOf(inMethod(NESTED[kind](MAX_NESTING - 10)))).toEqual([]);
    expect(problemsOf(inMethod(NESTED[kind](10 * MAX_NESTING)))).toEqual([
      expect.stringMatching(`^A\\.java:2:\\d+: nested too deeply: the limit is ${MAX_NESTING} levels$`),
    ]);
  });

  test("a chain of operators past its limit is refused", () => {
    expect(problemsOf(inMethod(`i = ${"i + ".repeat(2 * MAX_DEPTH)}i;`))).toEqual([
      expect.stringContaining(`too many operators in a row: the limit is ${MAX_DEPTH}`),
    ]);
  });
});

describe("with longs as words", () => {
  const callsIn = (members, longs = "words") => {
    const text = textOf(`class A { static int total;\n${members} }`, { longs });
    return text.match(/(?<=\.)small(?=\()/g)?.length ?? 0;
  };
  const SMALL = "static int small(int x) { return x + 1; }";
  const LOOP = "void f(int n) { while (n-- > 0) total += small(n); }";

  test("a small method is written out in a loop, and only there", () => {
    expect(callsIn(SMALL + LOOP)).toBe(0);
    expect(callsIn(`${SMALL + LOOP} void f() { f(9); }`)).toBe(0);
    expect(callsIn(`${SMALL} void f(int n) { while (n-- > 0) f(n, small(n)); } void f(int a, int b) {}`)).toBe(0);
    expect(callsIn(SMALL + LOOP, "objects")).toBe(1);
    expect(callsIn(`${SMALL} void f(int n) { total += small(n); }`)).toBe(1);
  });

  test.each([
    ["can be overridden", `public int small(int x) { return x; } ${LOOP}`],
    ["has a loop", `static int small(int x) { while (x > 9) x /= 2; return x; } ${LOOP}`],
    ["is long", `static int small(int x) { ${"x *= x + 1; ".repeat(100)} return x; } ${LOOP}`],
    ["a recursion calls", `${SMALL} void f(int n) { while (n-- > 0) f(small(n) - 1); }`],
    ["a mutual recursion calls", `${SMALL} void f(int n) { while (n-- > 0) g(small(n)); } void g(int n) { f(n); }`],
    ["a recursion of overloads calls", `${SMALL} void f(int n) { while (small(n--) > 0) f(); } void f() { f(total); }`],
    ["a recursion with varargs calls", `${SMALL} void f(int... n) { while (total-- > 0) f(small(1), 2, 3); }`],
    ["a recursive constructor calls", `${SMALL} A(int n) { while (n-- > 0) new A(small(n) - 1); }`],
  ])("a method that %s is still called", (_, members) => {
    expect(callsIn(members)).toBe(1);
  });

  test("methods that each call the next twice do not make the output explode", () => {
    const chain = Array.from(
      { length: 40 },
      (_, i) => `static int m${i}(int x) { return m${i + 1}(x) + m${i + 1}(x); }`,
    );
    const source = `class A { ${chain.join("\n")} static int m40(int x) { return x; } void f() { for (;;) m0(1); } }`;
    expect(textOf(source, { longs: "words" }).length).toBeLessThan(20000);
  });

  test.each(["return;", "int y = x;", "return y;", "return 1L;", "int x = 1; return x;", "int y; return y;"])(
    "the fault in `%s` is reported as if the method were not inlined",
    (body) => {
      const source = `class A { static int total; ${LOOP}\nstatic int small(int x) { ${body} } }`;
      expect(problemsOf(source, { longs: "words" })).toEqual(problemsOf(source, { longs: "objects" }));
      expect(problemsOf(source, { longs: "words" })).toHaveLength(1);
    },
  );
});
