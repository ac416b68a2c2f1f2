// Measures contenders side by side, whether they run in this process or in others.
import { sample } from "./sample.js";
import { groupTable } from "./tables.js";

export const OURS = "strictfp";

/** Does `operations` operations in a loop of its own, and returns something that depends on every result. */
export type Contender = () => unknown;

/** A contender that times itself, because it runs in another engine or on the JVM. */
export interface Sampler {
  /** What the first call returns, as text. */
  result(): Promise<string>;
  /** Calls it for about so many milliseconds, and gives the nanoseconds that a call takes. */
  time(milliseconds: number): Promise<number>;
  close?(): void;
}

export interface Row<C = Contender | Sampler> {
  name: string;
  operations: number;
  /** By name. `strictfp` must be among them. */
  contenders: Record<string, C>;
  /** The peers whose result must equal ours. */
  exactPeers?: string[];
  /** The method of jmh/Peers.java that does the same work. It joins as the exact peer `HotSpot`. */
  jmh?: string;
  warmUpMilliseconds?: number;
}

/** By peer, the least that its time over ours may be. 1 / 1.5 reads "at most 1.5 times as slow". */
export type Targets = Record<string, number>;

/** Rows that share their contenders, and are summed up by a geometric mean. */
export interface Group<C = Contender | Sampler> {
  name: string;
  rows: Row<C>[];
  /** For the geometric mean. */
  targets?: Targets;
  /** For each row. */
  floors?: Targets;
}

/** A peer's time over ours, across the rounds. Above 1, we are faster. */
export interface Ratio {
  median: number;
  min: number;
  max: number;
}

export interface Summary {
  name: string;
  nanoseconds: number;
  ratios: Record<string, Ratio>;
}

export interface Measured extends Omit<Group, "rows"> {
  rows: Summary[];
  mean: Summary;
}

/** Nanoseconds per operation, by contender and round. */
type Times = Record<string, number[]>;

const SAMPLE_MILLISECONDS = 20;
const WARM_UP_MILLISECONDS = 100;

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function samplerOf(contender: Contender | Sampler): Sampler {
  if (typeof contender !== "function") return contender;
  return { result: async () => String(contender()), time: (milliseconds) => sample(contender, milliseconds) };
}

/** Contenders take turns, so that noise hits them alike. */
async function measureRow(row: Row, rounds: number): Promise<Times> {
  const samplers = new Map(Object.entries(row.contenders).map(([name, each]) => [name, samplerOf(each)]));
  try {
    const ours = await samplers.get(OURS)?.result();
    for (const peer of row.exactPeers ?? []) {
      const theirs = await samplers.get(peer)?.result();
      if (theirs !== ours) throw new Error(`${row.name}: ${peer} gives ${theirs}, and ${OURS} gives ${ours}`);
    }
    for (const sampler of samplers.values()) await sampler.time(row.warmUpMilliseconds ?? WARM_UP_MILLISECONDS);
    const times: Times = {};
    for (let round = 0; round < rounds; round++) {
      for (const [name, sampler] of samplers) {
        (times[name] ??= []).push((await sampler.time(SAMPLE_MILLISECONDS)) / row.operations);
      }
    }
    return times;
  } finally {
    for (const sampler of samplers.values()) sampler.close?.();
  }
}

function summarize(name: string, rows: readonly Times[]): Summary {
  const byRound = (contender: string): number[] =>
    rows[0][OURS].map((_, round) => geometricMean(rows.map((times) => times[contender][round])));
  const ours = byRound(OURS);
  const ratioTo = (peer: string): Ratio => {
    const ratios = byRound(peer).map((time, round) => time / ours[round]);
    return { median: median(ratios), min: Math.min(...ratios), max: Math.max(...ratios) };
  };
  const peers = Object.keys(rows[0]).filter((each) => each !== OURS);
  return { name, nanoseconds: median(ours), ratios: Object.fromEntries(peers.map((peer) => [peer, ratioTo(peer)])) };
}

export async function measureGroup({ rows, ...group }: Group, rounds: number): Promise<Measured> {
  const times: Times[] = [];
  for (const row of rows) times.push(await measureRow(row, rounds));
  return {
    ...group,
    rows: rows.map(({ name }, i) => summarize(name, [times[i]])),
    mean: summarize("geometric mean", times),
  };
}

/** Measures each group, and prints it as a Markdown table. */
export async function runGroups(
  groups: readonly Group[],
  rounds: number,
  print: (text: string) => void,
): Promise<Measured[]> {
  const all: Measured[] = [];
  for (const group of groups) {
    const measured = await measureGroup(group, rounds);
    print(`\n${groupTable(measured)}`);
    all.push(measured);
  }
  return all;
}
