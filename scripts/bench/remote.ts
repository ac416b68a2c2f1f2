// Runs JavaScript contenders in an engine's process, on the built package.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "esbuild";
import type { Engine } from "../../conformance/hosts/engines.js";
import { LineProcess } from "../../conformance/hosts/LineProcess.js";
import { ANSWER_MARK } from "../../conformance/hosts/protocol.js";
import type { Group, Sampler } from "./harness.js";

export const WORK_FOLDER: string = resolve("target/bench");

/** A process that speaks the protocol of server.ts. It starts at the first request, and again after `close`. */
export class BenchProcess {
  private child: LineProcess | undefined;

  constructor(
    private readonly command: string,
    private readonly args: readonly string[],
  ) {}

  async ask<T>(request: string): Promise<T> {
    this.child ??= new LineProcess(this.command, this.args, {}, (line) =>
      line.startsWith(ANSWER_MARK) ? line.slice(ANSWER_MARK.length) : undefined,
    );
    return JSON.parse(await this.child.exchange(request));
  }

  sampler(name: string): Sampler {
    return {
      result: async () => String(await this.ask(`result ${name}`)),
      time: (milliseconds) => this.ask(`time ${milliseconds} ${name}`),
      close: () => this.close(),
    };
  }

  close(): void {
    this.child?.kill();
    this.child = undefined;
  }
}

const peersAndPackage: Plugin = {
  name: "peers and package",
  setup(bundler) {
    // The engines' shells know no package names, so they get the path of the built module.
    bundler.onResolve({ filter: /^strictfp\b/ }, ({ path }) => ({
      path: fileURLToPath(import.meta.resolve(path)).replace(
        /runtime\/(.*)\.ts$/,
        `dist/esm/runtime/${path.includes("/unchecked/") ? "unchecked/" : ""}$1.js`,
      ),
      external: true,
    }));
    // A goog.module as an ES module, without the assertions, which Closure Compiler would strip too.
    bundler.onLoad({ filter: /goog[\\/]math[\\/]long\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8")
        .replace(/^ *(goog\.module|const asserts|asserts\.assert).*/gm, "")
        .replace("goog.require('goog.reflect')", "{ cache: (known, key, make) => (known[key] ??= make(key)) }")
        .replace("exports = Long", "export default Long"),
    }));
  },
};

/** `source` is a module that declares `groups`, and resolves its imports from this folder. */
export async function prepareProcess(engine: Engine, name: string, source: string): Promise<BenchProcess> {
  const isShell = engine.family === "shell";
  const main = isShell
    ? "serve(groups, shellLines(), print).catch((error) => { print(error); quit(1); });"
    : 'import { createInterface } from "node:readline"; serve(groups, createInterface(process.stdin), console.log);';
  const outfile = join(WORK_FOLDER, `${name}.${engine.family}.mjs`);
  await build({
    stdin: {
      contents: `${source}\nimport { serve, shellLines } from "./server.js";\n${main}`,
      resolveDir: "scripts/bench",
    },
    outfile,
    bundle: true,
    format: "esm",
    target: "es2022",
    external: ["node:*", "bun:*", "@mitata/counters"],
    plugins: [peersAndPackage],
    tsconfigRaw: {},
    logLevel: "error",
  });
  return new BenchProcess(engine.path, [...(isShell ? ["-m"] : []), outfile]);
}

/** The groups of a file in suites/. Each row gets a new process, so that no row's code slows another's. */
export async function remoteGroups(engine: Engine, suite: string): Promise<Group<Sampler>[]> {
  const server = await prepareProcess(engine, suite, `import groups from "./suites/${suite}.js";`);
  const groups = await server.ask<Group[]>("describe");
  server.close();
  return groups.map((group, g) => ({
    ...group,
    rows: group.rows.map((row, r) => ({
      ...row,
      contenders: Object.fromEntries(
        Object.keys(row.contenders).map((name) => [name, server.sampler(`${g}/${r}/${name}`)]),
      ),
    })),
  }));
}
