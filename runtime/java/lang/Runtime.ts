import type { int } from "../../primitives/types.js";

let runtime: Runtime | undefined;

/** There is one. */
export function getRuntime(): Runtime {
  return (runtime ??= new Runtime());
}

/** What a program may ask of its virtual machine, as far as an engine can answer. */
export class Runtime {
  static readonly className: string = "java.lang.Runtime";
  static readonly getRuntime = getRuntime;

  /** Always 1: all code runs on one thread. */
  availableProcessors(): int {
    return 1;
  }

  /** Does nothing: the engine collects garbage when it sees fit. */
  gc(): void {}
}
