// The hooks on a class model that is not the reference transpiler's.
import { runtimeExport } from "../manifest/link.js";
import { createHooks, JavaTypeError } from "./index.js";

function model() {
  const h = createHooks({ language: "javascript" });
  h.declareClass({ type: "Circle", code: "Circle", superclass: "Base<java.lang.String>", interfaces: ["Shape"] });
  h.declareClass({ type: "Base", code: "Base", typeParameters: ["#T"], interfaces: ["java.lang.Iterable<#T>"] });
  h.declareClass({ type: "Shape", kind: "interface", test: (value) => `${value}?.area !== undefined` });
  h.declareClass({ type: "Opaque", kind: "interface", cast: (value) => `ownCast(${value})` });
  h.declareClass({ type: "Colour", code: "Colour", kind: "enum" });
  return h;
}

class Circle {
  static className = "Circle";
  area() {
    return 1;
  }
}

function evaluate(h, build, o) {
  const body = h.inFunction(() => [`return ${build(h.local("java.lang.Object", "o")).code};`]).join("\n");
  const imports = h.importsOf(body);
  const values = imports.map(({ module, name }) => runtimeExport(module, name));
  return new Function(...imports.map(({ local }) => local), "Circle", "o", body)(...values, Circle, o);
}

test("a class converts to its interfaces, in whatever order they were declared", () => {
  const h = model();
  expect(h.convert("Shape", h.local("Circle", "circle")).code).toBe("circle");
  expect(() => h.convert("Circle", h.local("Shape", "shape"))).toThrow(JavaTypeError);
});

test("type arguments pass up through generic supertypes", () => {
  const h = model();
  const circle = () => h.local("Circle", "circle");
  expect(h.typeArgumentsAs("Circle", "java.lang.Iterable")).toEqual(["java.lang.String"]);
  expect(h.call(h.call(circle(), "iterator", []), "next", []).type).toBe("java.lang.String");
  expect(h.convert("java.lang.Iterable<? extends java.lang.CharSequence>", circle()).code).toBe("circle");
  expect(() => h.convert("java.lang.Iterable<java.lang.Long>", circle())).toThrow(JavaTypeError);
});

test("a caller's own test decides instanceof and casts, and sees the operand once", () => {
  const h = model();
  const isShape = (o) => h.instanceOf(h.expression(o.type, "o.pop()"), "Shape");
  expect([[1, new Circle()], [new Circle(), {}], [null]].map((o) => evaluate(h, isShape, o))).toEqual([
    true,
    false,
    false,
  ]);
  expect(evaluate(h, (o) => h.cast("Shape", o), null)).toBe(null);
  expect(evaluate(h, (o) => h.cast("Shape", o), new Circle())).toBeInstanceOf(Circle);
  expect(() => evaluate(h, (o) => h.cast("Shape", o), "text")).toThrow(
    "class java.lang.String cannot be cast to class Shape",
  );
  expect(h.cast("Opaque", h.local("Shape", "shape")).code).toBe("ownCast(shape)");
});

test("a switch takes the caller's enum", () => {
  const h = model();
  expect(h.switchSelector(h.local("Colour", "colour")).code).toBe("$requireNonNull(colour)");
  expect(h.caseLabel("Colour", h.expression("Colour", "Colour.RED", { fixed: true })).code).toBe("Colour.RED");
  expect(() => h.caseLabel("Colour", h.literal("1"))).toThrow(JavaTypeError);
});

test("an array knows its class, and a plain one is judged by what it holds", () => {
  const h = model();
  const rows = evaluate(h, () => h.newArray("double[][]", [h.literal("1"), h.literal("2")]));
  const asRows = (o) => h.cast("double[][]", o);
  expect(evaluate(h, asRows, rows)).toEqual([new Float64Array(2)]);
  expect(evaluate(h, asRows, [new Float64Array(1), null])).toHaveLength(2);
  expect(() => evaluate(h, asRows, ["text"])).toThrow("cannot be cast to class [[D");
  const store = (o) => h.assign("=", h.element(h.cast("java.lang.Object[]", o), h.literal("0")), h.literal('"text"'));
  expect(() => evaluate(h, store, rows)).toThrow(expect.objectContaining({ name: "java.lang.ArrayStoreException" }));
});

test("a resolved member is found under any class that declares it", () => {
  const h = model();
  const builder = h.assumeNonNull(h.local("java.lang.StringBuilder", "b"));
  expect(h.resolved("java/lang/AbstractStringBuilder.setLength(I)V", [h.literal("0")], builder).code).toBe(
    "b.setLength(0)",
  );
  expect(() => h.resolved("java/io/File.<init>(Ljava/lang/String;)V", [h.literal('""')])).toThrow(
    "new java.io.File(String) is not supported",
  );
});

test("a long constant can be one name, which the header declares", () => {
  const h = createHooks({ namedLongs: true });
  const { code } = h.literal("0x9e3779b97f4a7c15L");
  expect(code).toBe("$0x9e3779b97f4a7c15L");
  expect(h.header(code).pop()).toBe(`const ${code} = /* @__PURE__ */ $Int64.from(0x9e3779b97f4a7c15n);`);
});
