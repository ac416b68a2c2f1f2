// A batch is some cases of one member: the unit of work that an engine is sent.
import type { Callee, Form } from "../format/model.js";
import type { Plot } from "./plot.js";

export interface Rules {
  /** Whether an exception's message counts, beside its class. */
  readonly messages: boolean;
  /** Whether to repeat the cases until the optimizing compiler has taken over. */
  readonly heat: boolean;
  readonly plots: boolean;
}

export interface Batch {
  readonly member: Callee;
  readonly forms: readonly Form[];
  readonly cases: readonly string[];
  /** The positions of the cases that a baseline expects to fail, which need no description. */
  readonly known: readonly number[];
  /** The feature release of the JDK that recorded them. */
  readonly jdk: number;
  readonly rules: Rules;
}

export const PASSED = ".";
export const FAILED = "F";
export const MISSING = "M";
/** Not StrictMath's bits, but within the error that the specification allows `Math`. */
export const TOLERATED = "T";
/** A known difference between the JDK that recorded it and JDK 25. */
export const OLDER_JDK = "O";

export interface Mismatch {
  /** The call as Java source. */
  call: string;
  expected: string;
  actual: string;
  /** For floating-point results: how many values of the type the actual one lies above the expected one. */
  ulps?: number;
  /** Set if the case passed at first, and failed when it was repeated. */
  whenRepeated?: true;
}

export interface BatchResult {
  /** One of the letters above for each case. */
  verdicts: string;
  /** The first few failures, by the case's position. */
  mismatches: Record<number, Mismatch>;
  /** The first member that was found lacking. */
  lacks?: string;
  /** What the older JDK does differently. */
  olderJdk?: string;
  plot?: Plot;
  /** A line that is no valid case. Nothing was run. */
  damage?: { position: number; cause: string };
}

export const MISMATCHES_DESCRIBED = 5;
