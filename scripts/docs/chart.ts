// The chart of docs/performance.md: a row for each comparison, and on it a mark for each engine's ratio.
import { escapeMarkup } from "../../conformance/report/summary.js";

export interface ChartRow {
  readonly label: string;
  /** By engine, in the order of the legend. */
  readonly ratios: readonly (number | undefined)[];
  readonly target?: number;
}

const [WIDTH, LABELS, TOP, STEP] = [860, 310, 58, 20];
const TICKS = [1 / 16, 1 / 8, 1 / 4, 1 / 2, 1, 2, 4, 8, 16, 32, 64, 128];
const COLOURS = ["#0969da", "#d4760a", "#1a7f37"];

function xOf(ratio: number): string {
  const [least, most] = [TICKS[0], TICKS[TICKS.length - 1]];
  const share = Math.log(Math.min(most, Math.max(least, ratio)) / least) / Math.log(most / least);
  return (LABELS + share * (WIDTH - LABELS - 20)).toFixed(1);
}

/** Each engine has a shape of its own, so that the chart reads without colour too. */
function mark(engine: number, x: number | string, y: number): string {
  const shape = ["m-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0", "m-4-4h8v8h-8z", "m0-5 5 9h-10z"][engine];
  return `<path d="M${x} ${y}${shape}" fill="${COLOURS[engine]}" opacity=".85"/>`;
}

function text(x: number | string, y: number, anchor: string, content: string): string {
  return `<text x="${x}" y="${y + 4}" text-anchor="${anchor}">${escapeMarkup(content)}</text>`;
}

function targetMark(x: number | string, y: number): string {
  return `<path d="M${x} ${y - 8}v16" stroke="#cf222e" stroke-width="2"/>`;
}

export function chart(engines: readonly string[], rows: readonly ChartRow[]): string {
  const bottom = TOP + rows.length * STEP;
  const legend = [...engines, "target on Node"].flatMap((name, i) => [
    (i < engines.length ? mark.bind(undefined, i) : targetMark)(LABELS + 120 * i, 14),
    text(LABELS + 120 * i + 10, 14, "start", name),
  ]);
  const grid = TICKS.flatMap((tick) => [
    `<path d="M${xOf(tick)} ${TOP - 10}V${bottom - 10}" stroke="${tick === 1 ? "#1f2328" : "#d8dee4"}"/>`,
    text(xOf(tick), TOP - 20, "middle", tick < 1 ? `1/${1 / tick}` : `${tick}`),
  ]);
  const lines = rows.flatMap(({ label, ratios, target }, i) => {
    const y = TOP + i * STEP;
    return [
      i % 2 === 0 ? `<rect y="${y - STEP / 2}" width="${WIDTH}" height="${STEP}" opacity=".04"/>` : "",
      text(LABELS - 14, y, "end", label),
      target === undefined ? "" : targetMark(xOf(target), y),
      ...ratios.map((ratio, engine) => (ratio === undefined ? "" : mark(engine, xOf(ratio), y))).reverse(),
    ];
  });
  const parts = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 20}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...legend,
    ...grid,
    ...lines,
    text(xOf(0.9), bottom + 4, "end", "← the peer is faster"),
    text(xOf(1.1), bottom + 4, "start", "strictfp is faster →"),
    "</svg>\n",
  ];
  return parts.filter(Boolean).join("\n");
}
