// `npm run locales`: records the numbers and currencies of every locale from JDK 25, into runtime/locales/languages.ts
// and runtime/java/util/locales/builtIn.ts. With --check, it only says whether they are current.
import { readFileSync, writeFileSync } from "node:fs";
import { isDeepStrictEqual, parseArgs } from "node:util";
import { findJdk } from "../../codegen-hooks/jdk/findJdk.js";
import { outputOf } from "../../conformance/jdk/programs.js";
import { keyOf, type Language, type Row } from "../../runtime/java/util/locales/rows.js";
import { runScript } from "../runScript.js";

const HEADER = "// Written by `npm run locales` from JDK 25, which has this from the Unicode CLDR: see NOTICE.\n";
const JAVA_OPTIONS = [
  "-XX:+UseSerialGC",
  "-Dstdout.encoding=UTF-8",
  "--add-exports=java.base/sun.text.resources.cldr=ALL-UNNAMED",
  "--add-exports=java.base/sun.util.cldr=ALL-UNNAMED",
];

/** A line of PrintLocales.java's, by its first field. */
type Lines = (kind: string) => string[][];
type Rows = Map<string, Row>;

/** By language and key, with the short forms that rows.ts and lookup.ts describe, and without empty values. */
function readRows(lines: Lines): Map<string, Rows> {
  const rootWay = lines("row")[0][3].slice(1);
  const languages = new Map<string, Rows>();
  for (const [language, key, , usual, ...pairs] of lines("row")) {
    const row: Record<string, string> = { "": usual };
    for (let i = 0; i < pairs.length; i += 2) {
      const value = pairs[i + 1];
      if (value.slice(1) === rootWay) row[pairs[i]] = value[0];
      else if (value !== usual) row[pairs[i]] = value;
    }
    languages.set(language, (languages.get(language) ?? new Map()).set(key, row));
  }
  return languages;
}

function difference(row: Row, base: Row): Row {
  const names = Object.keys({ ...base, ...row }).filter((name) => row[name] !== base[name]);
  return Object.fromEntries(names.map((name) => [name, row[name] ?? ""]));
}

/** Stores only the rows that the lookup would otherwise get wrong, each against the stored row that is most like it. */
function compress(code: string, keys: string[], recorded: Rows, root: Row): Language {
  const rows: Record<string, Row> = {};
  const language = { code, available: ` ${keys.sort().join(" ")} `, rows };
  const generality = (key: string): number => (key[0] === "_" ? 0 : 3) + key.replace(/_$/, "").split("_").length;
  for (const [key, row] of [...recorded].sort(([a], [b]) => generality(a) - generality(b))) {
    const [script, country, variant = ""] = key.split("_");
    if (isDeepStrictEqual(row, recorded.get(keyOf(language, script, country, variant)))) continue;
    if (country === "*") throw new Error(`${code} ${key}: a country without data of its own changes the data`);
    const choices = Object.keys(rows).map((base) => ({ "^": base, ...difference(row, recorded.get(base) as Row) }));
    rows[key] = [difference(row, root), ...choices].sort((a, b) => literal(a).length - literal(b).length)[0];
  }
  return language;
}

/** Marks that cannot be seen, or that turn the text around, are escaped. */
function literal(value: unknown): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[\xa0\xad\u0590-\u08ff\u2000-\u200f\u2028-\u202f\ufb1d-\uffff]/g, escape);
}

function currencyTable(lines: Lines): string {
  const entries = lines("currency").map(([code, digits, number]) => {
    const users = lines("country").filter(([, currency]) => currency === code);
    const countries = users.map(([country]) => (code.startsWith(country) ? "+" : country.toLowerCase()));
    return code + number.padStart(3, "0") + (digits === "2" ? "" : digits[0]) + countries.join("");
  });
  return entries.join(" ");
}

function sources(lines: Lines): Map<string, string> {
  const recorded = readRows(lines);
  const row = (language: string, key: string): Row => recorded.get(language)?.get(key) as Row;
  const root = row("root", "");
  if (!isDeepStrictEqual(row("en", "_"), row("en", "_US"))) throw new Error("en and en_US differ");
  const codes = [...new Set(lines("available").map(([code]) => code))];
  const languages = codes.map((code) => {
    const own = lines("available").filter(([language]) => language === code);
    const keys = own.map(([, script, country, variant]) => `${script}_${country}${variant && `_${variant}`}`);
    const language = compress(code, keys, recorded.get(code) as Rows, root);
    return `export const ${code.toUpperCase()}: Language = ${literal(language)};\n`;
  });
  const lacking = lines("country").flatMap(([country, currency]) => (currency === "null" ? [country] : []));
  const builtIn = [
    ["LANGUAGE_CODES: string", ` ${codes.join(" ")} `],
    ["ROOT_ROW: Row", root],
    ["NAMELESS_NUMBERS: string", row("nameless", "")[""]],
    ["AMERICAN_ROW: Row", difference(row("en", "_"), root)],
    ["CURRENCIES: string", currencyTable(lines)],
    ["COUNTRIES_WITHOUT_CURRENCY: readonly string[]", lacking],
  ].map(([name, value]) => `export const ${name} = ${literal(value)};\n`);
  const all = `export const ALL_LANGUAGES: readonly Language[] = [${codes.join(", ").toUpperCase()}];\n`;
  return new Map([
    [
      "runtime/locales/languages.ts",
      `${HEADER}import type { Language } from "../java/util/locales/rows.js";\n\n${languages.join("")}\n${all}`,
    ],
    ["runtime/java/util/locales/builtIn.ts", `${HEADER}import type { Row } from "./rows.js";\n\n${builtIn.join("")}`],
  ]);
}

await runScript(() => {
  const { values } = parseArgs({ options: { check: { type: "boolean" }, jdk: { type: "string" } } });
  const text = outputOf(findJdk(values.jdk).java, [...JAVA_OPTIONS, "scripts/locales/PrintLocales.java"]);
  const fields = text.split(/\r?\n/).map((line) => line.split("\t"));
  const files = [...sources((kind) => fields.flatMap(([first, ...rest]) => (first === kind ? [rest] : [])))];
  if (!values.check) for (const [path, source] of files) writeFileSync(path, source);
  const outdated = files.filter(([path, source]) => readFileSync(path, "utf8") !== source).map(([path]) => path);
  console.log(outdated.length > 0 ? `Not current: ${outdated.join(", ")}` : "The locale data is current");
  return outdated.length === 0;
});
