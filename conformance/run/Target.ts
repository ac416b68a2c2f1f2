// A target is one runtime on one engine: a column of the report.
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { closest } from "fastest-levenshtein";
import { UsageError } from "../../codegen-hooks/UsageError.js";
import { CommandHost } from "../hosts/CommandHost.js";
import { hashOfCode, prepareEngine } from "../hosts/engineHost.js";
import { type Engine, findEngine } from "../hosts/engines.js";
import { Breakdown, type EngineHost, type Host } from "../hosts/Host.js";

export interface Target<H extends Host = Host> {
  readonly runtime: string;
  /** Absent for a command. */
  readonly engine?: string;
  /** Our own runtime may lack nothing, and runs the programs too. */
  readonly isOwn: boolean;
  /** Whether cases are repeated until they are optimized. */
  readonly heat: boolean;
  /** What an adapter implements, once a host has started. */
  keys?: ReadonlySet<string>;
  start(): Promise<H>;
  /** A hash of the code under test and of the engine. Absent for a command. */
  fingerprint?(engineVersion: string | undefined): Promise<string>;
}

/** Until its greeting is answered, a host that breaks down is bad input rather than a failed case. */
async function greeted<H extends Host>(
  name: string,
  start: () => Promise<H>,
  greet: (host: H) => Promise<void>,
): Promise<H> {
  let host: H | undefined;
  try {
    await greet((host = await start()));
    return host;
  } catch (error) {
    await host?.close();
    throw error instanceof Breakdown ? new UsageError(`${name} ${error.message}`) : error;
  }
}

function checkKeys(adapter: string, keys: readonly string[], knownKeys: readonly string[]): void {
  if (keys.length === 0) throw new UsageError(`${adapter} maps no key`);
  const known = new Set(knownKeys);
  const complaints = keys
    .filter((key) => !known.has(key))
    .map((key) => {
      // Someone who wrote `StrictMath.sin` or left the descriptor off is nearer to a key that holds their text.
      const text = key.replace(/\.(?=.*\.)/g, "/");
      const holding = knownKeys.filter((candidate) => candidate.includes(`${text}(`) || candidate.includes(text));
      const nearest = closest(text, holding.length > 0 ? holding : knownKeys);
      return `unknown key ${JSON.stringify(key)}; did you mean "${nearest}"?`;
    });
  if (complaints.length > 0) throw new UsageError(`${adapter}: ${complaints.join(`\n${adapter}: `)}`);
}

export interface EngineChoice {
  /** Without one, it is the Node that runs the command, as it is. */
  readonly engine?: Engine;
  readonly adapter?: { readonly file: string; readonly knownKeys: readonly string[] };
  readonly timeout: number;
}

export async function engineTarget({ engine, adapter, timeout }: EngineChoice): Promise<Target<EngineHost>> {
  if (adapter && !existsSync(adapter.file)) throw new UsageError(`the adapter ${adapter.file} does not exist`);
  const chosen = engine !== undefined;
  engine ??= findEngine("node");
  const start = await prepareEngine({ engine, adapter: adapter?.file, chosen, timeout });
  const target: Target<EngineHost> = {
    runtime: adapter ? basename(adapter.file).replace(/\.[cm]?[jt]sx?$/, "") : "strictfp",
    engine: engine.name,
    isOwn: adapter === undefined,
    heat: chosen,
    fingerprint: async (version) =>
      `${engine.name}-${version?.replace(/\s/g, "")}-${await hashOfCode(engine, adapter?.file)}`,
    start: () =>
      greeted(`${adapter?.file ?? "strictfp"} on ${engine.name}`, start, async (host) => {
        const { keys } = await host.ask("greet", {});
        if (adapter && keys) checkKeys(adapter.file, keys, adapter.knownKeys);
        target.keys = keys && new Set(keys);
      }),
  };
  return target;
}

export function commandTarget(command: string, timeout: number): Target {
  const start = async (): Promise<CommandHost> => new CommandHost(command, timeout);
  return {
    runtime: command,
    isOwn: false,
    heat: false,
    start: () => greeted(`the command ${JSON.stringify(command)}`, start, (host) => host.greet()),
  };
}
