// Cases with their outcomes under javac and the JVM, a line for each: the case, a tab, the outcome.
import { join } from "node:path";
import { packageRoot } from "../../codegen-hooks/packageRoot.js";
import { generateCase, type Kind } from "./generate.js";
import { type Compiler, outcomes } from "./outcomes.js";

export type Recorded = readonly [source: string, outcome: string];

/** The cases from `from` up to `to` that a seed gives. */
export interface Batch {
  readonly kind: Kind;
  readonly seed: number;
  readonly from: number;
  readonly to: number;
}

/** So many go into one program: enough to spread the cost of its scaffold, and few enough to compile again. */
export const BATCH_SIZE = 500;

export function batches(kind: Kind, seed: number, count: number): Batch[] {
  return Array.from({ length: Math.ceil(count / BATCH_SIZE) }, (_, i) => {
    return { kind, seed, from: i * BATCH_SIZE, to: Math.min(count, (i + 1) * BATCH_SIZE) };
  });
}

export async function record({ kind, seed, from, to }: Batch, javac: Compiler): Promise<Recorded[]> {
  const cases = Array.from({ length: to - from }, (_, i) => generateCase(kind, seed, from + i));
  return (await outcomes(cases, javac)).map((outcome, i) => [cases[i], outcome]);
}

/** `typed` and `blind` hold the first cases of seed 1. `written` holds cases that no seed is likely to give. */
export function sampleFile(name: Kind | "written"): string {
  return join(packageRoot(), "conformance", "fuzz", "samples", `${name}.txt`);
}

export function formatRecording(cases: readonly Recorded[]): string {
  return cases.map((fields) => `${fields.join("\t")}\n`).join("");
}

export function parseRecording(text: string): Recorded[] {
  return (text.match(/.+/g) ?? []).map((line) => line.split("\t") as [string, string]);
}
