// The side of a benchmark that runs inside an engine. It answers each line of input with a line.
import { ANSWER_MARK } from "../../conformance/hosts/protocol.js";
import { type Contender, type Group, samplerOf } from "./harness.js";

/** `describe`, `result GROUP/ROW/CONTENDER`, or `time MILLISECONDS GROUP/ROW/CONTENDER`, the first two as indexes. */
async function answer(groups: readonly Group<Contender>[], request: string): Promise<string> {
  if (request === "describe") return JSON.stringify(groups, (_, value) => (typeof value === "function" ? 0 : value));
  const [, milliseconds, group, row, name] = /^\w+ (?:(\d+) )?(\d+)\/(\d+)\/(.*)/.exec(request) ?? [];
  const sampler = samplerOf(groups[Number(group)].rows[Number(row)].contenders[name]);
  return JSON.stringify(await (milliseconds === undefined ? sampler.result() : sampler.time(Number(milliseconds))));
}

export async function serve(
  groups: readonly Group<Contender>[],
  lines: Iterable<string> | AsyncIterable<string>,
  print: (line: string) => void,
): Promise<void> {
  for await (const line of lines) print(ANSWER_MARK + (await answer(groups, line)));
}

/** The input of an engine's own shell. */
export function* shellLines(): Generator<string> {
  const shell = globalThis as unknown as { readline(): string | null };
  for (let line = shell.readline(); line; line = shell.readline()) yield line;
}
