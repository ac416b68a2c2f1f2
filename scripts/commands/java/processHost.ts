import { writeSync } from "node:fs";
import type { Host } from "../../../runtime/support/console.js";

const [STDOUT, STDERR] = [1, 2];
const BUFFER_LENGTH = 1 << 15;
/** Output that comes this long after the last write is written at once, so that progress shows. */
const PAUSE_MS = 20;
/** What a process that a closed pipe has killed exits with. */
const BROKEN_PIPE = 141;

function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length;) {
    try {
      at += writeSync(descriptor, bytes, at);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE") process.exit(BROKEN_PIPE);
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Writes without the event loop, which a Java program never returns to. Call `flush` at the end. */
export function processHost(): Required<Host> & { flush(): void } {
  let pending = "";
  let lastWrite = 0;
  let recentWrites = 0;
  const flush = (): void => {
    // Cleared only afterwards: the write may run out of stack, and is then made again.
    if (pending !== "") writeAll(STDOUT, pending);
    pending = "";
  };
  return {
    flush,
    out(text) {
      pending += text;
      const now = Date.now();
      if (now - lastWrite > PAUSE_MS) [lastWrite, recentWrites] = [now, 0];
      // Only a flood is buffered: no timer could write the end of a burst while the program computes.
      if (++recentWrites < 200 || pending.length > BUFFER_LENGTH) flush();
    },
    err(text) {
      flush();
      writeAll(STDERR, text);
    },
    exit(status) {
      flush();
      process.exit(status & 0xff);
    },
  };
}
