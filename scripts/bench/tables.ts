// Measurements as Markdown.
import { markdownTable } from "../docs/markdown.js";
import type { Measured, Ratio, Summary } from "./harness.js";

export function spread({ median, min, max }: Ratio): string {
  return `${median.toFixed(2)} (${min.toFixed(2)}–${max.toFixed(2)})`;
}

export function duration(nanoseconds: number): string {
  if (nanoseconds >= 1e5) return `${(nanoseconds / 1e6).toFixed(nanoseconds >= 1e7 ? 0 : 2)} ms`;
  return `${nanoseconds.toFixed(nanoseconds >= 100 ? 0 : 1)} ns`;
}

/** Whether the targets against a peer hold, in words. It is empty if there are none. */
export function verdict({ targets, floors, mean, rows }: Measured, peer: string): string {
  const [target, floor] = [targets?.[peer], floors?.[peer]];
  const parts: string[] = [];
  if (target !== undefined)
    parts.push(`${target.toFixed(2)}: ${mean.ratios[peer].median >= target ? "met" : "missed"}`);
  if (floor !== undefined) {
    const below = rows.filter(({ ratios }) => ratios[peer].median < floor).map(({ name }) => name);
    parts.push(`each ${floor.toFixed(2)}: ${below.length === 0 ? "met" : `missed by ${below.join(", ")}`}`);
  }
  return parts.join("; ");
}

export function groupTable(group: Measured): string {
  const peers = Object.keys(group.mean.ratios);
  const cells = ({ name, nanoseconds, ratios }: Summary): string[] => [
    name,
    duration(nanoseconds),
    ...peers.map((peer) => spread(ratios[peer])),
  ];
  const verdicts = peers.map((peer) => verdict(group, peer));
  return markdownTable(
    [group.name, "strictfp", ...peers.map((peer) => `${peer} / strictfp`)],
    [
      ...group.rows.map(cells),
      ...(group.rows.length > 1 ? [cells(group.mean)] : []),
      ...(verdicts.some(Boolean) ? [["target", "", ...verdicts]] : []),
    ],
  );
}
