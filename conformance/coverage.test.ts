import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { MANIFEST } from "../codegen-hooks/generated/manifest.js";
import { runtimeExport } from "../codegen-hooks/manifest/link.js";
import * as root from "../runtime/index.js";
import { folderWith, removeFolders, strictfp } from "../scripts/testing/cli.js";
import { declaredClasses, vectorFiles } from "./format/files.js";

afterAll(removeFolders);

let members;
let run;
let report;

beforeAll(async () => {
  members = (await declaredClasses()).flatMap((declared) => declared.members);
  const file = join(folderWith(), "report.json");
  run = strictfp(["conform", "--json", file, "--timeout", "60"]);
  report = JSON.parse(readFileSync(file, "utf8")).targets[0];
});

test("every recorded case matches", () => {
  expect(run.stdout).toMatch(/^PASS: .* no mismatch$/m);
  expect(run.status).toBe(0);
  expect(report.totals).toMatchObject({ mismatches: 0, missing: 0, tolerated: 0, olderJdk: 0 });
});

test("every public member that the JDK lists is replayed, or left out with a reason", () => {
  const neither = members.filter(({ key, omitted }) => !(report.members[key]?.cases > 0) && !(omitted?.length > 5));
  expect(neither.map(({ key }) => key)).toEqual([]);
});

test("everything in the manifest is replayed, but for the extensions that no JDK has", () => {
  const entries = Object.entries({ ...MANIFEST.members, ...MANIFEST.operators });
  expect(entries.filter(([key, entry]) => !entry.extension && !report.members[key]).map(([key]) => key)).toEqual([]);
});

test("of the numeric classes, only reflection, constant descriptors and system properties are left out", () => {
  const whole =
    /^(java\/lang\/(Math|StrictMath|Double|Float|Integer|Long|Short|Byte|Boolean)|java\/math\/(Big\w+|MathContext)|java\/util\/(Splittable)?Random|com\/google\/common\/primitives\/\w+)$/;
  const permitted = /^(TYPE|describeConstable|resolveConstantDesc|getInteger|getLong|getBoolean)$/;
  const omitted = members.filter((member) => whole.test(member.className) && member.omitted !== undefined);
  expect(omitted.filter(({ name }) => !permitted.test(name)).map(({ key }) => key)).toEqual([]);
  expect(members.filter(({ className }) => className === "java/lang/StrictMath")).toHaveLength(109);
});

test("the root entry has every class, and each class has the statics that its module exports", () => {
  const lacking = Object.values(MANIFEST.classes).filter(
    (entry) => root[entry.export] !== runtimeExport(entry.module, entry.export),
  );
  expect(lacking.map((entry) => entry.export)).toEqual([]);
  const statics = Object.entries(MANIFEST.members).filter(([, { kind }]) => kind === "static" || kind === "field");
  const unequal = statics.filter(([key, { imports }]) => {
    const owner = MANIFEST.classes[key.split(".")[0]];
    const own = Object.entries(imports).filter(([, module]) => module === owner.module);
    return own.some(([name, module]) => !Object.is(root[owner.export][name], runtimeExport(module, name)));
  });
  expect(unequal.map(([key]) => key)).toEqual([]);
});

test("the vectors hold at least 200,000 cases in under 15 MB as they are shipped", () => {
  expect(report.totals.cases).toBeGreaterThanOrEqual(200_000);
  expect(vectorFiles().reduce((sum, file) => sum + gzipSync(readFileSync(file), { level: 1 }).length, 0)).toBeLessThan(
    15e6,
  );
});
