import { asciiJson } from "../format/literals.js";
import type { Batch, BatchResult } from "../replay/batch.js";
import type { Answer, Exchanges } from "./protocol.js";

/** A host hung, crashed or talked nonsense. It is of no further use. The message says which, as a verb phrase. */
export class Breakdown extends Error {}

export class Hang extends Breakdown {}

/** How much longer than a case a host may take to start, or to do a piece of bulk work. */
export const PATIENCE = 12;

/** One running instance of the runtime under test. It takes one request at a time. */
export interface Host {
  /** The engine's own name and version, where it tells them. */
  readonly version?: string;
  play(batch: Batch): Promise<BatchResult>;
  close(): Promise<void>;
}

/** Rejects with `Hang` if `work` takes longer than this. */
export async function within<T>(seconds: number, work: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Hang(`hangs: no answer within ${seconds} s`)), seconds * 1000);
  });
  try {
    return await Promise.race([work, late]);
  } finally {
    clearTimeout(timer);
  }
}

/** A line to an engine that runs `server.ts`. */
export interface Connection {
  readonly version?: string;
  exchange(request: string): Promise<string>;
  close(): Promise<void>;
}

/** A JavaScript engine as a host. */
export class EngineHost implements Host {
  private sentForms: Batch["forms"] | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly timeout: number,
  ) {}

  get version(): string | undefined {
    return this.connection.version;
  }

  async ask<Kind extends keyof Exchanges>(kind: Kind, body: Exchanges[Kind][0]): Promise<Exchanges[Kind][1]> {
    const seconds = this.timeout * (kind === "batch" ? 1 : PATIENCE);
    const answer: Answer = JSON.parse(await within(seconds, this.connection.exchange(asciiJson({ kind, body }))));
    if ("error" in answer) throw new Breakdown(`fails: ${answer.error}`);
    return answer.body as Exchanges[Kind][1];
  }

  play(batch: Batch): Promise<BatchResult> {
    const forms = batch.forms === this.sentForms ? undefined : batch.forms;
    this.sentForms = batch.forms;
    return this.ask("batch", { ...batch, forms });
  }

  close(): Promise<void> {
    return this.connection.close();
  }
}
