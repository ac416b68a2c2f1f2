import { appendFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { UsageError } from "../../codegen-hooks/UsageError.js";

const HEADER = "strictfp-exhaustive 1\n";

/**
 * The digests computed so far, so that an interrupted run can go on. Each is filed under the side that computed it: a
 * JDK's build, or a hash of the code under test. A change to either side therefore repeats only that side's work.
 */
export class Journal {
  private readonly digests = new Map<string, number>();

  constructor(readonly file: string) {
    try {
      const text = existsSync(file) ? readFileSync(file, "latin1") : "";
      if (text !== "" && !text.startsWith(HEADER)) throw new Error("it is not the state of an exhaustive run");
      // The full stop shows that a line was written whole.
      for (const [, entry, digest] of text.matchAll(/^(\S+ \S+ \d+) (-?\d+)\.$/gm))
        this.digests.set(entry, Number(digest));
      mkdirSync(dirname(file), { recursive: true });
      appendFileSync(file, text === "" ? HEADER : text.endsWith("\n") ? "" : "\n");
    } catch (error) {
      throw new UsageError(`cannot keep progress in ${file}: ${(error as Error).message}`);
    }
  }

  has(side: string, key: string, block: number): boolean {
    return this.digests.has(`${side} ${key} ${block}`);
  }

  /** What `compute` gave earlier, or gives now. Only numbers are kept. */
  async digest<Other>(
    side: string,
    key: string,
    block: number,
    compute: () => Promise<number | Other>,
  ): Promise<number | Other> {
    const entry = `${side} ${key} ${block}`;
    const digest = this.digests.get(entry) ?? (await compute());
    if (typeof digest === "number" && !this.digests.has(entry)) {
      this.digests.set(entry, digest);
      appendFileSync(this.file, `${entry} ${digest}.\n`);
    }
    return digest;
  }
}
