// `%d`, `%o` and `%x`.
import type { int } from "../../primitives/types.js";
import { wordsToString } from "../../primitives/wordText.js";
import { unsignedWordsToRadixString, wordToRadixString } from "../printInteger.js";
import { refuseFlags } from "./checks.js";
import { formatNumber, group } from "./layout.js";
import { ALTERNATE, type Specifier } from "./specifier.js";

/** Lays out `text`, which is in the conversion's radix and may start with a minus sign. */
function formatDigits(specifier: Specifier, text: string): string {
  const { flags, conversion } = specifier;
  const negative = text[0] === "-";
  const radixPrefix = flags & ALTERNATE ? (conversion === "x" ? "0x" : "0") : "";
  return formatNumber(specifier, negative, radixPrefix, group(flags, negative ? text.slice(1) : text));
}

function radixOf({ conversion }: Specifier): int {
  return conversion === "d" ? 10 : conversion === "x" ? 16 : 8;
}

/** Octal and hexadecimal show a fixed-width integer's two's complement, so they take no flag about signs. */
function formatUnsigned(specifier: Specifier, digits: string): string {
  if (specifier.flags !== 0) refuseFlags(specifier, "+ (");
  return formatDigits(specifier, digits);
}

/** A `byte`, `short` or `int`, of as many `bits`. */
export function formatInt(specifier: Specifier, value: int, bits: int): string {
  if (specifier.conversion === "d") return formatDigits(specifier, `${value}`);
  return formatUnsigned(specifier, wordToRadixString((value << (32 - bits)) >>> (32 - bits), radixOf(specifier)));
}

export function formatLong(specifier: Specifier, low: int, high: int): string {
  if (specifier.conversion === "d") return formatDigits(specifier, wordsToString(low, high));
  return formatUnsigned(specifier, unsignedWordsToRadixString(low, high, radixOf(specifier)));
}

/** A `BigInteger` or a `bigint`, which is signed in every radix. */
export function formatBigInteger(specifier: Specifier, value: { toString(radix: int): string }): string {
  return formatDigits(specifier, value.toString(radixOf(specifier)));
}
