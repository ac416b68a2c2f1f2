// `System.out`, `err` and `exit`, and the running of a `main` method.
import { PrintStream } from "../java/io/PrintStream.js";
import { Throwable } from "../java/lang/Throwable.js";
import { requireNonNull } from "../primitives/nulls.js";
import type { int } from "../primitives/types.js";
import { caught } from "./exceptions.js";

/** Where a program's output goes. The text comes as it is printed, not line by line. */
export interface Host {
  out(text: string): void;
  err(text: string): void;
  /** Ends the process, if the host can. If it returns, the program unwinds in silence and `runMain` returns. */
  exit?(status: int): void;
}

/** What is looked for in the global object when no `runMain` has given a host. */
interface Globals {
  process?: { stdout?: { write(text: string): void }; stderr: { write(text: string): void }; exit(status: int): void };
  console: { log(line: string): void; error(line: string): void };
}

/** Unwinds the stack. It is no `Throwable`, so no Java `catch` takes it. */
class Exit extends Error {}

let host: Host | undefined;
let exitStatus: int | undefined;

function byLine(write: (line: string) => void): (text: string) => void {
  let partial = "";
  return (text) => {
    const lines = text.split("\n");
    lines[0] = partial + lines[0];
    partial = lines.pop() as string;
    for (const line of lines) write(line);
  };
}

function ambientHost(): Host {
  const { process, console } = globalThis as unknown as Globals;
  const stdout = process?.stdout;
  if (process === undefined || stdout === undefined) {
    return { out: byLine((line) => console.log(line)), err: byLine((line) => console.error(line)) };
  }
  return { out: (text) => stdout.write(text), err: (text) => process.stderr.write(text), exit: (s) => process.exit(s) };
}

function stream(name: "out" | "err"): PrintStream {
  return new PrintStream((text) => {
    // On the JVM, no `finally` block runs after `exit`.
    if (exitStatus !== undefined) throw new Exit();
    (host ??= ambientHost())[name](text);
  });
}

export const out: PrintStream = /* @__PURE__ */ stream("out");
export const err: PrintStream = /* @__PURE__ */ stream("err");

export function exit(status: int): void {
  if (exitStatus === undefined) {
    exitStatus = status;
    (host ??= ambientHost()).exit?.(status);
  }
  throw new Exit(`System.exit(${status})`);
}

/** Prints the exception and its causes as Java does, without the lines that name stack frames. */
export function printStackTrace(exception: Throwable | null): void {
  const seen = new Set<Throwable>();
  for (
    let next: Throwable | null = requireNonNull(exception);
    next !== null && !seen.has(next);
    next = next.getCause()
  ) {
    err.println(`${seen.size === 0 ? "" : "Caused by: "}${next.toString()}`);
    seen.add(next);
  }
}

/** Runs a program and returns its exit status. An uncaught Java exception is printed, and gives 1. */
export function runMain(main: () => void, programHost?: Host): int {
  const outer = host;
  host = programHost ?? host;
  try {
    main();
    return exitStatus ?? 0;
  } catch (thrown) {
    if (exitStatus !== undefined) return exitStatus;
    const error = caught(thrown);
    if (!(error instanceof Throwable)) throw error;
    err.print('Exception in thread "main" ');
    printStackTrace(error);
    return 1;
  } finally {
    host = outer;
    exitStatus = undefined;
  }
}
