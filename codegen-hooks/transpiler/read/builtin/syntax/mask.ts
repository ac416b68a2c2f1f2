// @lezer/java is written for editors, and misreads some valid Java. It is therefore given a copy of the text in which
// those spots are spelled in a way that it reads right. Names and literals are then taken from the real text.
import { countUpTo } from "../../../emit/SourceText.js";
import { readAngles } from "./angles.js";
import type { SourceFile } from "./SourceFile.js";

export interface Masked {
  readonly text: string;
  /** The position in the file of one in `text`. */
  original(position: number): number;
}

const LETTER = String.raw`\p{L}\p{Nl}\p{Sc}\p{Pc}`;
const TOKEN = new RegExp(
  [
    String.raw`(\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$))`,
    String.raw`("""(?:[^\\]|\\[^])*?"""|"(?:[^"\\\r\n]|\\[^\r\n])*"|'(?:[^'\\\r\n]|\\[^\r\n])*')`,
    String.raw`(0[xX][\da-fA-F_.]*(?:[pP][+-]?)?\w*|(?:\d[\d_]*\.?|\.\d)[\d_]*(?:[eE][+-]?)?\w*)`,
    String.raw`([${LETTER}][${LETTER}\p{Nd}\p{Mn}\p{Mc}]*)`,
    String.raw`[^ \t\f\r\n!%&(-/:-?@[\]^{-~]`,
  ].join("|"),
  "gu",
);

/** The grammar reserves these everywhere, where Java does so only in a module's declaration. */
const MODULE_WORDS = new Set(["exports", "opens", "provides", "requires", "to", "transitive", "uses", "with"]);
/** After a statement's start, `yield` is the statement unless it is plainly a variable. */
const YIELD = /yield\b(?<=(?:[;{}:)]|\belse|\bdo)\s*yield)(?!\s*(?:[=.[\]:;),*/%&|^<>?]|[-+!]=|(?:\+\+|--)\s*;))/g;
/** Java never takes `(A) - x` or `(A & B) - x` for a cast, and the grammar does if the names start with capitals. */
const FALSE_CAST = /\(\s*[A-Za-z_$][\w$.&\s]*\)(?=\s*[-+])/g;

/** The grammar prefers `java.util.List < a.B > c` as comparisons, since it counts each small initial against a type. */
const PACKAGE = /(?<![\w$.])(?!this\.|super\.)(?:[a-z]\w*\.)+(?=[A-Z][a-z])/g;
/** The grammar lacks these labels. As a number, each reaches the place where it is refused for what it is. */
const PATTERN_LABEL =
  /\b(case\s+)((?:[A-Za-z_$][\w$.]*(?:\[\])*(?:\s+[\w$]|\s*\()|null\s*,\s*default)[^;:{}]*?)(?=->|:)/g;
const LONE_COMMA = /\{\s*,\s*\}/g;
/** The grammar has no place for an annotation of an array type. */
const ARRAY_ANNOTATIONS = /(?:@[\w$.]+\s*(?:\([^()]*\)\s*)?)+(?=\[|\.\.\.)/g;

function maskName(name: string): string {
  return MODULE_WORDS.has(name) ? "x".repeat(name.length) : name.replace(/[^\w$]/g, "x");
}

/** Javac takes `yield (` for a call, and refuses it, if a comma stands in those parentheses and after no open `<`. */
function readsAsCall(text: string, afterYield: number): boolean {
  const opening = /\s*\(/y;
  opening.lastIndex = afterYield;
  if (!opening.test(text)) return false;
  const marks = /[(),]|->|[<>]+=?/g;
  marks.lastIndex = opening.lastIndex;
  let lastAngle = "";
  for (let depth = 1; depth > 0;) {
    const mark = marks.exec(text)?.[0];
    if (mark === undefined) break;
    if (mark === "," && depth === 1 && lastAngle !== "<") return true;
    if (mark === "<" || mark === ">") lastAngle = mark;
    depth += mark === "(" ? 1 : mark === ")" ? -1 : 0;
  }
  return false;
}

/** `isEager` is as for `readAngles`. */
export function mask(file: SourceFile, isEager = false): Masked {
  const replace = (token: string, ...rest: unknown[]): string => {
    const [comment, quoted, number, name, at] = rest as [unknown, unknown, unknown, unknown, number];
    if (quoted) return `"${" ".repeat(token.length - 2)}"`;
    if (number) return "1".repeat(token.length);
    if (token === "const" || token === "goto") file.report(at, `${token} is a reserved word`);
    if (name) return maskName(token);
    if (comment) {
      if (token[1] === "*" && !/^\/\*[^]*\*\/$/.test(token)) file.report(at, "unclosed comment");
    } else if (token === '"' || token === "'") {
      file.report(at, `unclosed ${token === '"' ? "string" : "character"} literal`);
    } else if (token !== "\x1a" || at !== file.text.length - 1) {
      file.report(at, `illegal character: U+${token.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`);
    }
    return " ".repeat(token.length);
  };
  const maskYield = (word: string, at: number, text: string): string => {
    if (readsAsCall(text, at + word.length)) file.report(at, "javac reads this yield as a call: drop the parentheses");
    return "throw";
  };
  const plain = file.text
    .replace(TOKEN, replace)
    .replace(YIELD, maskYield)
    .replace(PACKAGE, (prefix) => prefix.replace(/\b(?!this\.|super\.)[a-z]/g, "X"))
    .replace(FALSE_CAST, (cast) => cast.replace(/[A-Z]/g, "x"))
    .replace(PATTERN_LABEL, (_, keyword: string, label: string) => keyword + "1".repeat(label.length))
    .replace(ARRAY_ANNOTATIONS, (annotations) => " ".repeat(annotations.length))
    .replace(LONE_COMMA, (braces) => braces.replace(",", " "));
  const { text, gaps } = readAngles(plain, isEager);
  const spaces = gaps.map((position, i) => position + i);
  return {
    text: [0, ...gaps].map((from, i) => text.slice(from, gaps[i])).join(" "),
    original: (position) => position - countUpTo(spaces, position - 1),
  };
}
