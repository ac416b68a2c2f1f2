// The shape of a language's recorded data, and how a locale finds its row in it.

/**
 * Under "" is how the locale writes numbers (see lookup.ts), and under a numbering system's name how it writes them in
 * that. Under a currency's code is its symbol. An empty value stands for the usual: the first entry, or the code.
 *
 * A row as stored holds only what differs from the row that "^" names, or without one, from the root's.
 */
export type Row = Readonly<Record<string, string | undefined>>;

/** All the locales of one language. */
export interface Language {
  readonly code: string;
  /** The keys of the locales that the JDK lists as available, between spaces. */
  readonly available: string;
  /** By key, which is `script_country` or `script_country_variant`. Any script that the language lacks is `*`. */
  readonly rows: Readonly<Record<string, Row | undefined>>;
}

/** The key of the row that serves a locale. Most have none of their own. */
export function keyOf({ available, rows }: Language, script: string, country: string, variant: string): string {
  const known = script === "" || available.includes(` ${script}_`) ? script : "*";
  // With a variant and no country, the JDK goes from a language's less usual script straight to the root.
  const skipsScript = known !== "" && country === "" && variant !== "" && Object.hasOwn(rows, `${known}_`);
  if (skipsScript && Object.hasOwn(rows, "*_")) return "*_";
  const keys = [known, ""].flatMap((each) => [`${each}_${country}_${variant}`, `${each}_${country}`, `${each}_`]);
  return keys.find((key) => Object.hasOwn(rows, key)) as string;
}

/** A stored row with all that it inherits. */
export function wholeRow(root: Row, rows: Language["rows"], key: string): Row {
  const row = rows[key] as Row;
  return { ...(row["^"] === undefined ? root : wholeRow(root, rows, row["^"])), ...row };
}
