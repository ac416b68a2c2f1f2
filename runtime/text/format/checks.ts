// What each conversion refuses before it has seen an argument. The order decides which exception a specifier with
// several faults gets.
import { FormatFlagsConversionMismatchException } from "../../java/util/FormatFlagsConversionMismatchException.js";
import { IllegalFormatFlagsException } from "../../java/util/IllegalFormatFlagsException.js";
import { IllegalFormatPrecisionException } from "../../java/util/IllegalFormatPrecisionException.js";
import { IllegalFormatWidthException } from "../../java/util/IllegalFormatWidthException.js";
import { MissingFormatWidthException } from "../../java/util/MissingFormatWidthException.js";
import { UnknownFormatConversionException } from "../../java/util/UnknownFormatConversionException.js";
import {
  ABSENT,
  FLAG_CHARACTERS,
  flagsToString,
  LEADING_SPACE,
  LEFT_JUSTIFY,
  PLUS,
  type Specifier,
  specifierToString,
  ZERO_PAD,
} from "./specifier.js";

/** A test that throws, or the flags that the conversion does not take. */
type Check = ((specifier: Specifier) => void) | string;

const DATE_FIELDS = "HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc";

const CHECKS: Readonly<Record<string, readonly Check[]>> = {
  b: ["#", widthToJustify, "+ 0,("],
  h: ["#", widthToJustify, "+ 0,("],
  s: [widthToJustify, "+ 0,("],
  c: [noPrecision, "#+ 0,(", widthToJustify],
  d: [consistentNumberFlags, noPrecision, "#"],
  o: [consistentNumberFlags, noPrecision, ","],
  x: [consistentNumberFlags, noPrecision, ","],
  e: [consistentNumberFlags, ","],
  f: [consistentNumberFlags],
  g: [consistentNumberFlags, "#"],
  a: [consistentNumberFlags, ",("],
  t: [noPrecision, knownDateField, "#+ 0,(", widthToJustify],
  n: [noPrecision, noWidth, noFlags],
  "%": [noPrecision, noFlagsButJustify, widthToJustify],
};

/** Throws the `IllegalFormatException` that Java throws when it parses this specifier, if any. */
export function checkSpecifier(specifier: Specifier): void {
  for (const check of CHECKS[specifier.isDate ? "t" : specifier.conversion]) {
    if (typeof check === "string") refuseFlags(specifier, check);
    else check(specifier);
  }
}

/** Throws if the specifier has any of the flags in `refused`. */
export function refuseFlags({ flags, conversion }: Specifier, refused: string): void {
  let found = 0;
  for (let i = 0; i < refused.length; i++) found |= flags & (1 << FLAG_CHARACTERS.indexOf(refused[i]));
  if (found !== 0) throw new FormatFlagsConversionMismatchException(flagsToString(found), conversion.charCodeAt(0));
}

function noPrecision({ precision }: Specifier): void {
  if (precision !== ABSENT) throw new IllegalFormatPrecisionException(precision);
}

function noWidth({ width }: Specifier): void {
  if (width !== ABSENT) throw new IllegalFormatWidthException(width);
}

function noFlags({ flags }: Specifier): void {
  if (flags !== 0) throw new IllegalFormatFlagsException(flagsToString(flags));
}

function noFlagsButJustify(specifier: Specifier): void {
  if (specifier.flags !== LEFT_JUSTIFY) noFlags(specifier);
}

function widthToJustify(specifier: Specifier): void {
  if (specifier.flags & LEFT_JUSTIFY) requireWidth(specifier);
}

function requireWidth(specifier: Specifier): void {
  if (specifier.width === ABSENT) throw new MissingFormatWidthException(specifierToString(specifier));
}

function consistentNumberFlags(specifier: Specifier): void {
  const { flags } = specifier;
  if (flags & (LEFT_JUSTIFY | ZERO_PAD)) requireWidth(specifier);
  if ((flags & PLUS && flags & LEADING_SPACE) || (flags & LEFT_JUSTIFY && flags & ZERO_PAD)) noFlags(specifier);
}

function knownDateField({ conversion }: Specifier): void {
  if (!DATE_FIELDS.includes(conversion)) throw new UnknownFormatConversionException(`t${conversion}`);
}
