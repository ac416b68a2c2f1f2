// `toPattern` and `toLocalizedPattern`.
import { checkLocalizedLength, grouped } from "../../../text/digits.js";
import { isSameAffix, MARK, symbolFor } from "./affixes.js";
import { STANDARD } from "./readPattern.js";
import {
  decimalSeparator,
  groupingSeparator,
  NEGATIVE_PREFIX,
  NEGATIVE_SUFFIX,
  POSITIVE_PREFIX,
  POSITIVE_SUFFIX,
  type Style,
} from "./style.js";

function quoted(text: string, style: Style, isLocalized: boolean): string {
  const { zero, digit, decimal, grouping, patternSeparator } = isLocalized ? style.symbols : STANDARD;
  const signs = [..."%‰-"].map((sign) => (isLocalized ? symbolFor(sign, style.symbols) : sign));
  const special = [zero, digit, decimal, grouping, patternSeparator, ...signs, "¤"];
  const escaped = text.replaceAll("'", "''");
  return special.some((character) => text.includes(character)) ? `'${escaped}'` : escaped;
}

function writeAffix(style: Style, index: number, isLocalized: boolean): string {
  const write = (piece: string, i: number): string => {
    if (i % 2 === 0) return quoted(piece, style, isLocalized);
    if (piece === "'") return "''";
    return isLocalized && piece[0] !== "¤" ? symbolFor(piece, style.symbols) : piece;
  };
  return style.templates[index]?.split(MARK).map(write).join("") ?? quoted(style.affixes[index], style, isLocalized);
}

function writeNumber(style: Style, isLocalized: boolean): string {
  const { minInteger, minFraction, maxFraction, groupingSize, isScientific } = style;
  const { zero, digit, exponent } = isLocalized ? style.symbols : STANDARD;
  const places = isScientific ? style.maxInteger : (Math.max(groupingSize, minInteger) + 1) | 0;
  checkLocalizedLength(Math.max(places, 0) + maxFraction);
  let text = places > 0 ? zero.repeat(minInteger).padStart(places, digit) : "";
  if (style.groupingUsed && groupingSize > 0) {
    text = grouped(text, groupingSize, isLocalized ? groupingSeparator(style) : ",");
  }
  if (maxFraction > 0 || style.alwaysShowsPoint) text += isLocalized ? decimalSeparator(style) : ".";
  text += zero.repeat(minFraction).padEnd(maxFraction, digit);
  return isScientific ? text + exponent + "".padEnd(style.minExponentDigits, zero) : text;
}

/** Whether negative numbers differ from positive ones by a minus sign in front, and nothing else. */
function hasUsualNegative(style: Style): boolean {
  const { templates, affixes } = style;
  if (!isSameAffix(style, POSITIVE_SUFFIX, style, NEGATIVE_SUFFIX)) return false;
  return templates[POSITIVE_PREFIX] === null
    ? templates[NEGATIVE_PREFIX] === null &&
        affixes[NEGATIVE_PREFIX] === style.symbols.minusText + affixes[POSITIVE_PREFIX]
    : templates[NEGATIVE_PREFIX] === `'-${templates[POSITIVE_PREFIX]}`;
}

export function writePattern(style: Style, isLocalized: boolean): string {
  const number = writeNumber(style, isLocalized);
  const side = (prefix: number): string =>
    writeAffix(style, prefix, isLocalized) + number + writeAffix(style, prefix + 1, isLocalized);
  if (hasUsualNegative(style)) return side(POSITIVE_PREFIX);
  return side(POSITIVE_PREFIX) + (isLocalized ? style.symbols.patternSeparator : ";") + side(NEGATIVE_PREFIX);
}
