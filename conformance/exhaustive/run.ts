// `--exhaustive`: all 2^32 floats, through every member whose one input is a float.
import { join } from "node:path";
import { MANIFEST } from "../../codegen-hooks/generated/manifest.js";
import { UsageError } from "../../codegen-hooks/UsageError.js";
import { cacheFolder } from "../../codegen-hooks/jdk/cache.js";
import { callee } from "../format/callees.js";
import { VectorReader } from "../format/VectorReader.js";
import { Breakdown, type EngineHost } from "../hosts/Host.js";
import { LineProcess } from "../hosts/LineProcess.js";
import type { Jdk } from "../../codegen-hooks/jdk/findJdk.js";
import { prepareOracle } from "../jdk/oracle.js";
import { count } from "../report/table.js";
import type { Lane, Pool } from "../run/Pool.js";
import { showProgress } from "../run/progress.js";
import { OWN_KEYS } from "../run/replayTarget.js";
import { memberResult, type RunResult, targetName } from "../run/results.js";
import type { Selection } from "../run/Selection.js";
import type { Portion } from "../run/sources.js";
import type { Target } from "../run/Target.js";
import type { TargetRun } from "../run/TargetRun.js";
import { PARSE, TO_STRING } from "./digest.js";
import { Journal } from "./Journal.js";

const BLOCKS = 1024;
const BLOCK_SIZE = 0x400000;

export interface Exhaustive {
  readonly jdk: Jdk;
  /** Here the shards take turns at the blocks. */
  readonly selection: Selection;
  readonly state?: string;
}

function floatMembers(selection: Selection): string[] {
  const takesOneFloat = (key: string): boolean => key.includes("(F)") && MANIFEST.members[key]?.kind !== "method";
  return OWN_KEYS.filter(
    (key) => takesOneFloat(key) && (selection.matches(key) || (key === TO_STRING && selection.matches(PARSE))),
  );
}

/** One lane's JVM and host. */
class Comparison {
  constructor(
    private readonly java: LineProcess,
    private readonly lane: Lane<EngineHost>,
  ) {}

  async askJava(request: string): Promise<string> {
    return this.java.exchange(request).catch((cause: Error) => {
      throw new UsageError(`the JDK ${cause.message}`);
    });
  }

  async expected(key: string, from: number, size: number): Promise<number> {
    return Number(await this.askJava(`digest ${key} ${from} ${size}`));
  }

  actual(key: string, from: number, size: number): Promise<number | null | Breakdown> {
    return this.lane.use((host) => host.ask("digest", { key, from, count: size }));
  }

  /** The bits of the first float in a differing block on which the two sides differ. */
  async narrow(key: string, from: number): Promise<number> {
    for (let size = BLOCK_SIZE / 2; size >= 1; size /= 2) {
      if ((await this.expected(key, from, size)) === (await this.actual(key, from, size))) from += size;
    }
    return from;
  }

  /** One float as an ordinary case, so that it is judged and shown like any other. */
  async portion(key: string, bits: number, jdk: string): Promise<Portion> {
    const lines = (await this.askJava(`case ${key} ${bits}`)).split("\t");
    const reader = new VectorReader("exhaustive", { member: () => false, case: () => undefined });
    ["strictfp-vectors 1", `jdk ${jdk}`, "seed 0", ...lines.slice(0, -1)].forEach((line) => reader.readLine(line));
    return {
      source: "float",
      jdk,
      member: callee(key, "static"),
      forms: reader.forms,
      cases: lines.slice(-1),
      lines: [bits],
    };
  }
}

export async function runExhaustive(
  { jdk, selection, state }: Exhaustive,
  target: Target,
  tally: TargetRun,
  pool: Pool<EngineHost>,
  run: RunResult,
): Promise<void> {
  const keys = floatMembers(selection).filter((key) => target.keys?.has(key) !== false);
  const oracle = prepareOracle(jdk, (cause) => {
    if (keys.some((key) => key.startsWith("com/"))) throw cause;
  });
  const jvms: LineProcess[] = [];
  const jvm = (lane: number): LineProcess =>
    (jvms[lane] ??= new LineProcess(oracle.java, [...oracle.options, "oracle.Exhaustive"]));
  const journal = new Journal(state ?? join(cacheFolder(), "exhaustive.txt"));
  const blocks = Array.from({ length: BLOCKS }, (_, block) => block).filter(
    (block) => block % selection.shard.count === selection.shard.index,
  );
  const side = await target.fingerprint?.(tally.result.engineVersion);
  const build = await new Comparison(jvm(0), pool.first).askJava("version");
  run.jdks = [build];
  const resumed = blocks.filter((block) => keys.every((key) => journal.has(`${side}`, key, block))).length;
  console.error(
    `Progress is kept in ${journal.file}${resumed > 0 ? `; ${count(resumed)} of ${count(blocks.length)} blocks are done` : ""}`,
  );
  const progress = showProgress(targetName(tally.result), true);
  let done = 0;
  try {
    await pool.run(blocks, async (block, lane, laneNumber) => {
      const comparison = new Comparison(jvm(laneNumber), lane);
      const from = block * BLOCK_SIZE;
      for (const key of keys) {
        const member = memberResult(tally.result, key);
        const actual = await journal.digest(`${side}`, key, block, () => comparison.actual(key, from, BLOCK_SIZE));
        if (actual === null) {
          member.missing += BLOCK_SIZE;
          member.lacks = key === TO_STRING ? PARSE : key;
        } else if (
          actual === (await journal.digest(build, key, block, () => comparison.expected(key, from, BLOCK_SIZE)))
        ) {
          member.cases += BLOCK_SIZE;
        } else {
          const portion = await comparison.portion(key, await comparison.narrow(key, from), build);
          await tally.playSuspect(
            portion,
            lane,
            "gives another digest for this block, though no single case repeats that",
          );
          member.cases += portion.lines[0] - from;
        }
      }
      progress.update(++done / blocks.length, `${count(done)} of ${count(blocks.length)} blocks`);
    });
  } finally {
    progress.stop();
    jvms.forEach((java) => java.kill());
  }
}
