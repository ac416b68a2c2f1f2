// What the command and an engine say to each other: one line of JSON each way.
import type { Batch, BatchResult } from "../replay/batch.js";
import type { ProgramOutput, ProgramScript } from "../replay/program.js";

export interface Greeting {
  /** An adapter's keys. */
  keys?: string[];
}

/** For each kind of request, what it carries and what answers it. */
export interface Exchanges {
  greet: [request: object, answer: Greeting];
  /** `forms` is left out while it is the same as in the batch before. */
  batch: [request: Omit<Batch, "forms"> & Partial<Pick<Batch, "forms">>, answer: BatchResult];
  /** The digest of a member's results on the floats with these bits, or null if it is missing. */
  digest: [request: { key: string; from: number; count: number }, answer: number | null];
  program: [request: ProgramScript, answer: ProgramOutput];
}

export type Request = { [Kind in keyof Exchanges]: { kind: Kind; body: Exchanges[Kind][0] } }[keyof Exchanges];

export type Answer = { body: unknown } | { error: string };

/** Starts the line of an answer, so that whatever an adapter prints is not taken for one. */
export const ANSWER_MARK = "@strictfp-answer ";
