// `npm run pack:runtime`: makes strictfp-runtime, the runtime's entry points alone, minified, from the build in dist/.
// `--pack-destination DIR` says where the tarball goes.
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { minify } from "terser";
import { LABEL } from "./build/checks/CheckWriter.js";

const STAGE = "target/strictfp-runtime";
const NAME = "strictfp-runtime";

const { values } = parseArgs({ options: { "pack-destination": { type: "string", default: "." } } });
const whole = JSON.parse(readFileSync("package.json", "utf8"));
const ofRuntime = (table: object): object =>
  Object.fromEntries(Object.entries(table).filter(([, target]) => JSON.stringify(target).includes("/runtime/")));

/** The runtime's entry points and types, and the chunks that they import. */
function runtimeFiles(): Set<string> {
  const inFolder = (folder: string): string[] =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).flatMap((name) =>
      /\.[jt]s$/.test(name) ? join(folder, name) : [],
    );
  const files = new Set([...inFolder("dist/esm/runtime"), ...inFolder("dist/cjs/runtime")]);
  for (const file of files) {
    if (file.endsWith(".d.ts")) continue;
    for (const [, path] of readFileSync(file, "utf8").matchAll(/(?:from |import |require\()["'](\.[^"']*\.js)["']/g)) {
      files.add(join(dirname(file), path));
    }
  }
  return files;
}

/** It keeps what bundlers go by: the annotations, and the label of the checks, which passes for a global meanwhile. */
async function minified(file: string): Promise<string> {
  const { code = "" } = await minify(readFileSync(file, "utf8").replaceAll(`${LABEL}:`, `if (${LABEL})`), {
    module: file.startsWith(join("dist", "esm")),
    toplevel: true,
    compress: false,
    keep_classnames: true,
    // Node prints the whole line of an uncaught error.
    format: { preserve_annotations: true, max_line_len: 300 },
  });
  return code.replaceAll(`if(${LABEL})`, `${LABEL}:`);
}

rmSync(STAGE, { recursive: true, force: true });
const notices = whole.files.filter((file: string) => file.endsWith("NOTICE") && existsSync(file));
for (const file of [...runtimeFiles(), "dist/cjs/package.json", "LICENSE", ...notices]) cpSync(file, join(STAGE, file));
for (const file of runtimeFiles()) if (file.endsWith(".js")) writeFileSync(join(STAGE, file), await minified(file));
const { version, keywords, license, type, sideEffects, engines, main, types } = whole;
const description = `${whole.description}. The runtime alone`;
const manifest = {
  ...{ name: NAME, version, description, keywords, license, type, sideEffects, engines, main, types },
  exports: { ...ofRuntime(whole.exports), "./package.json": "./package.json" },
  typesVersions: { "*": ofRuntime(whole.typesVersions["*"]) },
};
writeFileSync(join(STAGE, "package.json"), `${JSON.stringify(manifest, undefined, 2)}\n`);
writeFileSync(
  join(STAGE, "README.md"),
  `# ${NAME}

${description}: the classes of \`strictfp\`, under the same entry points, without its commands, hooks and test data.

Code that \`strictfp transpile\` wrote imports from \`strictfp\`, so install this package under that name for it:
\`npm install strictfp@file:${NAME}-${version}.tgz\`. The entry point \`interop/long\` needs your own copy of \`long\`.
`,
);
const tarball = execSync("npm pack --silent", { cwd: STAGE, encoding: "utf8" }).trim() || `${NAME}-${version}.tgz`;
mkdirSync(values["pack-destination"], { recursive: true });
cpSync(join(STAGE, tarball), join(values["pack-destination"], tarball));
console.log(join(values["pack-destination"], tarball));
