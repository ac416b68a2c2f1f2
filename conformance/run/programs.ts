// Replays conformance/programs. Each program counts as a member, with a case for each form of `long`.
import { readFileSync } from "node:fs";
import { type Program, PROGRAMS_CLASS, shippedPrograms } from "../format/programs.js";
import { Breakdown, type EngineHost } from "../hosts/Host.js";
import { FAILED, type Mismatch, PASSED } from "../replay/batch.js";
import type { ProgramOutput } from "../replay/program.js";
import type { Lane, Pool } from "./Pool.js";
import { memberResult } from "./results.js";
import { Selection } from "./Selection.js";
import { fileSource } from "./sources.js";
import type { TargetRun } from "./TargetRun.js";

export const LONG_FORMS = ["objects", "words"] as const;
export type LongForm = (typeof LONG_FORMS)[number];

const END_OF_OUTPUT = "no more output";

/** A mismatch, with its line in the recorded output. */
type Difference = Pick<Mismatch, "expected" | "actual"> & { line: number };

export function firstDifference(recorded: string, { stdout, fault }: ProgramOutput): Difference | undefined {
  if (stdout === recorded && fault === undefined) return undefined;
  // Each line keeps its end, so that a missing one shows too.
  const [expected, actual] = [recorded, stdout].map((text) => text.match(/[^\n]*\n|[^\n]+/g) ?? []);
  let same = 0;
  while (same < expected.length && expected[same] === actual[same]) same++;
  const shown = (line: string | undefined): string => (line === undefined ? END_OF_OUTPUT : JSON.stringify(line));
  const ending = fault === undefined ? "" : `, and it ${fault}`;
  return { line: same + 1, expected: shown(expected[same]), actual: shown(actual[same]) + ending };
}

async function run({ source }: Program, longs: LongForm, lane: Lane<EngineHost>): Promise<ProgramOutput> {
  // A run without programs need not load the transpiler.
  const { compileProgram, formatProblem } = await import("../../codegen-hooks/transpiler/index.js");
  const { problems, result } = compileProgram([{ path: source, content: readFileSync(source) }], { longs });
  if (result === undefined) return { stdout: "", fault: `is refused\n${problems.map(formatProblem).join("\n")}` };
  const output = await lane.use((host) => host.ask("program", { body: result.body, imports: result.imports }));
  return output instanceof Breakdown ? { stdout: "", fault: output.message } : output;
}

function keyOf({ name }: Program): string {
  return `${PROGRAMS_CLASS}.${name}`;
}

export async function replayPrograms(
  { only, shard }: Selection,
  tally: TargetRun,
  pool: Pool<EngineHost>,
): Promise<void> {
  const selection = new Selection(only, shard);
  const programs = shippedPrograms().filter((program) => selection.takes(keyOf(program)));
  // Entering them now keeps them in order, whichever lane finishes first.
  for (const program of programs) memberResult(tally.result, keyOf(program));
  await pool.run(programs, async (program, lane) => {
    const recorded = readFileSync(program.output, "utf8");
    for (const form of LONG_FORMS) {
      const { line, ...difference } = firstDifference(recorded, await run(program, form, lane)) ?? { line: 0 };
      const place = { member: { key: keyOf(program) }, source: fileSource(program.output).name, lines: [line] };
      const call = `${program.name}.java, with each long as ${form}`;
      tally.count(
        { ...place, cases: [`${form} -> ${program.name}.out`] },
        "actual" in difference
          ? { verdicts: FAILED, mismatches: { 0: { call, ...difference } } }
          : { verdicts: PASSED, mismatches: {} },
      );
    }
  });
}
