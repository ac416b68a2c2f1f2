import { type ChildProcessWithoutNullStreams, spawn, type SpawnOptionsWithoutStdio } from "node:child_process";
import { LineSplitter } from "../format/lines.js";
import { Breakdown } from "./Host.js";

const KEPT_ERROR_TEXT = 1500;
const LONGEST_LINE = 1 << 26;

const running = new Set<LineProcess>();
let isWatchingExit = false;

/** A child in a loop ignores the end of its input, so it must be killed when the command ends for any reason. */
function killAllOnExit(): void {
  if (isWatchingExit) return;
  isWatchingExit = true;
  process.on("exit", () => running.forEach((child) => child.kill()));
  for (const [signal, number] of Object.entries({ SIGHUP: 1, SIGINT: 2, SIGTERM: 15 })) {
    process.on(signal, () => process.exit(128 + number));
  }
}

/** A child process that answers each line with a line. */
export class LineProcess {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly isGroup: boolean;
  private waiting: { resolve(line: string): void; reject(cause: Breakdown): void } | undefined;
  private broken: Breakdown | undefined;
  private errorText: string = "";
  private unended: number = 0;

  /** @param answerOf picks the answer out of a line of output; a line without one is kept like error output */
  constructor(
    command: string,
    args: readonly string[],
    options: SpawnOptionsWithoutStdio = {},
    answerOf: (line: string) => string | undefined = (line) => line,
  ) {
    killAllOnExit();
    // In a process group of its own, a shell can be killed together with what it started.
    this.isGroup = options.shell === true && process.platform !== "win32";
    this.child = spawn(command, args, { ...options, detached: this.isGroup });
    running.add(this);
    const lines = new LineSplitter((line) => {
      this.unended = 0;
      const answer = answerOf(line);
      if (answer !== undefined) this.deliver(answer);
      else if (line !== "") this.log(`${line}\n`);
    });
    this.child.stdout.setEncoding("utf8").on("data", (text: string) => {
      if (this.broken) return;
      this.unended += text.length;
      lines.push(text);
      if (this.unended > LONGEST_LINE) this.break("answers garbage: a line without an end");
    });
    this.child.stderr.setEncoding("utf8").on("data", (text: string) => this.log(text));
    this.child.on("error", (error) => this.break(`cannot be started: ${error.message}`));
    this.child.on("close", (status, signal) => {
      const last = this.errorText.trim();
      this.break(`crashes: ${signal === null ? `exit status ${status}` : signal}${last && `\n${last}`}`);
    });
    // Writing to a process that has died fails, and "close" reports that.
    this.child.stdin.on("error", () => undefined);
  }

  private log(text: string): void {
    this.errorText = (this.errorText + text).slice(-KEPT_ERROR_TEXT);
  }

  private deliver(answer: string): void {
    const { waiting } = this;
    this.waiting = undefined;
    if (waiting) waiting.resolve(answer);
    else this.break(`answers garbage: the extra line ${JSON.stringify(answer.slice(0, 80))}`);
  }

  private break(cause: string): void {
    this.broken ??= new Breakdown(cause);
    this.waiting?.reject(this.broken);
    this.kill();
  }

  async exchange(line: string): Promise<string> {
    if (this.broken) throw this.broken;
    this.errorText = "";
    const answer = await new Promise<string>((resolve, reject) => {
      this.waiting = { resolve, reject };
      this.child.stdin.write(`${line}\n`);
    });
    // Lines that came with the answer are this request's fault, not the next one's.
    const broken = this.broken as Breakdown | undefined;
    if (broken?.message.startsWith("answers")) throw broken;
    return answer;
  }

  kill(): void {
    if (!running.delete(this) || this.child.pid === undefined) return;
    try {
      process.kill(this.isGroup ? -this.child.pid : this.child.pid, "SIGKILL");
    } catch {
      // It has ended by itself.
    }
  }

  async close(): Promise<void> {
    this.kill();
  }
}
