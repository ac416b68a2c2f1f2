// `strictfp transpile --package`
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { checksumOf, isIntact } from "../../../codegen-hooks/files/checksum.js";
import { checkReplaceable } from "../../../codegen-hooks/files/guard.js";
import { writeFiles } from "../../../codegen-hooks/files/writeFiles.js";
import { packageOf } from "../../../codegen-hooks/transpiler/output/package/index.js";
import { gapsSummary } from "../../../codegen-hooks/transpiler/output/package/report.js";
import { publicClasses, publicMembers } from "../../../codegen-hooks/transpiler/output/package/surface.js";
import { archiveAt, isJar } from "../../../codegen-hooks/transpiler/read/inputs.js";
import { UsageError } from "../../../codegen-hooks/UsageError.js";
import { progress } from "./progress.js";
import { readTree } from "./reading.js";
import { modulesOf } from "./translating.js";
import type { WriteOptions } from "./writeModules.js";

const PACKAGE_NAME = /^(@[a-z\d][a-z\d._-]*\/)?[a-z\d][a-z\d._-]*$/;
const LONGEST_NAME = 214;

/** What an earlier run left in `package.json`. */
interface Earlier {
  readonly files?: readonly string[];
  /** The checksums of the files that cannot hold their own. */
  readonly strictfp?: { readonly verbatim?: Readonly<Record<string, string>> };
}

/** From the name of a jar, like `lib-2.1-sources.jar`. npm wants exactly three numbers. */
function versionOf(paths: readonly string[]): string {
  const [numbers = ""] = paths.flatMap(
    (path) => /-(\d+(?:\.\d+)*)(?:[-.][a-z].*)?\.jar$/i.exec(basename(path))?.[1] ?? [],
  );
  return [0, 1, 2].map((i) => Number(numbers.split(".")[i] ?? 0)).join(".");
}

function earlierIn(out: string): Earlier {
  try {
    const earlier: Earlier = JSON.parse(readFileSync(join(out, "package.json"), "utf8"));
    return earlier.strictfp !== undefined && Array.isArray(earlier.files) ? earlier : {};
  } catch {
    return {};
  }
}

/** The files of an earlier package that nobody has edited. */
function uneditedFiles(out: string, { files = [] }: Earlier, recorded: (path: string) => string | undefined): string[] {
  const listed = readdirSync(out)
    .filter((name) => files.includes(name))
    .map((name) => join(out, name));
  const inside = (path: string): string[] =>
    statSync(path).isDirectory()
      ? readdirSync(path, { recursive: true, encoding: "utf8" }).map((name) => join(path, name))
      : [path];
  return listed.flatMap(inside).filter((path) => {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
    const bytes = readFileSync(path);
    return isIntact(bytes.toString()) ?? recorded(path) === checksumOf(bytes);
  });
}

export function writePackage(paths: readonly string[], name: string, options: WriteOptions): void {
  const { out, force } = options;
  if (!PACKAGE_NAME.test(name) || name.length > LONGEST_NAME) {
    throw new UsageError(`npm does not take the name ${JSON.stringify(name)}: use lower case, as in my-lib or @me/lib`);
  }
  checkReplaceable([join(out, "package.json")], { force });
  const earlier = earlierIn(out);
  const checksums = new Map(
    Object.entries(earlier.strictfp?.verbatim ?? {}).map(([path, sum]) => [join(out, path), sum]),
  );
  const recorded = (path: string): string | undefined => checksums.get(path);

  const tree = readTree(paths, options);
  const total = tree.units.length;
  progress(total, `Translating ${total} files`);
  const { files, description, gaps, hasLicence } = packageOf(tree, modulesOf(tree, options), {
    name,
    version: versionOf(paths),
    archives: [...paths, ...(options.sourcePath ?? []).filter(isJar)].flatMap((path) => archiveAt(path) ?? []),
    progress: (done) => done % 200 === 0 && progress(total, `Writing code and types: ${done} of ${total} modules`),
  });

  const verbatim = files.filter(({ isVerbatim }) => isVerbatim).map(({ path, text }) => [path, checksumOf(text)]);
  const manifest = JSON.stringify(
    { ...description, strictfp: { verbatim: Object.fromEntries(verbatim) } },
    undefined,
    2,
  );
  const outputs = [...files, { path: "package.json", text: `${manifest}\n` }].map(({ path, text, isVerbatim }) => ({
    path: join(out, path),
    text,
    syntax: isVerbatim ? null : undefined,
  }));
  const written = new Set(outputs.map(({ path }) => path));
  const stale = existsSync(out) ? uneditedFiles(out, earlier, recorded).filter((path) => !written.has(path)) : [];
  writeFiles(outputs, { force, recorded, inputs: tree.units.map(({ path }) => path) });
  for (const path of stale) rmSync(path);

  const classes = publicClasses(tree);
  const methods = classes.flatMap(publicMembers).filter(({ kind }) => kind === "method");
  console.log(`Wrote ${name} ${description.version} to ${out}, with ${classes.length} public classes.`);
  console.log(gapsSummary(gaps, methods.length).join("\n"));
  if (!hasLicence)
    console.error("warning: the sources have no licence; find the library's terms before you publish it");
}
