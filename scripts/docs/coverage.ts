// The text of docs/coverage.md, from the manifest.
import { type ParsedKey, parseKey, typeName } from "../../codegen-hooks/manifest/keys.js";
import type { Manifest } from "../../codegen-hooks/manifest/schema.js";
import { count } from "../../conformance/report/table.js";
import { markdownTable } from "./markdown.js";

export const COVERAGE_PAGE = "docs/coverage.md";

export function coveragePage(manifest: Manifest): string {
  const keys = Object.keys(manifest.members).filter((key) => !("extension" in manifest.members[key]));
  const classes = Object.entries(manifest.classes).map(([name, { omitted = {} }]) => ({
    name: name.replaceAll("/", "."),
    implemented: keys.filter((key) => key.startsWith(`${name}.`)).length,
    omitted: Object.entries(omitted),
    leftOut: Object.values(omitted).flat().length,
  }));
  const present = new Set(keys.map((key) => key.split(/[(:]/)[0]));
  /** Where the runtime has other overloads of the name, the parameters say which one is meant. */
  const label = (key: string): string => {
    const { className, name, parameters } = parseKey(key) as ParsedKey;
    return present.has(`${className}.${name}`) ? `${name}(${parameters.map(typeName).join(", ")})` : name;
  };
  const rows = classes.map(({ name, implemented, leftOut }) => [
    `\`${name}\``,
    `${implemented}`,
    `${implemented + leftOut}`,
  ]);
  const reasons = classes.flatMap(({ name, omitted }) =>
    omitted.map(([reason, members]) => {
      const names = new Set(members.map((member) => `\`${label(`${name.replaceAll(".", "/")}.${member}`)}\``));
      return [`\`${name.slice(name.lastIndexOf(".") + 1)}\``, reason, [...names].join(", ")];
    }),
  );
  return `# Coverage

\`npm run docs\` writes this page from the manifest, whose member lists come from JDK 25 and Guava by reflection.

The runtime has ${count(keys.length)} members of ${classes.length} classes, and ${Object.keys(manifest.operators).length} operators and conversions. Each is replayed against
recorded results. A class's count includes what it inherits from others than \`Object\`; an exception's does not.

${markdownTable(["Class", "Implemented", "Public members"], rows)}

## Left out

A bare name stands for all of its overloads. A name with parameters stands for that overload alone: the runtime has
the others.

${markdownTable(["Class", "Reason", "Members"], reasons, 3)}
`;
}
