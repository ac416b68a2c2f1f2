// The terms under which a library came, which its translation must carry too.
import { posix } from "node:path";
import type { Archive } from "../../read/inputs.js";
import type { Unit } from "../../tree/declarations.js";
import type { PackageFile } from "./files.js";

const LICENCE = /^(?!.*\.(java|class)$)(.*[-_.])?(licen[cs]e|notice|copying|copyright)s?([-_.].*)?$/i;
export const HEADERS_FILE = "LICENSE-HEADERS.txt";

function textOf(bytes: Uint8Array): string {
  const text = Buffer.from(bytes).toString();
  return text.includes("\ufffd") ? Buffer.from(bytes).toString("latin1") : text;
}

/** Each different notice at the top of a source file. Many jars have no other. */
function headersOf(units: readonly Unit[]): string[] {
  const headers = units.flatMap(({ text }) => /^\s*(\/\*[^]*?\*\/|(?:\/\/.*\s*)+)/.exec(text)?.[1] ?? []);
  const notices = headers.filter((header) => /copyright|licen[cs]e|public domain/i.test(header));
  return [...new Set(notices.map((notice) => notice.replaceAll("\r\n", "\n").trim()))];
}

export function licenceFiles(archives: readonly Archive[], units: readonly Unit[]): PackageFile[] {
  const texts = new Map<string, string>();
  for (const { names, source } of archives) {
    for (const name of names.filter((each) => !each.endsWith("/") && LICENCE.test(posix.basename(each)))) {
      const [path, text] = [posix.basename(name).replace(/[^\w.-]/g, "_"), textOf(source(name).content)];
      // The files of several jars may share a name.
      const earlier = texts.get(path);
      if (!earlier?.includes(text)) texts.set(path, earlier === undefined ? text : `${earlier}\n\n${text}`);
    }
  }
  const headers = headersOf(units);
  if (headers.length > 0 && !texts.has(HEADERS_FILE)) texts.set(HEADERS_FILE, `${headers.join("\n\n")}\n`);
  return [...texts].map(([path, text]) => ({ path, text, isVerbatim: true }));
}
