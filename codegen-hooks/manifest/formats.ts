// What generated code needs of java.text and its locales beyond the naming rule. A member that makes a locale loads
// the data for it, so that no translator has to know which locales a program uses.
import { LANGUAGE_CODES } from "../../runtime/java/util/locales/builtIn.js";
import type { Manifest, MemberEntry, Template } from "./schema.js";

const LOCALES = "strictfp/locales";

/** The export of `strictfp/locales` that each constant needs. The others are always loaded. */
const CONSTANTS: Readonly<Record<string, string>> = {
  EN: "UK CANADA",
  FR: "FRENCH FRANCE CANADA_FRENCH",
  DE: "GERMAN GERMANY",
  IT: "ITALIAN ITALY",
  JA: "JAPANESE JAPAN",
  KO: "KOREAN KOREA",
  ZH: "CHINESE SIMPLIFIED_CHINESE TRADITIONAL_CHINESE CHINA PRC TAIWAN",
};

/** The template without what `loadData` has put around it. */
export function withoutLoading(template: string): string {
  return template.replace(/^\{withAllLanguages\}\((.*)\)$/, "$1").replace(/\{withBigDecimal\}\((\{1\})\)/, "$1");
}

function withLanguage(name: string, template: string): Template {
  return { template: `{withLanguage}({${name}}, ${template})`, imports: { withLanguage: LOCALES, [name]: LOCALES } };
}

/** Every import that `forConstantText` may add. */
export function languageImports(): Record<string, string> {
  return Object.fromEntries(
    LANGUAGE_CODES.trim()
      .toUpperCase()
      .split(" ")
      .map((name) => [name, LOCALES]),
  );
}

/** For a member that makes a locale from constant text: the same entry, loading only the language that the text names. */
export function forConstantText<T extends Template>(entry: T, text: unknown): T {
  if (typeof text !== "string" || !entry.template.startsWith("{withAllLanguages}(")) return entry;
  // Three letters after the language would take its place, and so would the rest of a tag such as no-bok.
  const code = /^([a-z]{2,3})(?:-[a-z]{4})?(?:-[a-z]{2})?$/i.exec(text)?.[1].toLowerCase();
  if (code === undefined || !LANGUAGE_CODES.includes(` ${code} `)) return entry;
  const { template, imports } = withLanguage(code.toUpperCase(), withoutLoading(entry.template));
  return { ...entry, template, imports: { ...entry.imports, ...imports } };
}

function loading(key: string, template: string): Template | undefined {
  const constant = /^java\/util\/Locale\.(\w+):/.exec(key)?.[1] ?? "";
  const language = Object.keys(CONSTANTS).find((name) => CONSTANTS[name].split(" ").includes(constant));
  if (language !== undefined) return withLanguage(language, template);
  const imports = { withAllLanguages: LOCALES };
  if (/^java\/util\/Locale\.(<init>|of|forLanguageTag)\(/.test(key))
    return { template: `{withAllLanguages}(${template})`, imports };
  if (key.includes(".getAvailableLocales(")) return { template: `({withAllLanguages}(), ${template})`, imports };
  if (!key.startsWith("java/text/DecimalFormat.setParseBigDecimal(")) return undefined;
  return {
    template: template.replace("{1}", "{withBigDecimal}({1})"),
    imports: { withBigDecimal: "strictfp/java/text/DecimalFormat" },
  };
}

/** Makes the members that need data beyond their class bring it along. */
export function loadData(manifest: Manifest): Manifest {
  for (const [key, entry] of Object.entries(manifest.members)) {
    const changed = loading(key, entry.template);
    if (changed !== undefined) Object.assign(entry, changed, { imports: { ...entry.imports, ...changed.imports } });
  }
  return manifest;
}

/** What only subclasses can use. */
export function formatSupplements(): Record<string, MemberEntry> {
  const constructorOf = (name: string): [string, MemberEntry] => [
    `java/text/${name}.<init>()V`,
    {
      kind: "constructor",
      template: `new {${name}}()`,
      imports: { [name]: `strictfp/java/text/${name}` },
      protected: true,
    },
  ];
  return Object.fromEntries(["Format", "NumberFormat"].map(constructorOf));
}
