import { createHash } from "node:crypto";
import digests from "./zigguratDigests.json";
import { exponentialZiggurat, normalZiggurat } from "./zigguratTables.js";

const digest = (table) => createHash("sha256").update(table.join()).digest("hex");

test.each([
  ["exponential", exponentialZiggurat],
  ["normal", normalZiggurat],
])("every entry of the %s tables is the JDK's", (name, build) => {
  const { widths, heights, thresholds, aliases } = build();
  expect(digest(widths)).toBe(digests[`${name}X`]);
  expect(digest(heights)).toBe(digests[`${name}Y`]);
  expect(digest(thresholds)).toBe(digests[`${name}AliasThreshold`]);
  expect(digest(aliases)).toBe(digests[`${name}AliasMap`]);
});
