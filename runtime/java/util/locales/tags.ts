// A locale's parts, and their spelling as a BCP 47 language tag.

export interface LocaleParts {
  readonly language: string;
  readonly script: string;
  readonly country: string;
  readonly variant: string;
  /** In lower case and canonical order, like `u-nu-thai-x-mine`. */
  readonly extensions: string;
}

export const LANGUAGE: RegExp = /^[a-z]{2,8}$/;
export const REGION: RegExp = /^([A-Z]{2}|\d{3})$/;

/** The well-formed start of a tag in which a hyphen ends every subtag. */
const TAG =
  /^(?:([a-z]{2,8})-(?:([a-z]{3})-(?:[a-z]{3}-){0,2})?(?:([a-z]{4})-)?(?:([a-z]{2}|\d{3})-)?((?:(?:[a-z\d]{5,8}|\d[a-z\d]{3})-)*)((?:[a-wyz]-(?:[a-z\d]{2,8}-)+)*))?(?:x-((?:[a-z\d]{1,8}-)+))?/i;

/** Tags from before BCP 47, each with what Java reads for it. */
const LEGACY_TAGS =
  "art-lojban jbo cel-gaulish xtg-x-cel-gaulish en-gb-oed en-GB-x-oed i-ami ami i-bnn bnn i-default en-x-i-default " +
  "i-enochian x-i-enochian i-hak hak i-klingon tlh i-lux lb i-mingo see-x-i-mingo i-navajo nv i-pwn pwn i-tao tao " +
  "i-tay tay i-tsu tsu no-bok nb no-nyn nn sgn-be-fr sfb sgn-be-nl vgt sgn-ch-de sgg zh-guoyu cmn zh-hakka hak " +
  "zh-min nan-x-zh-min zh-min-nan nan zh-xiang hsn";

export function asciiLowerCase(code: string): string {
  return code.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

export function asciiUpperCase(code: string): string {
  return code.replace(/[a-z]/g, (letter) => letter.toUpperCase());
}

/** Sorts `items` by their first subtags, and keeps the first of those that share one. */
function canonical(items: readonly string[] | null): string[] {
  const byKey = new Map([...(items ?? [])].reverse().map((item) => [item.split("-")[0], item]));
  return [...byKey.keys()].sort().map((key) => byKey.get(key) as string);
}

function canonicalExtension(extension: string): string {
  if (extension[0] !== "u") return extension;
  const [attributes, ...keywords] = extension.slice(2).split(/\b(?=\w\w-)/);
  const startsWithKeyword = attributes[2] === "-";
  if (startsWithKeyword) keywords.unshift(attributes);
  return ["u-", ...canonical(startsWithKeyword ? null : attributes.match(/\w+-/g)), ...canonical(keywords)].join("");
}

/** Whatever is ill-formed, and all that follows it, is dropped. */
export function parseTag(tag: string): LocaleParts {
  const legacy = LEGACY_TAGS.split(" ");
  const index = legacy.indexOf(asciiLowerCase(tag));
  const [, language = "", extended, script = "", country = "", variants = "", extensions = "", privateUse = ""] =
    TAG.exec(`${index % 2 === 0 ? legacy[index + 1] : tag}-`) as RegExpExecArray;
  const [, own = privateUse, moreVariants = ""] = /^(.*?)\blvariant-(.+)/i.exec(privateUse) ?? [];
  const sorted = canonical(extensions.toLowerCase().match(/\w-(\w{2,}-)+/g)).map(canonicalExtension);
  return {
    language: extended ?? (language === "und" ? "" : language),
    script: script && script[0].toUpperCase() + script.slice(1).toLowerCase(),
    country,
    variant: (variants + moreVariants).slice(0, -1).replaceAll("-", "_"),
    extensions: (sorted.join("") + (own && `x-${own.toLowerCase()}`)).slice(0, -1),
  };
}

/** The subtags of the extension with this one-letter key. */
export function extensionOf({ extensions }: LocaleParts, key: string): string | undefined {
  const [, others, privateUse] = /^(.*?)(?:\bx-(.*))?$/.exec(extensions) as RegExpExecArray;
  return key === "x" ? privateUse : new RegExp(`\\b${key}((-\\w{2,})+)`).exec(others)?.[1].slice(1);
}

/** The value of a two-letter keyword of the `u` extension. */
export function keywordOf(parts: LocaleParts, key: string): string | undefined {
  if (parts.extensions === "") return undefined;
  return new RegExp(`\\b${key}\\b((-\\w{3,})*)`).exec(extensionOf(parts, "u") ?? "")?.[1].slice(1);
}

/** The country, unless the keyword `rg` names another. */
export function regionOf(parts: LocaleParts): string {
  return /^([a-z]{2})zzzz$/.exec(keywordOf(parts, "rg") ?? "")?.[1].toUpperCase() ?? parts.country;
}

/** Ill-formed parts are left out, except that a variant is kept as private use as far as it can be. */
export function tagOf(parts: LocaleParts): string {
  const { language, script, country, variant, extensions } = parts;
  const isNynorsk = language === "no" && country === "NO" && variant === "NY";
  const [, variants, odd] = /^((?:(?:[a-z\d]{5,8}|\d[a-z\d]{3})_)*)((?:[a-z\d]{1,8}_)*)/i.exec(
    isNynorsk ? "" : `${variant}_`,
  ) as RegExpExecArray;
  const privateUse = odd && `${extensionOf(parts, "x") === undefined ? "x_" : ""}lvariant_${odd}`;
  const rest = [script, REGION.test(country) && country, variants, extensions, privateUse]
    .flatMap((text) => (text || "").split("_"))
    .filter(Boolean)
    .join("-");
  const first = isNynorsk ? "nn" : LANGUAGE.test(language) ? language : rest.startsWith("x-") ? "" : "und";
  return first && rest ? `${first}-${rest}` : first || rest;
}
