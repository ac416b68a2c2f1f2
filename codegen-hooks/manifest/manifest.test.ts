import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../packageRoot.js";

const read = (path) => readFileSync(join(packageRoot(), path), "utf8");
const manifest = JSON.parse(read("dist/manifest.json"));
const { members, extensions, supplements, operators } = manifest;
const entries = Object.entries({ ...members, ...extensions, ...supplements, ...operators });

test("its page names every section, property and snippet", () => {
  const forms = entries.flatMap(([, { words, shortcuts = [] }]) => [words ?? {}, ...shortcuts]);
  const described = [...entries.map(([, entry]) => entry), ...forms, manifest, manifest.snippets];
  const objects = [...described, ...Object.values(manifest.classes), ...Object.values(manifest.primitives)];
  const page = read("docs/manifest.md");
  expect([...new Set(objects.flatMap(Object.keys))].filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

test("each entry's template has its operands once and in order, and an import for each other hole", () => {
  const faulty = entries.filter(([key, { kind, template, imports = {} }]) => {
    const receivers = kind === "method" || (kind === "field" && template.startsWith("{0}.")) ? 1 : 0;
    const count = (/\((.*)\)/.exec(key)?.[1].match(/L[^;]*;|[A-Z]/g)?.length ?? 0) + receivers;
    const holes = (template.match(/(?<=\{)\w+(?=\})/g) ?? []).filter((hole) => !Object.hasOwn(imports, hole));
    return holes.join() !== Array.from({ length: count }, (_, i) => i).join();
  });
  expect(faulty).toEqual([]);
});

test("the members of deep's Double, and no others, are marked as extensions", () => {
  const marked = entries.filter(([, { extension }]) => extension).map(([key]) => key);
  expect(marked).toEqual(Object.keys(extensions));
  expect(marked.map((key) => key.replace(/^java\/lang\/Double\.|[(:].*/g, "")).join(" ")).toBe(
    "MIN_VALUE_NORM INF_EXPONENT highPartToIntBits lowPartToIntBits getExponent setExponent powOf10 doubleToChars",
  );
});
