// What `strictfp run` and the process that it starts agree on.
import type { Script } from "../../../codegen-hooks/transpiler/index.js";
import type { Places } from "./places.js";

export interface Job {
  readonly script: Pick<Script, "body" | "imports">;
  readonly places: Places;
  readonly args: readonly string[];
}

/** The descriptor of `System.err`. The process's own standard error has only what Node and V8 say. */
export const PROGRAM_STDERR = 3;

export const OUT_OF_MEMORY = 'Exception in thread "main" java.lang.OutOfMemoryError: Java heap space\n';
