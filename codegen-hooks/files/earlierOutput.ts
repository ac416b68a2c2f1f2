// Version 0.1.0 wrote no checksum, so its output is known by its layout.
import { readFileSync } from "node:fs";

const COMMENT = /^[ \t]*(?:\/\/.*|\/\*[^]*?\*\/)/gm;
const HEAD = /^(?:import \{ .* \} from "(?:strictfp\/|\.).*";|type [a-z]+ = number & \{\};)$/gm;
const CLASS =
  /^export class \S+(?: extends \S+)? \{\n {2}static readonly className: string = ".*";\n(?:(?: {2}.*)?\n)*\}$/gm;

/**
 * A test for `Guard.isEarlierOutput`, for the modules of `strictfp transpile`. Such a module has only imports, aliases
 * and classes that begin with their Java name, and every line comment in it comes from one of the Java `sources`.
 */
export function isEarlierModule(sources: readonly string[]): (text: string) => boolean {
  let java: string | undefined;
  return (raw) => {
    const text = raw.replaceAll("\r\n", "\n");
    const code = text.replace(COMMENT, "");
    if (code.trim() === "export {};") return text === "export {};\n";
    if (code.search(CLASS) < 0 || code.replace(HEAD, "").replace(CLASS, "").trim() !== "") return false;
    java ??= sources.map((path) => readFileSync(path, "utf8")).join("\n");
    // Text beyond ASCII may have been in another encoding, a backslash may be ours, and a quote may end a string.
    const remarks = text.match(/(?<=^ *|[;{}] )\/\/[ -~]*$/gm) ?? [];
    return remarks.every((remark) => /["\\]/.test(remark) || java?.includes(remark.trimEnd()));
  };
}

/** The same for the reports of `strictfp conform`. */
export function isEarlierReport(raw: string): boolean {
  const text = raw.replaceAll("\r\n", "\n");
  if (text.startsWith('{\n "version": 1,\n "passed": ')) {
    try {
      const report = JSON.parse(text);
      const hasOwnKeys = Object.keys(report).join() === "version,passed,origin,jdks,omitted,absentFromJdk,targets";
      return hasOwnKeys && text === `${JSON.stringify(report, undefined, 1)}\n`;
    } catch {
      return false;
    }
  }
  // Neither of the other two has comments.
  if (text.includes("<!--")) return false;
  if (text.startsWith('<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="strictfp conform">\n')) {
    return text.endsWith("</testsuites>\n");
  }
  const isPage = text.startsWith("<!doctype html>\n") && text.includes("\n<title>strictfp conformance</title><style>");
  return isPage && text.endsWith("</body></html>\n");
}
