// Replays every selected case on one target.
import { MANIFEST } from "../../codegen-hooks/generated/manifest.js";
import type { VectorReader } from "../format/VectorReader.js";
import { count } from "../report/table.js";
import type { Pool } from "./Pool.js";
import type { Host } from "../hosts/Host.js";
import { showProgress } from "./progress.js";
import { memberResult, type RunResult, targetName } from "./results.js";
import { Selection } from "./Selection.js";
import { portions, type Source } from "./sources.js";
import type { TargetRun } from "./TargetRun.js";

export interface Cases {
  readonly sources: readonly Source[];
  readonly selection: Selection;
  /** Set if they come from a live JDK, which makes this many per member and only those of the shard. */
  readonly livePerMember?: number;
}

export const OWN_KEYS: readonly string[] = [...Object.keys(MANIFEST.members), ...Object.keys(MANIFEST.operators)];

/** Notes what a source says beside its cases. */
function noteDeclarations(reader: VectorReader, { selection }: Cases, run: RunResult): void {
  if (!run.jdks.includes(reader.jdk)) run.jdks.push(reader.jdk);
  const members = reader.classes.flatMap((declared) => declared.members);
  for (const { key, omitted } of members) {
    if (omitted !== undefined && selection.matches(key)) run.omitted[key] = omitted;
  }
  run.absentFromJdk = [...new Set([...run.absentFromJdk, ...reader.absent.filter((key) => selection.matches(key))])];
}

export async function replayTarget(cases: Cases, target: TargetRun, pool: Pool<Host>, run: RunResult): Promise<void> {
  const { only, shard } = cases.selection;
  const selection = new Selection(only, cases.livePerMember === undefined ? shard : undefined);
  const expectedMembers = Math.max(1, OWN_KEYS.filter((key) => selection.matches(key)).length / shard.count);
  const progress = showProgress(targetName(target.result), cases.livePerMember !== undefined);
  let membersBegun = 0;
  let casesDone = 0;
  const all = portions(cases.sources, {
    member({ key }) {
      if (!selection.takes(key)) return false;
      membersBegun++;
      // Entering it now keeps the results in the order of the source, whichever lane finishes first.
      memberResult(target.result, key);
      return true;
    },
    finished: (reader) => noteDeclarations(reader, cases, run),
  });
  try {
    await pool.run(all, async (portion, lane) => {
      await target.play(portion, lane);
      casesDone += portion.cases.length;
      const ofThisMember = Math.min(1, target.result.members[portion.member.key].cases / (cases.livePerMember ?? 1));
      progress.update((membersBegun - 1 + ofThisMember) / expectedMembers, `${count(casesDone)} cases`);
    });
  } finally {
    progress.stop();
  }
}
