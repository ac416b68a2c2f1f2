// Prefixes and suffixes. A template is an affix in which an apostrophe marks what stands for a symbol: `'-`, `'%`,
// `'‰`, `'¤` and `'¤¤`. Two apostrophes stand for one.
import type { Style, Symbols } from "./style.js";

/** Splitting by it gives plain text at the even places, and marks without their apostrophe at the odd ones. */
export const MARK: RegExp = /'(¤¤|[^])/;

export function symbolFor(mark: string, symbols: Symbols): string {
  switch (mark) {
    case "-":
      return symbols.minusText;
    case "%":
      return symbols.percentText;
    case "‰":
      return symbols.perMillText;
    case "¤":
      return symbols.currencySymbol;
    case "¤¤":
      return symbols.currencyCode;
    default:
      return mark;
  }
}

/** Brings the affixes up to date with the templates and the symbols. */
export function expandAffixes(style: Style): void {
  const expand = (piece: string, i: number): string => (i % 2 === 0 ? piece : symbolFor(piece, style.symbols));
  style.printedTemplates = null;
  style.affixes = style.templates.map((template, i) => template?.split(MARK).map(expand).join("") ?? style.affixes[i]);
}

/** Whether two affixes are made from the same template, or were both set to the same text. */
export function isSameAffix(a: Style, i: number, b: Style, j: number): boolean {
  return a.templates[i] === b.templates[j] && (a.templates[i] !== null || a.affixes[i] === b.affixes[j]);
}

export function setAffix(style: Style, index: number, text: string): void {
  style.affixes = style.affixes.map((affix, i) => (i === index ? text : affix));
  style.templates = style.templates.map((template, i) => (i === index ? null : template));
}
