// The code that runs inside an engine. It uses no Node or DOM API.
import { digestFloats } from "../exhaustive/digest.js";
import { asciiJson } from "../format/literals.js";
import type { Form } from "../format/model.js";
import { type Adapter, adapterOf, adapterSubject } from "../replay/adapterSubject.js";
import { BatchPlayer } from "../replay/BatchPlayer.js";
import { runProgram } from "../replay/program.js";
import { RUNTIME } from "../replay/runtimeSubject.js";
import { isWithinSpecification } from "../replay/tolerance.js";
import { ANSWER_MARK, type Answer, type Request } from "./protocol.js";

export type Server = (request: string) => string;

/** Serves the adapter that `module` exports, or else strictfp's runtime. */
export function createServer(module?: { default?: unknown }): Server {
  // No report shows a stack trace, and capturing one is most of the cost of a case that throws.
  Error.stackTraceLimit = 0;
  let adapter: Adapter | undefined;
  let subject = RUNTIME;
  let forms: readonly Form[] = [];

  function handle({ kind, body }: Request): unknown {
    switch (kind) {
      case "greet":
        adapter = module && adapterOf(module);
        if (adapter) subject = adapterSubject(adapter);
        return { keys: adapter && Object.keys(adapter) };
      case "batch":
        forms = body.forms ?? forms;
        return new BatchPlayer({ ...body, forms }, subject, adapter && isWithinSpecification).playAll().finish();
      case "digest":
        return digestFloats(subject, body.key, body.from, body.count);
      case "program":
        return runProgram(body);
    }
  }

  return (request) => {
    let answer: Answer;
    try {
      answer = { body: handle(JSON.parse(request)) };
    } catch (error) {
      answer = { error: error instanceof Error ? error.message : String(error) };
    }
    return asciiJson(answer);
  };
}

/** The line of an answer. It starts a line of its own, in case an adapter left one open. */
export function answerLine(answer: string): string {
  return `\n${ANSWER_MARK}${answer}`;
}

/** The main loop for an engine's own shell, which has `readline` and `print`. The end of input reads as no text. */
export function serveShell(server: Server): void {
  const shell = globalThis as unknown as { readline(): string | null; print(text: string): void };
  for (let line = shell.readline(); line; line = shell.readline()) shell.print(answerLine(server(line)));
}
