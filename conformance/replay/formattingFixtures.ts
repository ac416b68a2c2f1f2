// The runtime's side of conformance/oracle/fixtures/Formatting.java.
import type { Implementation } from "../../codegen-hooks/manifest/link.js";
import { ArithmeticException } from "../../runtime/java/lang/ArithmeticException.js";
import { valueOf } from "../../runtime/java/lang/Integer.js";
import { hashOf, stringHashCode } from "../../runtime/java/lang/objectMethods.js";
import { valueOf as decimalOf } from "../../runtime/java/math/BigDecimal.js";
import type { NumberFormat } from "../../runtime/java/text/NumberFormat.js";
import { ParsePosition } from "../../runtime/java/text/ParsePosition.js";
import type { Locale } from "../../runtime/java/util/Locale.js";
import { ResourceBundle } from "../../runtime/java/util/ResourceBundle.js";
import { doubleFromWords } from "../../runtime/primitives/bits.js";
import { Int64 } from "../../runtime/primitives/Int64.js";
import { EXACT_TEN_POWERS } from "../../runtime/text/decimalToBinary.js";

class Bundle extends ResourceBundle {
  static override readonly className: string = "oracle.fixtures.Formatting$Bundle";

  protected handleGetObject(key: string): unknown {
    return key === "text" ? "a" : key === "number" ? valueOf(1) : null;
  }
}

function next(word: number): number {
  word ^= word << 13;
  word ^= word >>> 17;
  return word ^ (word << 5);
}

function formatOne(format: NumberFormat, kind: number, a: number, b: number): string {
  const small = a >> b;
  const places = (b >>> 5) % 10;
  switch (kind) {
    case 0:
      return format.format(doubleFromWords(b, a));
    case 1:
    case 2:
      return format.format(doubleFromWords(b, (a & 0x800fffff) | ((1023 - 20 + (((a >>> 20) & 0x7ff) % 100)) << 20)));
    case 3:
      return format.format(small / (1 << places));
    case 4:
      return format.formatLong(Int64.fromInt(small).multiply(Int64.fromInt(b >> a)));
    case 5:
      return format.format(decimalOf(Int64.fromInt(small), places));
    default:
      return format.format((kind === 6 ? small : small * 10 + 5) / EXACT_TEN_POWERS[places]);
  }
}

function unlessInexact<T>(run: () => T, otherwise: T): T {
  try {
    return run();
  } catch (error) {
    if (error instanceof ArithmeticException) return otherwise;
    throw error;
  }
}

function sweep(format: NumberFormat, seed: number): number {
  let digest = 0;
  for (let i = 0, word = seed | 1; i < 100; i++) {
    const a = next(word);
    const b = (word = next(a));
    const whole = unlessInexact(() => formatOne(format, i % 10, a, b), "");
    const cut = (b >>> 8) % (whole.length * 4 + 1);
    const position = new ParsePosition(0);
    const parsed = unlessInexact(() => format.parse(whole.slice(0, cut) + whole.slice(cut + 1), position), null);
    const parts = [stringHashCode(whole), hashOf(parsed), position.getIndex() * 1000 + position.getErrorIndex()];
    for (const part of parts) digest = (Math.imul(digest, 31) + part) | 0;
  }
  return digest;
}

export const FORMATTING_FIXTURES: Readonly<Record<string, Implementation>> = {
  "fixtures/Formatting.digest([Ljava/util/Locale;)I": (locales) =>
    (locales as Locale[]).reduce((sum, locale) => (sum + stringHashCode(`${locale}`)) | 0, 0),
  "fixtures/Formatting.sweep(Ljava/text/NumberFormat;I)I": sweep as Implementation,
  "fixtures/Formatting.bundle()Ljava/util/ResourceBundle;": () => new Bundle(),
};
