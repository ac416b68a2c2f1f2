import { writeSync } from "node:fs";
import type { Host } from "../../../runtime/support/console.js";

const [STDOUT, STDERR] = [1, 2];
const BUFFER_LENGTH = 1 << 15;
const MOST_BYTES_PER_CHAR = 3;
/** Output that comes this long after the last write is written at once, so that progress shows. */
export const PAUSE_MS = 20;
/** What a process that a closed pipe has killed exits with. */
const BROKEN_PIPE = 141;

function writeAll(descriptor: number, bytes: Uint8Array): void {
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

/** The cells before the buffered bytes: how far those are written, how far they reach, and whether a thread is writing. */
const [WRITTEN, FILLED, LOCK, CELL_COUNT] = [0, 1, 2, 3];

/** It is shared, so that another thread can write the end of a burst while the program computes, or after it has died. */
export function newPendingOutput(): SharedArrayBuffer {
  return new SharedArrayBuffer(CELL_COUNT * Int32Array.BYTES_PER_ELEMENT + BUFFER_LENGTH);
}

/** Writes what another thread has buffered. If that one has ended, it may have left the lock taken. */
export function writePending(shared: SharedArrayBuffer, hasEnded: boolean): void {
  const cells = new Int32Array(shared, 0, CELL_COUNT);
  if (Atomics.exchange(cells, LOCK, 1) === 1 && !hasEnded) return;
  writeFilled(cells, Buffer.from(shared, cells.byteLength));
  Atomics.store(cells, LOCK, 0);
}

function writeFilled(cells: Int32Array, pending: Buffer): void {
  const filled = Atomics.load(cells, FILLED);
  // Noted only afterwards: the write may run out of stack, and is then made again.
  writeAll(STDOUT, pending.subarray(cells[WRITTEN], filled));
  cells[WRITTEN] = filled;
}

/** Writes without the event loop, which a Java program never returns to. Call `flush` at the end. */
export function processHost(
  stderr: number = STDERR,
  shared: SharedArrayBuffer = newPendingOutput(),
): Required<Omit<Host, "frames">> & { flush(): void } {
  const cells = new Int32Array(shared, 0, CELL_COUNT);
  const pending = Buffer.from(shared, cells.byteLength);
  let lastWrite = 0;
  let recentWrites = 0;
  const flush = (): void => {
    while (Atomics.exchange(cells, LOCK, 1) === 1) Atomics.wait(cells, LOCK, 1, 1);
    try {
      writeFilled(cells, pending);
      cells[WRITTEN] = cells[FILLED] = 0;
    } finally {
      Atomics.store(cells, LOCK, 0);
    }
  };
  return {
    flush,
    out(text) {
      const now = Date.now();
      if (now - lastWrite > PAUSE_MS) [lastWrite, recentWrites] = [now, 0];
      // Only a flood is buffered.
      if (++recentWrites >= 200 && cells[FILLED] + MOST_BYTES_PER_CHAR * text.length <= BUFFER_LENGTH) {
        Atomics.add(cells, FILLED, pending.write(text, cells[FILLED]));
      } else {
        flush();
        writeAll(STDOUT, Buffer.from(text));
      }
    },
    err(text) {
      flush();
      writeAll(stderr, Buffer.from(text));
    },
    exit(status) {
      flush();
      process.exit(status & 0xff);
    },
  };
}
