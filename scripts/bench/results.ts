// The latest measurements of each suite on each engine, from which `npm run bench:page` writes the figures.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../codegen-hooks/UsageError.js";
import { WORK_FOLDER } from "./remote.js";

function fileOf(suite: string, engine: string): string {
  return join(WORK_FOLDER, `${suite}.${engine}.json`);
}

export function saveResults(suite: string, engine: string, results: unknown): void {
  mkdirSync(WORK_FOLDER, { recursive: true });
  writeFileSync(fileOf(suite, engine), JSON.stringify(results));
}

export function savedResults<T>(suite: string, engine: string): T {
  try {
    return JSON.parse(readFileSync(fileOf(suite, engine), "utf8"));
  } catch {
    throw new UsageError(`first run: npm run bench -- ${suite} --engine ${engine}`);
  }
}
