// The languages that are loaded, and what a locale finds in them.
import type { int } from "../../../primitives/types.js";
import { AMERICAN_ROW, LANGUAGE_CODES, NAMELESS_NUMBERS, ROOT_ROW } from "./builtIn.js";
import { refuse } from "./refuse.js";
import { keyOf, type Language, type Row, wholeRow } from "./rows.js";
import { keywordOf, LANGUAGE, type LocaleParts, REGION, regionOf, tagOf } from "./tags.js";

/** The characters and texts in which numbers are written. */
export interface Signs {
  zero: string;
  decimal: string;
  grouping: string;
  monetaryDecimal: string;
  monetaryGrouping: string;
  patternSeparator: string;
  percent: string;
  perMill: string;
  minus: string;
  /** The three signs before, with the marks that set their direction in the text. */
  percentText: string;
  perMillText: string;
  minusText: string;
  exponent: string;
  infinity: string;
  nan: string;
}

export interface LocaleData {
  readonly signs: Readonly<Signs>;
  readonly numberPattern: string;
  readonly percentPattern: string;
  readonly currencyPattern: string;
  /** That of the number pattern, or 0. */
  readonly groupingSize: int;
  /** For the currencies' symbols. */
  readonly row: Row;
}

/** Retired tags, each with the language, script and country whose data it has. It holds only for the whole tag. */
const ALIASES =
  " adp:dz cnr:sr__ME drh:mn drw:fa__AF hy-arevmda:hyw jw:jv mo:ro prp:gu scc:sr scr:hr sh:sr_Latn tl:fil tnf:fa__AF";

export const loadedLanguages: Map<string, Language> = /* @__PURE__ */ new Map();

/** Whether the locale, or one that it falls back on, has the root's tag without being the root. */
function isNameless(parts: LocaleParts, country: string): boolean {
  const { language, variant, extensions } = parts;
  if (language !== "") return language === "und" || !LANGUAGE.test(language);
  if (country !== "") return !REGION.test(country);
  return variant + extensions !== "" && tagOf({ ...parts, extensions: "" }) === "und";
}

function rowOf(parts: LocaleParts): Row {
  const region = regionOf(parts);
  if (isNameless(parts, region)) {
    if (keywordOf(parts, "nu") !== undefined) refuse("A numbering system needs a locale with a language");
    return { ...ROOT_ROW, "": NAMELESS_NUMBERS };
  }
  const alias = ALIASES.split(` ${tagOf(parts)}:`)[1]?.split(" ")[0];
  const [code, script = parts.script, country = region] = (alias ?? parts.language).split("_");
  const language = loadedLanguages.get(code);
  if (language !== undefined) {
    return wholeRow(ROOT_ROW, language.rows, keyOf(language, script, country, parts.variant.split("_")[0]));
  }
  if (code === "en" && script + parts.variant === "" && /^(US)?$/.test(country))
    return { ...ROOT_ROW, ...AMERICAN_ROW };
  if (!LANGUAGE_CODES.includes(` ${code} `)) return ROOT_ROW;
  const name = [parts.language, parts.script, region, parts.variant].filter(Boolean).join("_");
  return refuse(`The locale ${name} is not loaded: import "strictfp/locales/${code}"`);
}

/** It throws if the JDK has data for the locale's language, and that is not loaded. */
export function findData(parts: LocaleParts): LocaleData {
  const row = rowOf(parts);
  const usual = row[""] as string;
  const chosen = row[keywordOf(parts, "nu") ?? ""] || usual;
  // A zero alone is short for the root's way with those digits.
  const fields = (chosen.length === 1 ? chosen + ROOT_ROW[""]?.slice(1) : chosen).split("|");
  const [characters, percentText, perMillText, minusText, exponent, infinity, nan, ...patterns] = fields;
  const [zero, decimal, grouping, monetaryDecimal, monetaryGrouping, patternSeparator, percent, perMill, minus] =
    characters;
  return {
    // prettier-ignore
    signs: {
      zero, decimal, grouping, monetaryDecimal, monetaryGrouping, patternSeparator, percent, perMill, minus,
      percentText, perMillText, minusText, exponent, infinity, nan,
    },
    numberPattern: patterns[0],
    percentPattern: patterns[1],
    currencyPattern: patterns[keywordOf(parts, "cf") === "account" ? 3 : 2],
    groupingSize: /,([#0]+)/.exec(patterns[0])?.[1].length ?? 0,
    row,
  };
}
