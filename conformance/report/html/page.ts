// The report as one page. It holds no script and loads nothing: rows open by `<details>` alone.
import { parseKey, simpleName, typeName } from "../../../codegen-hooks/manifest/keys.js";
import {
  classOf,
  type Counts,
  fails,
  type MemberResult,
  type RunResult,
  sumCounts,
  targetName,
  type TargetResult,
} from "../../run/results.js";
import { failureLines, isLacking, memberNotes } from "../summary.js";
import { count, plural } from "../table.js";
import { Markup, markup } from "./markup.js";
import { inexactPoints, plotSvg } from "./plotSvg.js";
import { STYLE } from "./style.js";

const FEATURED_PLOTS = 6;

/** `sin(double)` for the key of `sin`. */
function memberLabel(key: string): string {
  const parsed = parseKey(key);
  if (parsed === undefined || parsed.isField) return parsed?.name ?? key;
  const name = parsed.name === "<init>" ? `new ${simpleName(parsed.className)}` : parsed.name;
  return `${name}(${parsed.parameters.map(typeName).join(", ")})`;
}

function wrong(counts: Counts): number {
  return counts.mismatches + counts.knownFailures;
}

function tone(counts: Counts, target: TargetResult): string {
  if (fails(counts, target)) return "bad";
  if (counts.cases === 0) return "none";
  return counts.knownFailures + counts.olderJdk + counts.tolerated > 0 ? "mild" : "good";
}

/** Rounded down, so that only a flawless run shows 100%. */
function shareRight(counts: Counts): string {
  return `${Math.floor((1000 * (counts.cases - wrong(counts))) / counts.cases) / 10}%`;
}

function cell(keys: readonly string[], target: TargetResult): Markup {
  const counts = sumCounts(keys.flatMap((key) => target.members[key] ?? []));
  const style = tone(counts, target);
  const text =
    counts.cases === 0
      ? "–"
      : wrong(counts) > 0
        ? `✗ ${count(wrong(counts))}`
        : style === "bad"
          ? "!"
          : style === "mild"
            ? "≈"
            : "✓";
  const title = `${targetName(target)}: ${counts.cases === 0 ? "not run" : `${count(wrong(counts))} wrong in ${plural(counts.cases, "case")}`}`;
  return markup`<span class="cell ${style}" title="${title}">${text}</span>`;
}

function card(target: TargetResult): Markup {
  const members = Object.values(target.members);
  const counts = sumCounts(members);
  const heading = markup`<h3>${target.runtime} <small>${target.engine} ${target.engineVersion}</small></h3>`;
  if (target.unavailable !== undefined)
    return markup`<div class="card">${heading}<b class="bad">not tested</b><small>${target.unavailable}</small></div>`;
  const lacking = members.filter(isLacking).length;
  return markup`<div class="card">${heading}<b class="${tone(counts, target)}">${shareRight(counts)} right</b>
<small>${count(wrong(counts))} of ${count(counts.cases)} wrong</small>
<small>${count(members.length - lacking)} of ${plural(members.length, "member")}</small></div>`;
}

function finding(key: string, target: TargetResult, member: MemberResult): Markup {
  const failures = member.failures.map(
    (failure) =>
      markup`<pre><small>${failure.source}:${failure.line}</small>\n${failureLines(failure).join("\n")}</pre>`,
  );
  return markup`<figure><h3>${targetName(target)} <small>${count(wrong(member))} wrong in ${plural(member.cases, "case")}</small></h3>
${memberNotes(member).map((note) => markup`<p>${note}</p>`)}${member.plot && plotSvg(member.plot, key)}${failures}</figure>`;
}

function memberRow(key: string, run: RunResult): Markup {
  const ran = run.targets.filter(
    ({ members, mustBeComplete }) => members[key] && (mustBeComplete || !isLacking(members[key])),
  );
  return markup`<details class="member"><summary class="row"><span class="name" title="${key}">${memberLabel(key)}</span>${run.targets.map((target) => cell([key], target))}</summary>
<div class="findings">${ran.map((target) => finding(key, target, target.members[key]))}</div></details>\n`;
}

function classRow(name: string, keys: readonly string[], run: RunResult): Markup {
  const ran = keys.filter((key) =>
    run.targets.some(({ members, mustBeComplete }) => members[key] && (mustBeComplete || !isLacking(members[key]))),
  );
  if (ran.length === 0) return markup``;
  const packageEnd = name.lastIndexOf(".") + 1;
  const lists = {
    "Missing from every runtime here": keys.filter((key) => !ran.includes(key)),
    "Absent from this JDK": run.absentFromJdk.filter((key) => classOf(key) === name),
  };
  const rest = Object.entries(lists).map(
    ([title, listed]) =>
      listed.length > 0 && markup`<p class="left-out">${title}: ${listed.map(memberLabel).join(", ")}</p>`,
  );
  return markup`<details class="class"><summary class="row"><span class="name">${name.slice(packageEnd)} <small>${name.slice(0, Math.max(0, packageEnd - 1))}</small></span>${run.targets.map((target) => cell(keys, target))}</summary>
${ran.map((key) => memberRow(key, run))}${rest}</details>\n`;
}

/** The plots with the most inexact results, taking the targets in turn. */
function featuredPlots(run: RunResult): Markup | undefined {
  const ranked = run.targets.flatMap((target) =>
    Object.entries(target.members)
      .flatMap(([key, { plot, mismatches, knownFailures }]) =>
        plot && mismatches + knownFailures > 0 ? [{ key, plot, target, inexact: inexactPoints(plot) }] : [],
      )
      .filter(({ inexact }) => inexact > 0)
      .sort((a, b) => b.inexact - a.inexact)
      .map((entry, rank) => ({ ...entry, rank })),
  );
  if (ranked.length === 0) return undefined;
  const figures = ranked
    .sort((a, b) => a.rank - b.rank)
    .slice(0, FEATURED_PLOTS)
    .map(
      ({ key, plot, target, inexact }) =>
        markup`<figure><figcaption><code>${simpleName(key.split(".")[0])}.${memberLabel(key)}</code><br>${targetName(target)}: ${count(inexact)} inexact</figcaption>${plotSvg(plot, key)}</figure>`,
    );
  return markup`<h2>Where results drift</h2><p>Error in ulps against the first argument, on a logarithmic axis. Each floating-point member below has such a plot.</p>
<div class="plots">${figures}</div>`;
}

export function htmlReport(run: RunResult): string {
  const keys = [...new Set(run.targets.flatMap(({ members }) => Object.keys(members)))];
  const classes = [...new Set(keys.map(classOf))].map((name) => {
    const own = keys.filter((key) => classOf(key) === name);
    const failing = run.targets.filter((target) =>
      own.some((key) => target.members[key] && fails(target.members[key], target)),
    );
    return { failing: failing.length, row: classRow(name, own, run) };
  });
  // What needs attention comes first. The sort is stable, so the rest keep their order.
  const rows = classes.sort((a, b) => b.failing - a.failing).map(({ row }) => row);
  const heads = run.targets.map(({ runtime, engine }) => markup`<span>${runtime}<small>${engine}</small></span>`);
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>strictfp conformance</title><style>${new Markup(STYLE)}</style></head>
<body style="--columns: ${run.targets.length}">
<h1>Java's numbers: conformance</h1><p>Checked by <code>strictfp conform</code> against results ${run.origin} JDK ${run.jdks.join(", ")}.</p>
<div class="cards">${run.targets.map(card)}</div>
${featuredPlots(run)}
<h2>Classes</h2><p class="legend">Open a row for its members and failing calls. <span class="cell good">✓ exact</span> <span class="cell mild">≈ permitted or known</span> <span class="cell bad">✗ wrong cases</span> <span class="cell none">– missing</span></p>
<div class="matrix"><div class="row head"><span class="name">Class</span>${heads}</div>
${rows}</div>
</body></html>
`.text;
}
