import { parseXml } from "@rgrove/parse-xml";
import fc from "fast-check";
import { editPom, pomLines } from "./pom.js";

const NAME = "<groupId>org.kie.j2cl.tools</groupId><artifactId>j2cl-maven-plugin</artifactId>";
const plugin = (rest = "", version = "<version>0.23.1</version>") =>
  `<plugins><plugin>${NAME}${version}${rest}</plugin></plugins>`;
const pom = (body) => `<project>${body}</project>`;
const built = (rest?, version?) => pom(`<build>${plugin(rest, version)}</build>`);
const edited = (text, version = "1.0") => editPom("pom.xml", text, version).text;
const count = (text, part) => text.split(part).length - 1;

/** One element to a line, as people write it. */
function laidOut(text, step, newline) {
  let depth = 0;
  const lines = text.match(/<(\w+)>[^<]+<\/\1>|<[^>]*>/g).map((tag) => {
    if (tag.startsWith("</")) depth--;
    const line = step.repeat(depth) + tag;
    if (/^<\w+>$/.test(tag)) depth++;
    return line;
  });
  return lines.join(newline) + newline;
}

test("any layout keeps its lines, gains each setting once, and is left alone the second time", () => {
  const parts = fc.tuple(
    fc.constantFrom(
      "",
      "<configuration/>",
      "<configuration></configuration>",
      "<configuration><taskMappings><a>b</a></taskMappings></configuration>",
    ),
    fc.constantFrom(
      "",
      "<dependencies/>",
      "<dependencies><dependency><artifactId>x</artifactId></dependency></dependencies>",
    ),
    fc.constantFrom(
      "",
      "<!-- caf\xe9 -->",
      "<executions><execution><goals><goal>test</goal></goals></execution></executions>",
    ),
  );
  const layout = fc.option(fc.tuple(fc.constantFrom("  ", "    ", "\t"), fc.constantFrom("\n", "\r\n")));
  fc.assert(
    fc.property(parts, layout, fc.constantFrom("", "\xef\xbb\xbf"), (inside, style, mark) => {
      const before = mark + (style ? laidOut(built(inside.join("")), ...style) : built(inside.join("")));
      const after = edited(before);
      parseXml(after.slice(mark.length));
      for (const part of ["<taskMappings>", "<configuration>", "<dependencies>", "<bytecode>strictfp<"])
        expect(count(after, part)).toBe(1);
      expect(after.includes("<webdriver>chrome<")).toBe(before.includes("<goal>test<"));
      expect(editPom("pom.xml", after, "1.0")).toMatchObject({ text: after, change: [] });
      if (style === null) return;
      const kept = before.split(style[1]).filter((line) => !line.endsWith("/>"));
      expect(after.split(style[1])).toEqual(expect.arrayContaining(kept));
      expect(after).toContain(`${style[1]}${style[0].repeat(6)}<bytecode>`);
    }),
    { seed: 12, numRuns: 200 },
  );
});

test("what it adds to a bare plugin is what --print shows", () => {
  expect(edited(built())).toBe(built(pomLines("1.0").replace(/\n */g, "")));
});

test("a newer strictfp changes only the version", () => {
  expect(edited(edited(built()), "2.0")).toBe(edited(built(), "2.0"));
});

test("the managed declaration is the one edited, and its version may be a property", () => {
  const managed = `<pluginManagement>${plugin("", "<version>${v}</version>")}</pluginManagement>`;
  const after = edited(pom(`<properties><v>0.23.1</v></properties><build>${managed}${plugin("", "")}</build>`));
  expect(after).toContain(`</pluginManagement>${plugin("", "")}`);
  expect(count(after, "<taskMappings>")).toBe(1);
});

test("each profile that declares the plugin is edited", () => {
  const profile = `<profile><build>${plugin()}</build></profile>`;
  expect(count(edited(pom(`<profiles>${profile}${profile}</profiles>`)), "<taskMappings>")).toBe(2);
});

test.each([
  ["<project>\n<build></project>", /^pom\.xml:2:\d+: this is no XML/],
  ["", /no XML/],
  [pom(`<!-- <build>${plugin()}</build> -->`), /does not declare/],
  [built("", ""), /version is not in this file/],
  [built("", "<version>${inherited}</version>"), /version is not in this file/],
  [built("", "<version>0.22.0</version>"), /need the plugin .*0\.23\.1/],
  [
    built("<configuration><taskMappings><bytecode>mine</bytecode></taskMappings></configuration>"),
    /already mapped to mine/,
  ],
  [built("<configuration><jreJsZip>a:b:1</jreJsZip></configuration>"), /<jreJsZip> names another/],
  [
    built("<configuration><annotationProcessorMode>PREFER_MAVEN</annotationProcessorMode></configuration>"),
    /PREFER_MAVEN/,
  ],
  [built('<executions><execution><configuration combine.self="override"/></execution></executions>'), /would override/],
])("a POM that cannot be edited safely is refused: %#", (text, message) => {
  expect(() => edited(text)).toThrow(message);
});
