// From V8's stack traces to Java's.
import { SourceMap, type SourceMapping } from "node:module";
import { basename } from "node:path";
import { SCRIPT_NAME } from "../../../codegen-hooks/loadScript.js";
import type { Frame, Host } from "../../../runtime/support/console.js";
import type { Places } from "./places.js";

/** `new Function` puts these before the body. */
const HEADER_LINES = 2;

/** The line and column, from 0, of each of the script's frames. It may run with little stack left, so has no regex. */
function scriptPositions(stack: string): [line: number, column: number][] {
  return stack.split("\n").flatMap((text): [number, number][] => {
    const at = text.lastIndexOf(`${SCRIPT_NAME}:`);
    if (at < 0 || !text.startsWith("    at ")) return [];
    const [line, column] = text.slice(at + SCRIPT_NAME.length + 1).split(":");
    return [[parseInt(line) - 1 - HEADER_LINES, parseInt(column) - 1]];
  });
}

function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "\n" || (text[at] === "\r" && text[at + 1] !== "\n")) starts.push(at + 1);
  }
  return starts;
}

export function framesOf({ map, files, superclasses }: Places): Host["frames"] {
  let decoded: SourceMap | undefined;
  const lineStarts = new Map<string, number[]>();
  const frameAt = ([line, column]: [number, number]): Frame[] => {
    const entry: Partial<SourceMapping> = (decoded ??= new SourceMap(JSON.parse(map))).findEntry(line, column);
    const { originalSource: path = "", originalLine = 0, originalColumn = 0 } = entry;
    const file = files.get(path);
    // A line without a mapping is the transpiler's own, such as a bridge.
    if (file === undefined || entry.generatedLine !== line) return [];
    if (!lineStarts.has(path)) lineStarts.set(path, lineStartsOf(file.text));
    const position = (lineStarts.get(path)?.[originalLine] ?? 0) + originalColumn;
    const region = file.regions.filter(({ at, end }) => at <= position && position < end).at(-1);
    if (region === undefined) return [];
    const { className, methodName } = region;
    return [{ className, methodName, fileName: basename(path), lineNumber: originalLine + 1 }];
  };
  return (exception) => {
    const frames = scriptPositions(exception.stack ?? "").flatMap(frameAt);
    const own = new Set<string>();
    for (let type: string | undefined = exception.name; type !== undefined; type = superclasses.get(type))
      own.add(type);
    // The JVM leaves out the exception's own constructors.
    while (frames[0]?.methodName === "<init>" && own.has(frames[0].className)) frames.shift();
    return frames;
  };
}
