// Emits a use of every member of the manifest, and has `tsc --strict` check them against the built package.
import { strictErrors } from "../../scripts/testing/strictErrors.js";
import { MANIFEST } from "../generated/manifest.js";
import { createHooks } from "./index.js";

function useOf(hooks, key, entry, index) {
  const [, className, name] = /^([^.]*)\.([^(:]*)/.exec(key);
  // Every type variable stands for Double, unless its bound forbids that.
  const argument = className.endsWith("/RandomGeneratorFactory")
    ? "java.util.random.RandomGenerator"
    : "java.lang.Double";
  const generic = (type) => {
    const count = type.includes("<") ? 0 : (hooks.findClass(type)?.typeParameterCount ?? 0);
    return count === 0 ? type : `${type}<${Array(count).fill(argument).join()}>`;
  };
  const owner = generic(className.replaceAll("/", "."));
  const member = hooks.members(owner, name).find((each) => each.key === key);
  const argumentFor = (name) => {
    const [bound = ""] = member.bounds?.[name] ?? [];
    if (bound === "java.lang.Appendable") return "java.lang.StringBuilder";
    return /^java\.util\.(Map|Collection)</.test(bound) ? bound.replace(/#\w+/g, argument) : argument;
  };
  const concrete = (type) => type.replace(/#\w+/g, argumentFor).replace(/\? (extends|super) /g, "");
  const types = [
    ...(entry.kind !== "constructor" && !member.isStatic ? [owner] : []),
    ...member.parameters.map(concrete),
  ];
  const parameters = types.flatMap((type, i) => hooks.slots(type, `p${i}`)).map((slot) => slot.name + slot.annotation);
  // No program can name a type that the runtime lacks, so it can only pass null.
  const isNameable = (type) => !type.includes(".") || hooks.findClass(type.replaceAll("[]", "")) !== undefined;
  const body = hooks.inFunction(() => {
    const value = hooks.member(
      key,
      types.map((type, i) => (isNameable(type) ? hooks.local(type, `p${i}`) : hooks.literal("null"))),
    );
    return value.type === "void"
      ? hooks.statements(value)
      : hooks.declare(value.type.replace(/\bnull\b/g, argument), "result", value);
  });
  return `export function use${index}(${parameters.join(", ")}): void { ${body.join(" ")} } // ${key}`;
}

test("the code for every member passes tsc --strict, in both forms of long", () => {
  const entries = Object.entries({ ...MANIFEST.members, ...MANIFEST.extensions, ...MANIFEST.supplements });
  const moduleFor = (longs, wanted) => {
    const hooks = createHooks({ longs });
    const code = entries.flatMap(([key, entry], i) => (wanted(entry) ? [useOf(hooks, key, entry, i)] : [])).join("\n");
    return [...hooks.header(code), code].join("\n");
  };
  expect(entries.length).toBeGreaterThan(1000);
  const files = {
    "objects.ts": moduleFor("objects", (entry) => !entry.protected),
    "words.ts": moduleFor("words", (entry) => entry.words),
  };
  expect(strictErrors("members", files)).toEqual([]);
});
