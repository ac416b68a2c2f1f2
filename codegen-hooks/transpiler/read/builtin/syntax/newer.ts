// Valid Java that the grammar lacks, which must not be called a syntax error.
import type { Masked } from "./mask.js";
import type { SourceFile } from "./SourceFile.js";

const RECORD_PATTERN = /(?<=\binstanceof\s+)[\w$.]+\s*(?:<[^(){};]*>\s*)?\(/g;
/** Outside all braces, a name and parentheses before a body can be nothing but a method, or a record. */
const METHOD_HEAD = /(?<!\brecord\s+|[\w$.@])[\w$]+\s*\([^(){}]*\)\s*(?:throws\s[\w$.,\s]+)?\{$/;

function topLevelMethods(text: string): number[] {
  const found: number[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    const head = brace === "{" && depth === 0 ? METHOD_HEAD.exec(text.slice(start, index + 1)) : null;
    if (head !== null && !/\b(class|interface|enum|new)\b/.test(head.input)) found.push(start + head.index);
    depth += brace === "{" ? 1 : -1;
    start = index + 1;
  }
  return found;
}

/** Whether there is any. The errors that it has caused cannot be told from others. */
export function reportNewerSyntax(file: SourceFile, { text, original }: Masked): boolean {
  const report = (at: number, message: string): void => file.report(original(at), message, { needsJdk: true });
  for (const { index } of text.matchAll(RECORD_PATTERN)) report(index, "record patterns are not supported");
  for (const at of topLevelMethods(text)) report(at, "methods outside a class are not supported");
  return file.problemCount > 0;
}
