// The text that the hooks emit. What it computes is compared with javac and the JVM by conformance/fuzz.
import { createHooks, JavaTypeError, Precedence } from "./index.js";

const [STRING, OBJECT, INTEGER] = ["java.lang.String", "java.lang.Object", "java.lang.Integer"];
const VARIABLES = {
  a: "int",
  b: "int",
  c: "char",
  y: "byte",
  m: "long",
  n: "long",
  f: "float",
  g: "float",
  d: "double",
  t: "boolean",
  s: STRING,
  o: OBJECT,
  box: INTEGER,
  other: INTEGER,
  ints: "int[]",
  grid: "double[][]",
};

let h;
beforeEach(() => {
  h = createHooks();
});

/** A variable by its name, `next()` for a call with side effects, a fragment, or a literal. */
function v(operand) {
  if (typeof operand !== "string") return operand;
  if (operand === "next()") return { type: "int", code: operand, precedence: Precedence.primary };
  return operand in VARIABLES ? { type: VARIABLES[operand], code: operand } : h.literal(operand);
}

const op = (left, operator, right) => h.binary(operator, v(left), v(right));
const typed = ({ type, code }) => `${type.replace("java.lang.", "")} ${code}`;
const body = (build) => h.inFunction(() => h.statements(build())).join(" ");

describe("literals", () => {
  test.each([
    ["1_000", "int 1000"],
    ["0xFF", "int 0xFF"],
    ["0xffffffff", "int -1"],
    ["0b101", "int 0b101"],
    ["017", "int 15"],
    ["-2147483648", "int -2147483648"],
    ["-0", "int 0"],
    ["5L", "long $Int64.fromInt(5)"],
    ["-9223372036854775808L", "long new $Int64(0x00000000, 0x80000000)"],
    ["0.5f", "float 0.5"],
    ["0.1f", "float Math.fround(0.1)"],
    ["0x1.8p1", "double 3"],
    ["1e3d", "double 1000"],
    ["-0.0", "double -0"],
    ["'a'", "char 97"],
    [String.raw`'\177'`, "char 127"],
    [String.raw`'\u00e9'`, "char 233"],
    [String.raw`"\s\t\"\101"`, String.raw`String " \t\"A"`],
    ['"""\n  a\n   b"""', String.raw`String "a\n b"`],
    ['"</script>\u2028"', String.raw`String "\u003c/script>\u2028"`],
    ["null", "null null!"],
  ])("%s is %s", (source, expected) => {
    expect(typed(h.literal(source))).toBe(expected);
  });

  test.each([
    ["2147483648", "integer number too large"],
    ["-2147483649", "integer number too large"],
    ["0x100000000", "integer number too large"],
    ["9223372036854775808L", "integer number too large"],
    ["3.5e38f", "floating-point number too large"],
    ["1e-400", "floating-point number too small"],
    ["1_", "illegal underscore"],
    ["09", "malformed number"],
    ["'ab'", "one UTF-16 unit"],
    [String.raw`"\q"`, "illegal escape"],
    ["process.exit()", "not a literal"],
  ])("%s is refused: %s", (source, cause) => {
    expect(() => h.literal(source)).toThrow(cause);
    expect(() => h.literal(source)).toThrow(JavaTypeError);
  });
});

describe("operators", () => {
  test.each([
    ["a", "+", "b", "int a + b | 0"],
    ["y", "-", "c", "int y - c | 0"],
    ["a", "*", "b", "int Math.imul(a, b)"],
    ["a", "/", "b", "int $divideInt(a, b)"],
    ["a", "/", "2", "int a / 2 | 0"],
    ["a", "%", "10", "int a % 10 | 0"],
    ["a", "/", "0", "int $divideInt(a, 0)"],
    ["a", ">>>", "b", "int a >>> b | 0"],
    ["a", ">>>", "3", "int a >>> 3"],
    ["a", "<<", "m", "int a << m.low"],
    ["f", "*", "g", "float Math.fround(f * g)"],
    ["f", "+", "a", "float Math.fround(f + Math.fround(a))"],
    ["f", "/", "d", "double f / d"],
    ["m", "+", "a", "long m.add($Int64.fromInt(a))"],
    ["m", "<", "n", "boolean m.lessThan(n)"],
    ["m", "*", "d", "double m.toDouble() * d"],
    ["a", "==", "d", "boolean a === d"],
    ["box", "+", "1", "int $requireNonNull(box).intValue() + 1 | 0"],
    ["box", "==", "other", "boolean box === other"],
    ["box", "==", "a", "boolean $requireNonNull(box).intValue() === a"],
    ['"x"', "+", "a", 'String "x" + a'],
    ['"x"', "+", "c", 'String "x" + String.fromCharCode(c)'],
    ['"x"', "+", "f", 'String "x" + Float$toString(f)'],
    ['"x"', "+", "d", 'String "x" + Double$toString(d)'],
    ['"x"', "+", "o", 'String "x" + $stringOf(o)'],
    ["s", "+", "a", 'String "" + s + a'],
  ])("%s %s %s is %s", (left, operator, right, expected) => {
    expect(typed(op(left, operator, right))).toBe(expected);
  });

  test("unary operators promote", () => {
    const all = [h.unary("-", v("y")), h.unary("+", v("c")), h.unary("~", v("m")), h.unary("-", h.unary("-", v("d")))];
    expect(all.map(typed)).toEqual(["int -y | 0", "int c", "long m.not()", "double -(-d)"]);
  });

  test("parentheses stand only where JavaScript needs them, and a sum wraps once", () => {
    expect(op(op("a", "+", "b"), "-", "c").code).toBe("a + b - c | 0");
    expect(op(op("a", "+", "b"), "*", "c").code).toBe("Math.imul(a + b | 0, c)");
    expect(op(op("d", "*", "d"), "+", "d").code).toBe("d * d + d");
    expect(op("d", "-", op("d", "-", "d")).code).toBe("d - (d - d)");
    expect(op({ type: "double", code: "p ? q : r" }, "*", "d").code).toBe("(p ? q : r) * d");
    expect([op("a", "+", "b").precedence, op("a", "*", "b").precedence]).toEqual([
      Precedence.bitOr,
      Precedence.primary,
    ]);
  });

  test.each([
    ["d", "<<", "a"],
    ["t", "+", "a"],
    ["a", "&&", "t"],
    ["f", "&", "f"],
    ["box", "==", "s"],
    ["a", "**", "b"],
  ])("%s %s %s is refused", (left, operator, right) => {
    expect(() => op(left, operator, right)).toThrow(JavaTypeError);
  });

  test("== on strings is refused, since their identity is lost", () => {
    expect(() => op("s", "==", '"x"')).toThrow("use equals");
    expect(op("s", "==", "null").code).toBe("s === null!");
  });

  test.each([
    ["y", "c", "int"],
    ["c", "0", "char"],
    ["c", "a", "int"],
    ["y", "128", "int"],
    ["box", "d", "double"],
    ["box", "other", INTEGER],
    ["a", "null", INTEGER],
    ["a", "s", OBJECT],
  ])("t ? %s : %s has the type %s", (whenTrue, whenFalse, type) => {
    expect(h.conditional(v("t"), v(whenTrue), v(whenFalse)).type).toBe(type);
  });
});

describe("conversions", () => {
  test.each([
    ["byte", "a", "a << 24 >> 24"],
    ["char", "d", "$doubleToInt(d) & 0xffff"],
    ["int", "m", "m.low"],
    ["float", "m", "m.toFloat()"],
    ["long", "f", "$Int64.fromDouble(f)"],
    ["double", "a", "a"],
    [OBJECT, "a", "Integer$valueOf(a)"],
    [STRING, "o", "$checkCast(o, String) as string"],
  ])("(%s) %s is %s", (type, operand, code) => {
    expect(h.cast(type, v(operand))).toMatchObject({ type, code });
  });

  test("an assignment narrows a constant that fits, and nothing else", () => {
    expect(typed(h.convert("byte", op("100", "+", "27")))).toBe("byte 127");
    expect(typed(h.convert("java.lang.Character", v("65")))).toBe("Character Character$valueOf(65)");
    expect(() => h.convert("byte", v("128"))).toThrow("possible lossy conversion from int to byte");
    expect(() => h.convert("byte", v("a"))).toThrow("possible lossy conversion from int to byte");
    expect(() => h.convert("int", v("1L"))).toThrow("possible lossy conversion from long to int");
    expect(() => h.convert("java.lang.Long", v("1"))).toThrow("int cannot be converted to Long");
  });

  test("as under javac, an int arm is rounded to float on its way to double only in parentheses", () => {
    const choice = () => h.conditional(v("t"), v("f"), v("a"));
    expect(h.convert("double", choice()).code).toBe("t ? f : a");
    expect(h.convert("double", h.parenthesized(choice())).code).toBe("t ? f : Math.fround(a)");
    expect(op(choice(), "*", "d").code).toBe("(t ? f : Math.fround(a)) * d");
  });

  test("each type has its default", () => {
    const types = ["char", "long", "float", "boolean", "int[]"];
    expect(types.map((type) => h.defaultValue(type).code)).toEqual(["0", "$Int64.ZERO", "0", "false", "null!"]);
  });
});

describe("assignments", () => {
  test.each([
    ["a", "+=", "b", "a = a + b | 0;"],
    ["a", "*=", "d", "a = $doubleToInt(a * d);"],
    ["y", ">>>=", "1", "y = y >>> 1 << 24 >> 24;"],
    ["f", "+=", "d", "f = Math.fround(f + d);"],
    ["box", "-=", "1", "box = Integer$valueOf($requireNonNull(box).intValue() - 1 | 0);"],
  ])("%s %s %s is %s", (target, operator, value, expected) => {
    expect(body(() => h.assign(operator, v(target), v(value)))).toBe(expected);
  });

  test("a compound assignment evaluates its target once", () => {
    expect(body(() => h.assign("+=", h.element(v("ints"), v("next()")), v("1"))).match(/next\(\)/g)).toHaveLength(1);
  });

  test("++ needs a temporary only if its old value is used", () => {
    expect(body(() => h.postfix("++", v("a")))).toBe("a = a + 1 | 0;");
    expect(body(() => h.assign("=", v("b"), h.prefix("--", v("a"))))).toBe("b = a = a - 1 | 0;");
    expect(body(() => h.assign("=", v("b"), h.postfix("++", v("a"))))).toBe(
      "let $1 = 0; $1 = a; a = $1 + 1 | 0; b = $1;",
    );
  });

  test("a left operand is saved only if the right one changes it", () => {
    const sum = (left) => h.inFunction(() => [op(left, "+", h.postfix("++", v("a"))).code]).join(" ");
    expect(sum("b")).toBe("let $1 = 0; $1 = a, a = $1 + 1 | 0, b + $1 | 0");
    expect(sum("a")).toBe("let $1 = 0, $2 = 0; $2 = a, $1 = a, a = $1 + 1 | 0, $2 + $1 | 0");
  });

  test("only a variable can be assigned", () => {
    expect(() => h.assign("=", op("a", "+", "b"), v("1"))).toThrow("a variable is required");
    expect(() => h.prefix("++", v("t"))).toThrow("bad operand type boolean");
  });
});

describe("arrays and switch", () => {
  test("arrays are made with Java's checks and defaults", () => {
    expect(h.newArray("int[]", [v("a")]).code).toBe("$newArray(Int32Array, a)");
    expect(h.newArray("double[][]", [v("a"), v("2")]).code).toBe(
      "$newNestedArray(Float64Array, [a, 2], [Float64Array])",
    );
    expect(h.newArray("double[][]", [v("a")]).code).toBe("$newReferenceArray(a, Float64Array)");
    expect(h.arrayOf("byte[]", [v("1"), v("y")]).code).toBe("new Int8Array([1, y])");
    expect(() => h.newArray("int[]", [v("m")])).toThrow("lossy");
  });

  test("an access is checked by a call, or in place", () => {
    expect(typed(h.element(h.element(v("grid"), v("a")), v("c")))).toBe("double $getDouble($getReference(grid, a), c)");
    expect(h.arrayLength(v("ints")).code).toBe("$requireNonNull(ints).length");
    h = createHooks({ inlineChecks: true });
    expect(h.element(h.assumeNonNull(v("ints")), v("a")).code).toBe("ints[a] ?? $outOfBounds(ints, a)");
  });

  test("a selector is unboxed, and a label must be a constant that it can hold", () => {
    expect(h.switchSelector(v("box")).code).toBe("$requireNonNull(box).intValue()");
    expect(h.caseLabel("char", v("'a'")).code).toBe("97");
    expect(() => h.switchSelector(v("m"))).toThrow("cannot switch on long");
    expect(() => h.caseLabel("byte", v("200"))).toThrow("lossy");
    expect(() => h.caseLabel("int", v("a"))).toThrow("constant expression required");
  });
});

describe("members", () => {
  test.each([
    ["abs", ["y"], "int Math$absInt(y)"],
    ["abs", ["m"], "long Math$absLong(m)"],
    ["max", ["a", "f"], "float Math$maxFloat(Math.fround(a), f)"],
    ["round", ["m"], "int Math$roundFloat(m.toFloat())"],
    ["sqrt", ["box"], "double Math$sqrt($requireNonNull(box).intValue())"],
  ])("Math.%s of %j is %s", (name, args, expected) => {
    expect(typed(h.call("java.lang.Math", name, args.map(v)))).toBe(expected);
  });

  test("constructors, instance methods, fields and varargs", () => {
    const builder = h.construct("java.lang.StringBuilder", []);
    expect(h.call(builder, "append", [v("c")]).code).toBe("new $StringBuilder().appendChar(c)");
    expect(typed(h.field("java.lang.Integer", "MAX_VALUE"))).toBe("int Integer$MAX_VALUE");
    expect(h.call(STRING, "format", [v("s"), v("a")]).code).toBe(
      "String$format(s, $ofClass([Integer$valueOf(a)], Object))",
    );
  });

  test("a member can be named by its key, the extensions too", () => {
    expect(typed(h.member("java/lang/StrictMath.sin(D)D", [v("a")]))).toBe("double StrictMath$sin(a)");
    expect(typed(h.member("java/lang/Double.powOf10(I)D", [v("a")]))).toBe("double Double$powOf10(a)");
    expect(() => h.member("java/lang/StrictMath.sin(F)F", [v("f")])).toThrow("the manifest has no member");
  });

  test("what is absent or does not fit is refused with its cause", () => {
    expect(() => h.call("java.lang.Math", "abs", [v("s")])).toThrow("no suitable overload found for abs(String)");
    expect(() => h.call("java.lang.Math", "nothing", [])).toThrow("Math has no supported method nothing");
    expect(() => h.call(v("s"), "describeConstable", [])).toThrow("String.describeConstable is not supported: ");
    expect(() => h.call(v("s"), "split", [v('"\\\\X"')])).toThrow('The regular expression "\\X" is not supported');
  });

  test("overloads of your own are chosen in Java's three phases", () => {
    const [wide, boxed, spread] = [
      { parameters: ["long"] },
      { parameters: [INTEGER] },
      { parameters: ["int[]"], varargs: true },
    ];
    const chosen = (...overloads) => h.resolve("f", overloads, [v("a")]).overload;
    expect([chosen(spread, boxed, wide), chosen(spread, boxed), chosen(spread)]).toEqual([wide, boxed, spread]);
    const crossed = [{ parameters: ["int", "long"] }, { parameters: ["long", "int"] }];
    expect(() => h.resolve("f", crossed, [v("a"), v("b")])).toThrow("reference to f is ambiguous");
  });
});

describe("constant folding", () => {
  test("constants become literals, and need no import that they do not use", () => {
    const sum = op(h.field("java.lang.Integer", "MAX_VALUE"), "+", "1");
    expect(sum).toMatchObject({ code: "-2147483648", constant: -2147483648, imports: [] });
    expect(op(op('"x"', "+", "2e23"), "+", "'c'").constant).toBe("x2.0E23c");
    expect(h.conditional(op("1", "<", "2L"), v("'a'"), v("0")).constant).toBe(97);
  });

  test("what Java does not count as a constant is left for run time", () => {
    const all = [op("1", "/", "0"), op("1L", "%", "0"), op("a", "*", "0"), h.call("java.lang.Math", "abs", [v("1")])];
    expect(all.map(({ constant }) => constant)).toEqual([undefined, undefined, undefined, undefined]);
  });
});

describe("names and imports", () => {
  test("a fragment lists its imports, and the header declares them", () => {
    const text = op(op('"x"', "+", "f"), "+", "d");
    expect(text.imports).toEqual([
      { module: "strictfp/unchecked/java/lang/Double", name: "toString", local: "Double$toString" },
      { module: "strictfp/unchecked/java/lang/Float", name: "toString", local: "Float$toString" },
    ]);
    expect(h.header(`const x: int = ${op("a", "/", "b").code};`)).toEqual([
      'import { divideInt as $divideInt } from "strictfp/primitives";',
      "type int = number & {};",
    ]);
  });

  test("a name in a string or a comment is no import", () => {
    op("a", "/", "b");
    expect(h.header('"$divideInt"; // $divideInt\n/* $divideInt */ x.$divideInt')).toEqual([]);
  });

  test("no Java name collides with an import, a temporary, a global, or a word of another long", () => {
    h = createHooks({ longs: "words" });
    const imported = [op("a", "/", "b"), h.call("java.lang.Math", "sin", [v("d")])].flatMap((each) => each.imports);
    const ours = [...imported.map(({ local }) => local), "$1", "Math", "NaN", "Int32Array", "let", "arguments"];
    const theirs = [...ours, "x", "x$", "x$0", "x$lo", "x$hi", "let$", "let$lo", "let$0", "x€", "x$u20ac_"];
    const emitted = theirs
      .map(h.variableName)
      .flatMap((name) => [name, ...h.slots("long", name).map((slot) => slot.name)]);
    expect(new Set([...ours, ...emitted]).size).toBe(ours.length + 3 * theirs.length);
  });

  test("plain JavaScript has no types", () => {
    h = createHooks({ language: "javascript" });
    expect(h.declare(STRING, "s")).toEqual(["let s = null;"]);
    expect(h.header("let x: int")).toEqual([]);
  });
});

test("a raw argument passes for a generic parameter, and a lower bound may leave a type variable open", () => {
  expect(h.call("java.util.Collections", "sort", [h.local("java.util.List", "xs")]).code).toBe("Collections$sort(xs)");
  const order = h.local("java.util.Comparator<java.lang.Double>", "order");
  expect(h.call("java.util.function.BinaryOperator", "maxBy", [order]).code).toContain("maxBy(order)");
});
