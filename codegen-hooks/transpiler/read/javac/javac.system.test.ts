// What the reader works out by itself, since javac's public API does not tell. It needs JDK 25.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { folderWith, removeFolders } from "../../../../scripts/testing/cli.js";
import { findJdk } from "../../../jdk/findJdk.js";
import { readWithJavac } from "./index.js";

afterAll(removeFolders);

const read = (files, options?) =>
  readWithJavac(
    Object.entries(files).map(([path, content]) => ({ path, content })),
    options,
  );

function nodes(root, kind) {
  const found = [];
  for (const waiting = [root]; waiting.length > 0;) {
    const node = waiting.pop();
    if (node?.kind === kind) found.push(node);
    if (typeof node === "object") waiting.push(...Object.values(node).reverse());
  }
  return found;
}

describe("one program", () => {
  let classes;
  const member = (name) => classes.flatMap(({ members }) => members).find((each) => each.name === name);

  beforeAll(() => {
    const { result, problems } = read({
      "A.java": `import java.util.*; import java.util.function.*; import com.google.common.primitives.Longs;
        class A {
          int hidden; private void own() { }
          class Inner { Inner(int... all) { } }
          static class Hider extends A { private int hidden; }
          static <T> T same(T value) { return value; }
          interface Any<T> { T get(T t); } interface Text extends Any<String> { String get(String s); }
          static class Base { public void run() { } } static class Adopter extends Base implements Runnable { }
          record Box<T>(T item, int size) { Box { } }
          interface Getter { default String get(String s) { return s; } }
          static class Generic<T> implements Getter { public String get(T t) { return ""; } } static class Late extends Generic<String> { }
          abstract class One extends Error implements Iterable<Integer> { } abstract class Two extends Error implements Iterable<Integer> { }
          void union() { try { } catch (One | Two e) { for (int n : e) { } } }
          Function<List<String>, String> unchecked = List::getFirst;
          Object receivers = new Hider() { { own(); hidden++; toString(); } };
          Object varargs = List.of(Arrays.asList(1, 2.0), Arrays.asList(new String[0]), Arrays.asList(new int[0]));
          Object qualified = this.new Inner(1, 2) { };
          Text lambda = s -> s;
          ToLongFunction<Integer> inferred = A::same;
          BiFunction<Integer, Integer, Inner> constructor = Inner::new;
          Supplier<String> upward = super::toString;
          String joined = "a" + "b" + 1.1f;
          long guava = Longs.MAX_POWER_OF_TWO;
          int pattern(Box<Integer> box) { return switch (box) { case Box(var item, _) when item > 0 -> 1; case null, default -> 0; }; }
        }`,
    });
    expect(problems).toBeUndefined();
    classes = result.units[0].classes;
  });

  test("an implicit receiver is the innermost class that inherits the member", () => {
    const { members } = classes.find(({ type }) => type === "A$1");
    expect(nodes(members, "this").map(({ type }) => type)).toEqual(["A", "A", "A$1"]);
  });

  test("varargs are packed in an array of the inferred class, unless an array is passed", () => {
    const packed = nodes(member("varargs"), "array").map(({ type }) => type);
    expect(packed).toEqual(["java.lang.Number[]", "int[][]"]);
  });

  test("an anonymous class takes a written outer instance as its first argument", () => {
    expect(member("qualified").initializer).toMatchObject({
      key: "A$2.<init>(LA;[I)V",
      args: [{ kind: "this" }, { kind: "array" }],
    });
  });

  test("a lambda implements its method and those that this overrides", () => {
    expect(member("lambda").initializer.methods).toEqual([
      "A$Text.get(Ljava/lang/String;)Ljava/lang/String;",
      "A$Any.get(Ljava/lang/Object;)Ljava/lang/Object;",
    ]);
  });

  test("a method reference is the lambda that makes its call", () => {
    const value = (name) => member(name).initializer.body[0].value;
    expect(value("inferred").type).toBe("java.lang.Integer");
    expect(value("constructor")).toMatchObject({ kind: "new", outer: { type: "A" }, args: [{ type: "int[]" }] });
    expect([member("unchecked").initializer.result, value("unchecked").type]).toEqual(
      Array(2).fill("java.lang.Object"),
    );
    expect(value("upward")).toMatchObject({ receiver: { kind: "this" }, superType: "java.lang.Object" });
  });

  test("literals are not joined, and a float has its exact value", () => {
    const values = nodes(member("joined").initializer, "literal").map(({ value }) => value);
    expect([values[0], values[1], Number(values[2])]).toEqual(["a", "b", Math.fround(1.1)]);
  });

  test("Guava needs no jar", () => {
    expect(member("guava").initializer.constant.value).toBe(`${2n ** 62n}`);
  });

  test("a class adopts what its superclass happens to implement", () => {
    const { adoptions } = classes.find(({ name }) => name === "Adopter");
    expect(adoptions).toEqual([["java/lang/Runnable.run()V", "A$Base.run()V"]]);
    expect(classes.find(({ name }) => name === "Late").adoptions).toEqual([
      ["A$Getter.get(Ljava/lang/String;)Ljava/lang/String;", "A$Generic.get(Ljava/lang/Object;)Ljava/lang/String;"],
    ]);
  });

  test("a multi-catch variable has the interfaces that its alternatives share", () => {
    expect(nodes(member("union"), "forEach")[0].element).toBe("java.lang.Integer");
  });

  test("a record pattern has the types of its components", () => {
    const [{ cases }] = nodes(member("pattern"), "switchExpression");
    expect(cases).toMatchObject([
      { patterns: [{ components: [{ type: "java.lang.Integer" }, { pattern: { type: "int" } }] }], guard: {} },
      { labels: [{ value: "null" }], isDefault: true },
    ]);
  });
});

test("a package's method behind another package's class is overridden only by its exact descriptor", () => {
  const { result } = read({
    "near/A.java": "package near; public class A { Object same() { return 1; } Object other() { return 1; } }",
    "far/B.java": "package far; public class B extends near.A { }",
    "near/C.java":
      "package near; class C extends far.B { Object same() { return 2; } String other() { return null; } }",
  });
  const overrides = result.units[2].classes[0].members.map(({ overrides }) => overrides);
  expect(overrides).toEqual([["near/A.same()Ljava/lang/Object;"], [], []]);
});

test("of the source path, only what the program reaches is read or blamed", () => {
  const jar = zipSync({
    "module-info.java": strToU8("module m { requires absent; }"),
    "lib/Used.java": strToU8("package lib; /** {@link Broken} */ public class Used extends other.Base { }"),
    "lib/Broken.java": strToU8("package lib; import absent.Thing; public class Broken { Thing thing = 1; }"),
  });
  const folder = folderWith({ "lib.jar": jar, "src/other/Base.java": "package other; public class Base { }" });
  const sourcePath = [join(folder, "lib.jar"), join(folder, "src")];
  const { result } = read({ "A.java": "import lib.Broken; class A extends lib.Used { }" }, { sourcePath });
  expect(result.units.map(({ path, isReached }) => [path, isReached])).toEqual([
    ["A.java", undefined],
    [`${sourcePath[0]}!/lib/Used.java`, true],
    [join(sourcePath[1], "other", "Base.java"), true],
  ]);
  const { problems } = read({ "A.java": "class A extends lib.Broken { }" }, { sourcePath });
  expect(problems[0]).toMatchObject({ path: `${sourcePath[0]}!/lib/Broken.java`, message: /absent/ });
});

test("a class on the class path is external", () => {
  const cwd = folderWith({ "Mark.java": "package m; public interface Mark extends Cloneable { int N = 7; }" });
  spawnSync(findJdk().javac, ["-d", ".", "Mark.java"], { cwd });
  const { result } = read({ "A.java": "class A implements m.Mark { int n = N; }" }, { classPath: [cwd] });
  expect(result.externals).toContainEqual({
    type: "m.Mark",
    kind: "interface",
    supertypes: ["java.lang.Object", "java.lang.Cloneable"],
  });
  expect(result.units[0].classes[0].members[0].initializer.constant.value).toBe("7");
});

test("bytes of another encoding pass in a comment, but not in a literal", () => {
  const latin1 = (text) => Buffer.from(text, "latin1");
  expect(read({ "A.java": latin1("// Gérard\nclass A { }") }).result.units[0].text).toBe("// Gérard\nclass A { }");
  const literal = { "A.java": latin1('class A {\r\n\tString s = "é"; }') };
  expect(read(literal).problems).toMatchObject([
    { line: 2, column: 14, message: expect.stringContaining("--encoding") },
  ]);
  expect(nodes(read(literal, { encoding: "latin1" }).result, "literal")[0].value).toBe("é");
});

test("javac's errors have their places, each on one line", () => {
  expect(read({ "a dir/A.java": "class A {\n\tint x = y;\n}" }).problems).toEqual([
    { path: "a dir/A.java", line: 2, column: 10, message: "cannot find symbol; symbol: variable y; location: class A" },
  ]);
});

test("a sum of 50,000 terms is one chain, and 3,000 calls may nest", () => {
  const body = `int sum = ${Array(50_000).fill("x").join(" + ")}; Object o = this${".self()".repeat(3000)};`;
  const { result } = read({ "A.java": `class A { int x; A self() { return this; } ${body} }` });
  expect(result.units[0].classes[0].members[2].initializer.rest).toHaveLength(49_999);
  expect(nodes(result.units[0].classes[0].members[3], "call")).toHaveLength(3000);
});
