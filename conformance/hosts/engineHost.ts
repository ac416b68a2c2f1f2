// Puts the server, with an adapter if there is one, into the form that an engine runs, and starts it there.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { BuildOptions, Message } from "esbuild";
import { packageRoot } from "../../codegen-hooks/packageRoot.js";
import { LocatedError, UsageError } from "../../codegen-hooks/UsageError.js";
import { connectBrowser } from "./browser.js";
import type { Engine } from "./engines.js";
import { type Connection, EngineHost } from "./Host.js";
import { LineProcess } from "./LineProcess.js";
import { ANSWER_MARK } from "./protocol.js";

let scratch: string | undefined;
let scripts = 0;

function scratchFile(extension: string): string {
  if (scratch === undefined) {
    const folder = (scratch = mkdtempSync(join(tmpdir(), "strictfp-")));
    process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  }
  return join(scratch, `server-${++scripts}${extension}`);
}

function entrySource({ family }: Engine, adapter: string | undefined, specifier: (path: string) => string): string {
  const from = (path: string): string => `from ${JSON.stringify(specifier(path))};`;
  const built = (name: string): string => from(join(packageRoot(), "dist/esm/conformance/hosts", name));
  const server = `createServer(${adapter === undefined ? "" : "adapter"})`;
  return [
    `import { createServer, serveShell } ${built("server.js")}`,
    adapter === undefined ? "" : `import * as adapter ${from(resolve(adapter))}`,
    {
      streams: `import { serveStreams } ${built("serveStreams.js")} serveStreams(${server});`,
      shell: `serveShell(${server});`,
      browser: `globalThis.strictfpServer = ${server};`,
    }[family],
  ].join("\n");
}

function bundleOptions({ family }: Engine, adapter: string | undefined): BuildOptions {
  if (family !== "streams") {
    // JavaScriptCore's shell has no console, and an adapter that logs should not fail for that.
    const banner = family === "shell" ? "globalThis.console ??= { log: print, warn: print, error: print };" : "";
    return { format: "iife", banner: { js: banner } };
  }
  // The bundle lives elsewhere, so it is told where the adapter's own files and packages are.
  const url = JSON.stringify(pathToFileURL(resolve(adapter ?? ".")).href);
  const banner = `import { createRequire as __createRequire } from "node:module"; const require = __createRequire(${url});`;
  return { format: "esm", platform: "node", banner: { js: banner }, define: { "import.meta.url": url } };
}

async function writeServer(engine: Engine, adapter: string | undefined, mustBundle: boolean): Promise<string> {
  const outfile = scratchFile(engine.family === "streams" ? ".mjs" : ".js");
  if (!mustBundle && !/\.[cm]?tsx?$/.test(adapter ?? "")) {
    writeFileSync(
      outfile,
      entrySource(engine, adapter, (path) => pathToFileURL(path).href),
    );
    return outfile;
  }
  const { build } = await import("esbuild");
  const stdin = { contents: entrySource(engine, adapter, (path) => path), resolveDir: packageRoot() };
  // Names are kept because an adapter's exception classes are known by them.
  const common: BuildOptions = { bundle: true, target: "es2022", keepNames: adapter !== undefined, logLevel: "silent" };
  await build({ ...common, ...bundleOptions(engine, adapter), stdin, outfile, tsconfigRaw: {} }).catch((failure) => {
    const [{ text, location }]: Message[] = failure.errors;
    throw location && location.file !== "<stdin>"
      ? new LocatedError(`${location.file}:${location.line}:${location.column + 1}: ${text}`)
      : new UsageError(text);
  });
  return outfile;
}

/** Changes whenever the adapter, anything that it imports, or strictfp's runtime does. */
export async function hashOfCode(engine: Engine, adapter: string | undefined): Promise<string> {
  const chunks = join(packageRoot(), "dist/esm/chunks");
  const runtime = readdirSync(chunks).flatMap((name) => (name.startsWith("runtime-") ? join(chunks, name) : []));
  const hash = createHash("sha256");
  for (const file of adapter === undefined ? runtime.sort() : [await writeServer(engine, adapter, true)]) {
    hash.update(readFileSync(file));
  }
  return hash.digest("hex").slice(0, 12);
}

function connectProcess(engine: Engine, eager: boolean, script: string, version: string | undefined): Connection {
  const child = new LineProcess(
    engine.path,
    [...((eager && engine.eagerFlags) || []), script],
    { env: { ...process.env, ...(eager && engine.eagerEnvironment) } },
    (line) => (line.startsWith(ANSWER_MARK) ? line.slice(ANSWER_MARK.length) : undefined),
  );
  return { version, exchange: (request) => child.exchange(request), close: () => child.close() };
}

export interface EngineSetup {
  readonly engine: Engine;
  readonly adapter?: string;
  /** Whether the user chose the engine. It then gets a bundle, and is set to optimize early. */
  readonly chosen: boolean;
  readonly timeout: number;
}

/** Returns a function that starts one more instance of the engine. The instance awaits its greeting. */
export async function prepareEngine({
  engine,
  adapter,
  chosen,
  timeout,
}: EngineSetup): Promise<() => Promise<EngineHost>> {
  const script = await writeServer(engine, adapter, chosen);
  if (engine.family === "browser") {
    const source = readFileSync(script, "utf8");
    return async () => new EngineHost(await connectBrowser(engine, chosen, source), timeout);
  }
  const said =
    engine.versionFlag && spawnSync(engine.path, [engine.versionFlag], { encoding: "utf8", timeout: 10_000 });
  const version = said ? /\d+(\.\d+)+/.exec(said.stdout ?? "")?.[0] : undefined;
  return async () => new EngineHost(connectProcess(engine, chosen, script, version), timeout);
}
