// Runs a transpiled program on the runtime that the engine has loaded already. It uses no Node or DOM API.
import { runtimeExport } from "../../codegen-hooks/manifest/link.js";
import type { Script } from "../../codegen-hooks/transpiler/index.js";

export type ProgramScript = Pick<Script, "body" | "imports">;

export interface ProgramOutput {
  stdout: string;
  /** How it ended, unless that was with status 0. */
  fault?: string;
}

export function runProgram({ body, imports }: ProgramScript): ProgramOutput {
  let stdout = "";
  let stderr = "";
  const host = { out: (text: string) => (stdout += text), err: (text: string) => (stderr += text) };
  try {
    const bind = new Function(...imports.map(({ local }) => local), body);
    const status = bind(...imports.map(({ module, name }) => runtimeExport(module, name)))([], host);
    return status === 0 ? { stdout } : { stdout, fault: `ends with status ${status}\n${stderr}`.trim() };
  } catch (error) {
    return { stdout, fault: `throws ${error}` };
  }
}
