// Reads the table of currencies. An entry is a code, its three-digit number, its fraction digits unless they are 2 ("-"
// for -1), and the countries that use it in lower case, with "+" for the one that the code starts with: `JPY3920+`.
import { COUNTRIES_WITHOUT_CURRENCY, CURRENCIES } from "./builtIn.js";
import { keywordOf, type LocaleParts, regionOf } from "./tags.js";

/** Entries by code, and codes by country. */
let table: Map<string, string | null> | undefined;

function find(key: string): string | null | undefined {
  if (table === undefined) {
    table = new Map(COUNTRIES_WITHOUT_CURRENCY.map((country) => [country, null]));
    for (const entry of CURRENCIES.split(" ")) {
      const code = entry.slice(0, 3);
      table.set(code, entry);
      for (const country of entry.match(/\+|[a-z]{2}/g) ?? []) {
        table.set(country === "+" ? code.slice(0, 2) : country.toUpperCase(), code);
      }
    }
  }
  return table.get(key);
}

export function entryOf(code: string): string | undefined {
  return (code.length === 3 && find(code)) || undefined;
}

/** Null if the locale's country has no currency, and undefined if it is no country. */
export function currencyCodeOf(parts: LocaleParts): string | null | undefined {
  const chosen = keywordOf(parts, "cu")?.toUpperCase() ?? "";
  if (entryOf(chosen) !== undefined) return chosen;
  const country = regionOf(parts);
  return country.length === 2 ? find(country) : undefined;
}
