// `long` as words. Its text is tuned for engines, so these tests run it.
import { Int64 } from "../../runtime/primitives/Int64.js";
import { Int64Array } from "../../runtime/primitives/Int64Array.js";
import { createHooks } from "./index.js";
import { runtimeExport } from "../manifest/link.js";

/** Calls a function of a `long[]`, an object with a `long` field, and a `long`, and counts the `Int64`s that it makes. */
function run(longs, makeBody) {
  const hooks = createHooks({ longs, language: "javascript" });
  const [array, holder, x] = [
    hooks.local("long[]", "array"),
    hooks.local("Holder", "holder"),
    hooks.local("long", "x"),
  ];
  const field = () => hooks.property(holder, "long", "state");
  const element = () => hooks.element(array, hooks.literal("1"));
  const code = hooks
    .inFunction(() => [
      ...hooks.declare("long", "x", hooks.expression("long", "seed", { fixed: true })),
      ...makeBody(hooks, { x, field, element }),
    ])
    .join("\n");
  let made = 0;
  const counted = new Proxy(Int64, { construct: (type, args) => (made++, new type(...args)) });
  const imports = hooks.importsOf(code);
  const values = imports.map(({ module, name }) => (name === "Int64" ? counted : runtimeExport(module, name)));
  const slots = hooks.slots("long", "state", hooks.literal("0L")).map(({ name }) => name);
  const state = Object.fromEntries(slots.map((name) => [name, longs === "words" ? 0 : Int64.ZERO]));
  const cells = new Int64Array(2);
  const call = new Function(...imports.map(({ local }) => local), "array", "holder", "seed", code);
  const result = call(...values, cells, state, Int64.from(-1234567890123456789n));
  return { code, made, state, outcome: [result.toBigInt(), cells.get(1).toBigInt()] };
}

const mix = (hooks, { x, field, element }) => [
  ...hooks.statements(hooks.assign("+=", field(), hooks.binary("*", x, hooks.literal("0x9e3779b97f4a7c15L")))),
  ...hooks.statements(hooks.assign("^=", x, hooks.binary(">>>", field(), hooks.literal("30")))),
  ...hooks.statements(hooks.assign("-=", element(), hooks.binary("/", hooks.postfix("++", x), hooks.literal("7")))),
  ...hooks.returnStatements(
    "long",
    hooks.call("java.lang.Long", "rotateLeft", [hooks.binary("+", x, element()), hooks.literal("40")]),
  ),
];

test("words compute what objects do", () => {
  expect(run("words", mix).outcome).toEqual(run("objects", mix).outcome);
});

test("locals, fields and elements are words, and an Int64 is made only for the result", () => {
  const { code, made, state } = run("words", mix);
  expect(made).toBe(1);
  expect(code).not.toMatch(/\.(add|multiply|divide|xor|get|set)\(|[gs]etLong/);
  expect(Object.values(state).map((word) => typeof word)).toEqual(["number", "number"]);
});
