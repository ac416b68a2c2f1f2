// `strictfp conform`: chooses the cases and the targets, runs each target, and writes the reports.
import { availableParallelism } from "node:os";
import { UsageError } from "../codegen-hooks/UsageError.js";
import { runExhaustive } from "./exhaustive/run.js";
import { declaredClasses, vectorFiles } from "./format/files.js";
import { ENGINES, lookForEngine } from "./hosts/engines.js";
import type { EngineHost } from "./hosts/Host.js";
import { findJdk, findUsersJdk } from "../codegen-hooks/jdk/findJdk.js";
import { prepareOracleAsFarAsPossible } from "./jdk/oracle.js";
import { planReports, type ReportOptions } from "./report/files.js";
import { passes } from "./report/summary.js";
import { textReport } from "./report/text.js";
import { Baseline } from "./run/Baseline.js";
import { Pool } from "./run/Pool.js";
import { replayPrograms } from "./run/programs.js";
import { type Cases, OWN_KEYS, replayTarget } from "./run/replayTarget.js";
import { type RunResult, sumCounts, targetName, type TargetResult } from "./run/results.js";
import { Selection, type Shard } from "./run/Selection.js";
import { fileSource, liveSource } from "./run/sources.js";
import { commandTarget, engineTarget, type Target } from "./run/Target.js";
import { TargetRun } from "./run/TargetRun.js";

export interface ConformOptions extends ReportOptions {
  only: string[];
  engine: string[];
  adapter: string[];
  command: string[];
  vectors?: string;
  live?: boolean;
  exhaustive?: boolean;
  state?: string;
  jdk?: string;
  seed?: string;
  cases?: number;
  shard?: Shard;
  jobs?: number;
  timeout: number;
  messages: boolean;
  baseline?: string;
  updateBaseline?: boolean;
}

const DEFAULT_LIVE_CASES = 1000;
/** Beyond this, the one process that hands out the cases cannot keep more hosts busy. */
const MOST_REPLAY_LANES = 16;

/** A target, or the result of one whose engine is not installed. */
type Choice = Target | TargetResult;

async function chooseTargets(options: ConformOptions): Promise<Choice[]> {
  const { timeout } = options;
  const named = options.engine.filter((request) => request !== "all");
  const others = Object.keys(ENGINES).filter((name) => !named.some((request) => request.split("=")[0] === name));
  const requests = [...named, ...(options.engine.includes("all") ? others : [])];
  const choices: Choice[] = options.command.map((command) => commandTarget(command, timeout));
  if (options.adapter.length === 0 && choices.length > 0) return choices;
  const declared =
    options.adapter.length === 0
      ? []
      : await declaredClasses([...vectorFiles(), ...(options.vectors ? vectorFiles(options.vectors) : [])]);
  const knownKeys = [...OWN_KEYS, ...declared.flatMap(({ members }) => members.map(({ key }) => key))];
  for (const file of options.adapter.length > 0 ? options.adapter : [undefined]) {
    const adapter = file === undefined || file === "strictfp" ? undefined : { file, knownKeys };
    for (const request of requests.length > 0 ? requests : [undefined]) {
      const engine = request === undefined ? undefined : lookForEngine(request);
      if (typeof engine !== "string") choices.push(await engineTarget({ engine, adapter, timeout }));
      else
        choices.push({
          runtime: file ?? "strictfp",
          engine: request?.split("=")[0],
          unavailable: engine,
          mustBeComplete: true,
          members: {},
        });
    }
  }
  return choices;
}

function chooseCases(options: ConformOptions, selection: Selection): Cases {
  if (!options.live) return { sources: vectorFiles(options.vectors).map(fileSource), selection };
  const seed = options.seed ?? `${Date.now()}`;
  if (options.seed === undefined) console.error(`Repeat this run with --seed ${seed}`);
  const cases = options.cases ?? DEFAULT_LIVE_CASES;
  const oracle = prepareOracleAsFarAsPossible(options.jdk === undefined ? findJdk() : findUsersJdk(options.jdk));
  return {
    sources: [liveSource(oracle, { seed, cases, only: options.only }, selection.shard)],
    selection,
    livePerMember: cases,
  };
}

/** Starts the target's first host, so that bad input is refused before any case is read. */
async function withHosts(
  target: Target,
  lanes: number,
  work: (pool: Pool<EngineHost>, result: TargetResult) => Promise<void>,
): Promise<TargetResult> {
  const pool = new Pool(lanes, target.start) as Pool<EngineHost>;
  try {
    const engineVersion = (await pool.first.use(async (host) => host.version)) as string | undefined;
    const result = {
      runtime: target.runtime,
      engine: target.engine,
      engineVersion,
      mustBeComplete: target.isOwn,
      members: {},
    };
    await work(pool, result);
    return result;
  } finally {
    await pool.close();
  }
}

function checkSomethingRan(result: TargetResult, { only }: ConformOptions): void {
  const { cases, missing } = sumCounts(Object.values(result.members));
  if (cases > 0) return;
  const filter = only.map((text) => `--only ${JSON.stringify(text)}`).join(" ");
  if (missing === 0)
    throw new UsageError(`no case matched${filter && ` ${filter}; keys look like java/lang/StrictMath.sin(D)D`}`);
  const needed = Object.entries(result.members).find(([key, { lacks }]) => lacks !== undefined && lacks !== key);
  const hint = needed ? `; ${needed[0]} needs ${needed[1].lacks}` : "";
  throw new UsageError(
    `no case ran: ${targetName(result)} lacks every member${filter && ` that matches ${filter}`}${hint}`,
  );
}

/** Returns the exit status. */
export async function conform(options: ConformOptions): Promise<number> {
  const vectors = options.live || options.exhaustive ? [] : vectorFiles(options.vectors);
  const kept = [options.baseline, options.state].flatMap((path) => path ?? []);
  const writeReports = planReports(options, [...options.adapter, ...vectors], kept);
  const choices = await chooseTargets(options);
  const unavailable = [
    ...new Set(choices.flatMap((choice) => ("members" in choice ? (choice.unavailable ?? []) : []))),
  ];
  if (choices.every((choice) => "members" in choice)) throw new UsageError(unavailable.join("\nerror: "));
  if (options.baseline !== undefined && choices.length > 1)
    throw new UsageError("a baseline holds one runtime on one engine");
  const isUpdating = options.updateBaseline ?? false;
  const baseline = options.baseline === undefined ? undefined : await Baseline.read(options.baseline, isUpdating);
  const selection = new Selection(options.only, options.shard);
  const cases = options.exhaustive ? undefined : chooseCases(options, selection);
  const lanes = options.jobs ?? Math.min(availableParallelism(), cases ? MOST_REPLAY_LANES : Infinity);
  const origin = options.live || options.exhaustive ? "fresh from" : "recorded from";
  const run: RunResult = { origin, jdks: [], omitted: {}, absentFromJdk: [], targets: [] };

  for (const target of choices) {
    if ("members" in target) {
      run.targets.push(target);
      continue;
    }
    const tested = await withHosts(target, lanes, async (pool, result) => {
      const rules = { messages: options.messages, heat: target.heat, plots: options.html !== undefined };
      const tally = new TargetRun(target, result, rules, baseline, isUpdating);
      if (cases) await replayTarget(cases, tally, pool, run);
      else
        await runExhaustive({ jdk: findJdk(options.jdk), selection, state: options.state }, target, tally, pool, run);
      if (target.isOwn && cases && !options.live && options.vectors === undefined) {
        await replayPrograms(selection, tally, pool);
      }
      if (cases) tally.finish();
      checkSomethingRan(result, options);
      if (!isUpdating || !baseline) return;
      baseline.update(Object.keys(result.members), tally.found);
      baseline.write(options.baseline as string);
    });
    run.targets.push(tested);
  }

  process.stdout.write(textReport(run));
  writeReports(run);
  if (unavailable.length > 0) throw new UsageError(unavailable.join("\nerror: "));
  return run.targets.every(passes) ? 0 : 1;
}
