import { columnOf, type Plot, PLOT_COLUMNS } from "../../replay/plot.js";
import { markup, type Markup } from "./markup.js";

const WIDTH = 360;
const HEIGHT = 132;
const LEFT = 34;
const TOP = 8;
const BOTTOM = HEIGHT - 22;
const INPUT_TICKS: readonly (readonly [number, string])[] = [
  [-1e100, "−1e100"],
  [-1, "−1"],
  [0, "0"],
  [1, "1"],
  [1e100, "1e100"],
];
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** The largest error of a level: see `levelOf`. */
function levelLabel(level: number): string {
  const size = Math.abs(level);
  const power = [...`${4 + 8 * (size - 5)}`].map((digit) => SUPERSCRIPTS[Number(digit)]).join("");
  return (level < 0 ? "−" : level > 0 ? "+" : "") + (size <= 4 ? size : `2${power}`);
}

/** How many of the plotted cases are not exact. */
export function inexactPoints(plot: Plot): number {
  return Object.entries(plot).reduce((sum, [cell, points]) => sum + (cell.endsWith(",0") ? 0 : points), 0);
}

/** A mark for each bin that holds a case, the darker the more it holds. */
export function plotSvg(plot: Plot, title: string): Markup {
  const cells = Object.entries(plot).map(([cell, points]) => [...cell.split(",").map(Number), points]);
  const reach = Math.max(2, ...cells.map(([, level]) => Math.abs(level)));
  const x = (column: number): string => (LEFT + ((WIDTH - LEFT - 6) * column) / (PLOT_COLUMNS - 1)).toFixed(1);
  const y = (level: number): number => Math.round(TOP + ((BOTTOM - TOP) * (reach - level)) / (2 * reach));
  const paths = new Map<string, string>();
  for (const [column, level, points] of cells) {
    const style = `${level === 0 ? "exact" : "off"} ${points > 15 ? "many" : points > 2 ? "some" : "few"}`;
    paths.set(style, `${paths.get(style) ?? ""}M${x(column)} ${y(level)}h0`);
  }
  const half = Math.ceil(reach / 2);
  const levels = [-reach, -half, 0, half, reach].map(
    (level) =>
      markup`<path class="grid" d="M${LEFT} ${y(level)}H${WIDTH - 6}"/><text x="${LEFT - 6}" y="${y(level) + 3}" text-anchor="end">${levelLabel(level)}</text>`,
  );
  const inputs = INPUT_TICKS.map(
    ([input, label]) =>
      markup`<path class="grid" d="M${x(columnOf(input))} ${TOP}V${BOTTOM + 4}"/><text x="${x(columnOf(input))}" y="${HEIGHT - 6}" text-anchor="middle">${label}</text>`,
  );
  const marks = [...paths].map(([style, path]) => markup`<path class="marks ${style}" d="${path}"/>`);
  return markup`<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}: error in ulps against input">${levels}${inputs}${marks}</svg>`;
}
