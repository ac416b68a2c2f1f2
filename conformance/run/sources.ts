// Cuts vector files, or the stream of a live JDK, into batches.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { relative } from "node:path";
import { UsageError } from "../../codegen-hooks/UsageError.js";
import { bytesOfFile, readLines } from "../format/lines.js";
import type { Callee, Form } from "../format/model.js";
import { VectorReader } from "../format/VectorReader.js";
import { type Oracle, oracleArguments, type Recording } from "../jdk/oracle.js";
import type { Shard } from "./Selection.js";

const MOST_CASES_IN_A_BATCH = 2000;
const MOST_TEXT_IN_A_BATCH = 200_000;

export interface Source {
  readonly name: string;
  readonly bytes: () => AsyncIterable<Uint8Array>;
}

/** Cases of one member, with their places. */
export interface Portion {
  readonly source: string;
  readonly jdk: string;
  readonly member: Callee;
  forms: readonly Form[];
  readonly cases: string[];
  readonly lines: number[];
}

export function fileSource(file: string): Source {
  const nearby = relative(".", file);
  return { name: nearby.startsWith("..") ? file : nearby, bytes: () => bytesOfFile(file) };
}

export function liveSource(oracle: Oracle, recording: Recording, shard: Shard): Source {
  const args = [...oracleArguments(oracle, recording), "--part", `${shard.index}`, "--parts", `${shard.count}`];
  return {
    name: `live(seed ${recording.seed})`,
    async *bytes() {
      const java = spawn(oracle.java, args, { stdio: ["ignore", "pipe", "pipe"] });
      const ended = once(java, "close");
      let complaint = "";
      java.stderr.on("data", (text) => (complaint += text));
      try {
        yield* java.stdout;
        const [status] = await ended;
        if (status !== 0) throw new UsageError(`the oracle failed on this JDK:\n${complaint.trim()}`);
      } finally {
        java.kill();
      }
    },
  };
}

export interface SourceListener {
  /** Returns whether its cases are wanted. */
  member(member: Callee): boolean;
  finished(reader: VectorReader): void;
}

export async function* portions(sources: readonly Source[], listener: SourceListener): AsyncIterable<Portion> {
  for (const { name, bytes } of sources) {
    const ready: Portion[] = [];
    let member: Callee;
    let open: Portion | undefined;
    let size = 0;
    const closePortion = (): void => {
      if (open) ready.push(open);
      open = undefined;
      size = 0;
    };
    const reader: VectorReader = new VectorReader(name, {
      member(next) {
        closePortion();
        return listener.member((member = next));
      },
      case(text, line) {
        open ??= { source: name, jdk: reader.jdk, member, forms: [], cases: [], lines: [] };
        open.forms = reader.forms;
        open.lines.push(line);
        size += text.length;
        if (open.cases.push(text) >= MOST_CASES_IN_A_BATCH || size >= MOST_TEXT_IN_A_BATCH) closePortion();
      },
    });
    const chunks = readLines(bytes(), (line) => reader.readLine(line))[Symbol.asyncIterator]();
    try {
      while (!(await chunks.next()).done) yield* ready.splice(0);
    } finally {
      await chunks.return?.();
    }
    closePortion();
    yield* ready;
    reader.finish();
    listener.finished(reader);
  }
}
