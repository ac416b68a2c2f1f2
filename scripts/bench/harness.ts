// Measures contenders side by side. It uses no Node API, so that a suite can run on any engine.
import { measure } from "mitata";

/** Does `operations` operations in a loop of its own, and returns something that depends on every result. */
export type Contender = () => unknown;

export interface Row {
  name: string;
  operations: number;
  /** By name. `strictfp` must be among them. */
  contenders: Record<string, Contender>;
  /** The peers whose return value must equal ours. */
  exactPeers?: string[];
}

/** Rows that share their contenders, and are summed up by a geometric mean. */
export interface Group {
  name: string;
  rows: Row[];
  /** By peer: the least geometric mean of its time over ours. 1 / 1.5 reads "at most 1.5 times as slow". */
  targets?: Record<string, number>;
}

const OURS = "strictfp";
const SAMPLE_NANOSECONDS = 20e6;

function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Nanoseconds per operation, by contender and round. Contenders take turns, so that noise hits them alike. */
async function measureRow(row: Row, rounds: number): Promise<Record<string, number[]>> {
  const ours = row.contenders[OURS]();
  for (const peer of row.exactPeers ?? []) {
    const theirs = row.contenders[peer]();
    if (!Object.is(theirs, ours)) throw new Error(`${row.name}: ${peer} gives ${theirs}, and ${OURS} gives ${ours}`);
  }
  const times: Record<string, number[]> = {};
  const warmUpRounds = 2;
  for (let round = -warmUpRounds; round < rounds; round++) {
    for (const [name, run] of Object.entries(row.contenders)) {
      const { p50 } = await measure(run, { min_cpu_time: SAMPLE_NANOSECONDS, min_samples: 5, gc: false });
      if (round >= 0) (times[name] ??= []).push(p50 / row.operations);
    }
  }
  return times;
}

function spread(ratios: readonly number[]): string {
  return `${median(ratios).toFixed(2)} (${Math.min(...ratios).toFixed(2)}-${Math.max(...ratios).toFixed(2)})`;
}

/** Prints each group as a Markdown table. A ratio is the peer's time over ours: above 1, we are faster. */
export async function runGroups(
  groups: readonly Group[],
  rounds: number,
  print: (line: string) => void,
): Promise<void> {
  for (const group of groups) {
    const peers = Object.keys(group.rows[0].contenders).filter((name) => name !== OURS);
    const printRow = (cells: string[]): void => print(`| ${cells.join(" | ")} |`);
    print("");
    printRow([group.name, `${OURS}, ns`, ...peers.map((peer) => `${peer} / ${OURS}`)]);
    printRow(["---", "--:", ...peers.map(() => "--:")]);
    const measured: Record<string, number[]>[] = [];
    const summarize = (name: string, rows: Record<string, number[]>[]): number[] => {
      const byRound = (contender: string): number[] =>
        Array.from({ length: rounds }, (_, round) => geometricMean(rows.map((times) => times[contender][round])));
      const ours = byRound(OURS);
      const ratios = peers.map((peer) => byRound(peer).map((time, round) => time / ours[round]));
      printRow([name, median(ours).toFixed(1), ...ratios.map(spread)]);
      return ratios.map(median);
    };
    for (const row of group.rows) {
      measured.push(await measureRow(row, rounds));
      summarize(row.name, measured.slice(-1));
    }
    const means = summarize("geometric mean", measured);
    const verdicts = peers.map((peer, i) => {
      const target = group.targets?.[peer];
      return target === undefined ? "" : `${target.toFixed(2)}: ${means[i] >= target ? "met" : "MISSED"}`;
    });
    if (group.targets) printRow(["target", "", ...verdicts]);
  }
}
