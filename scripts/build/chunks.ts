// Divides the runtime into chunks. Node takes about as long to open a module as to read 20 kB, so a class's entry point
// loads fastest from a few chunks that hold little else, and the root entry from few chunks in all.
import { dirname } from "node:path";
import type { ManualChunkMeta } from "rollup";
import { projectPath } from "./Sources.js";

/**
 * A chunk has the modules that its pattern matches and all that they import, less what earlier chunks have. So a chunk
 * imports only earlier ones. What no pattern matches goes by its folder.
 */
const CHUNKS: readonly (readonly [name: string, pattern: RegExp])[] = [
  ["core", /^(primitives\/index|checks\/\w+)$/],
  ["math", /^java\/lang\/(Strict)?Math$/],
  ["errors", /^java\/lang\/\w*(Exception|Error)$/],
  ["boxes", /^java\/lang\/(Number|Boolean|Byte|Short|Integer|Long|Float|Double|Enum)$/],
  ["bigNumbers", /^java\/math\//],
  ["objects", /^java\/(lang\/(Character|Comparable|Iterable|Record)|util\/(Objects|Iterator|function\/\w+))$/],
  ["random", /^java\/util\/(Splittable)?Random$/],
  ["strings", /^java\/lang\/(String|StringBuilder|CharSequence)$/],
  ["lists", /^java\/util\/(Arrays|ArrayList)$/],
  ["support", /^support\/index$/],
];

/** The root entry and the interop modules stay out of the chunks. */
function pathInRuntime(file: string): string | undefined {
  const path = /^runtime\/(.*?)(\.checked)?\.ts$/.exec(projectPath(file))?.[1];
  return path === undefined || /^(index$|exports\/|interop\/)/.test(path) ? undefined : path;
}

/** The chunk of each of the runtime's modules, by file. */
export function assignChunks({ getModuleIds, getModuleInfo }: ManualChunkMeta): Map<string, string> {
  const chunks = new Map<string, string>();
  const assign = (file: string, name: string): void => {
    if (chunks.has(file) || pathInRuntime(file) === undefined) return;
    chunks.set(file, `runtime-${name}`);
    for (const imported of getModuleInfo(file)?.importedIds ?? []) assign(imported, name);
  };
  const modules = [...getModuleIds()].sort().map((file) => [file, pathInRuntime(file) ?? ""]);
  for (const [name, pattern] of CHUNKS) for (const [file, path] of modules) if (pattern.test(path)) assign(file, name);
  // Entry points first, so that what only serves them goes with them; then a folder before those inside it.
  const folderOf = (path: string): string => dirname(path).split("/").slice(0, 3).join("-");
  const isClass = (path: string): number => +/^(java|com)\/.*\/[A-Z]\w*$/.test(path);
  const rank = (path: string): string => `${1 - isClass(path)}${path.startsWith("java/") ? 0 : 1}${folderOf(path)}`;
  modules.sort(([, a], [, b]) => (rank(a) < rank(b) ? -1 : +(rank(a) > rank(b))));
  for (const [file, path] of modules) assign(file, folderOf(path));
  return chunks;
}
