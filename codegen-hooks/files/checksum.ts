// The mark by which a command knows its own unedited output: a checksum of the file, inside the file.
import { createHash } from "node:crypto";

/** How a file can hold a remark: in a `//` comment, as a JSON property, or in a `<!-- -->` comment. */
export type Syntax = "script" | "json" | "markup";

const MARK = /(?<=strictfp-checksum(?:": "|: ))[0-9a-f]{16}/g;
const BLANK = "0".repeat(16);

/** Line ends do not count, since Git may convert them. */
export function checksumOf(content: string | Uint8Array): string {
  const bytes = Buffer.from(content).toString("latin1").replaceAll("\r\n", "\n");
  return createHash("sha256").update(bytes, "latin1").digest("hex").slice(0, 16);
}

/** The text before and after the last checksum, and the checksum. */
function split(text: string): [before: string, checksum: string, after: string] | undefined {
  const last = [...text.matchAll(MARK)].at(-1);
  return last && [text.slice(0, last.index), last[0], text.slice(last.index + BLANK.length)];
}

/** The remark goes last, so that no line moves. Only the address of a source map must stay behind it. */
function withBlank(text: string, syntax: Syntax): string {
  if (syntax === "json") {
    const members = text.slice(0, text.lastIndexOf("}")).trimEnd();
    const indent = /^\s*\{(\n\s*)/.exec(text)?.[1] ?? "";
    const comma = members.endsWith("{") ? "" : ",";
    return `${members}${comma}${indent}"strictfp-checksum": "${BLANK}"${text.slice(members.length)}`;
  }
  const lines = text.endsWith("\n") ? text : `${text}\n`;
  if (syntax === "markup") return `${lines}<!-- strictfp-checksum: ${BLANK} -->\n`;
  const end = /^\/\/# sourceMappingURL=.*\n(?![^])/m.exec(lines)?.index ?? lines.length;
  return `${lines.slice(0, end)}// strictfp-checksum: ${BLANK}\n${lines.slice(end)}`;
}

/** `text` with its own checksum in it. JSON must be an object. */
export function withChecksum(text: string, syntax: Syntax): string {
  const blank = withBlank(text, syntax);
  const [before, , after] = split(blank) as string[];
  return before + checksumOf(blank) + after;
}

/** Whether the text is as `withChecksum` left it; `undefined` if it has no checksum. */
export function isIntact(text: string): boolean | undefined {
  const parts = split(text);
  return parts && checksumOf(parts[0] + BLANK + parts[2]) === parts[1];
}
