// The figures of docs/j2cl.md, as Markdown.
import { gzipSync } from "node:zlib";
import { label } from "../../codegen-hooks/j2cl/library/members.js";
import { simpleName } from "../../codegen-hooks/manifest/keys.js";
import { type Build, LIMITS, VARIANTS } from "./build.js";
import type { Reference } from "./checks.js";
import type { Tally } from "./harness.js";
import { GROUPS } from "./library.js";
import type { Observations } from "./observe.js";
import { judge, PROGRAM_LIMITS } from "./programs.js";
import type { Variant } from "./Project.js";

export type Findings = Record<Variant, Record<"Node" | "Chromium", Observations>>;

type Cell = string | number;

function table(head: readonly string[], rows: readonly Cell[][], alignment: string = "--:"): string {
  const shown = rows.map((row) => row.map((cell) => (typeof cell === "number" ? cell.toLocaleString("en") : cell)));
  const rule = head.map((_, i) => (i === 0 ? "---" : alignment));
  return [head, rule, ...shown].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

function total({ tallies }: Observations, classes: readonly string[], count: (tally: Tally) => number): number {
  const own = Object.entries(tallies).filter(([key]) => classes.includes(key.slice(0, key.indexOf("."))));
  return own.reduce((sum, [, tally]) => sum + count(tally), 0);
}

export function caseTable({ stock, "drop-in": dropIn }: Findings): string {
  const head = ["Recorded cases", "Count", "Stock, Node", "Stock, Chromium", "Stock, message only", "Stock, cut off"];
  const faults = ({ wrong, reworded }: Tally): number => wrong + reworded;
  const rows = Object.entries({ ...GROUPS, all: Object.values(GROUPS).flat() }).map(([name, classes]) => [
    name,
    total(dropIn.Node, classes, ({ cases }) => cases),
    ...[stock.Node, stock.Chromium].map((seen) => total(seen, classes, ({ wrong }) => wrong)),
    total(stock.Node, classes, ({ reworded }) => reworded),
    total(stock.Node, classes, ({ unfinished }) => unfinished),
    total(dropIn.Node, classes, faults) + total(dropIn.Chromium, classes, faults),
    total(dropIn.Node, classes, ({ excused }) => Object.values(excused).reduce((sum, count) => sum + count, 0)),
  ]);
  return table([...head, "Drop-in, both", "Known limits"], rows);
}

export function programTable({ programs, refused }: Build, reference: Reference, findings: Findings): string {
  const row = (name: string, classes: readonly string[]): Cell[] => {
    const sum = ({ outputs }: Observations, count: (verdict: ReturnType<typeof judge>) => number): number =>
      classes.reduce((lines, each) => lines + count(judge(reference.outputs[each], outputs[each])), 0);
    const all = VARIANTS.flatMap((variant) => Object.values(findings[variant]));
    return [
      `${classes.length} ${name}`,
      sum(all[0], ({ lines }) => lines),
      ...all.map((seen) => sum(seen, ({ wrong }) => wrong.size)),
      sum(findings["drop-in"].Node, ({ respelled }) => respelled),
    ];
  };
  const classes = Object.keys(reference.outputs).filter((name) => name !== LIMITS);
  const rows = [undefined, ...PROGRAM_LIMITS].map((limit) =>
    row(
      limit === undefined ? "within the limits" : `with ${limit}`,
      classes.filter((name) => reference.limits.get(name) === limit),
    ),
  );
  const head = [
    "Programs",
    "Lines",
    "Stock, Node",
    "Stock, Chromium",
    "Drop-in, Node",
    "Drop-in, Chromium",
    "Respelled",
  ];
  return [
    table(head, rows),
    `\nJ2CL compiles ${programs.length} of the ${programs.length + refused.size} programs in conformance/programs.`,
    ...[...refused].map(([name, reason]) => `  ${name}: ${reason}`),
  ].join("\n");
}

export function sizeTable({ bundles }: Build): string {
  const names = {
    "checks.minimal": "a `long` product and `StrictMath.sin`",
    "sample.entry": "the sample",
    "checks.programs": "all the programs",
    "checks.members": "every member",
  } as const;
  const kilobytes = (bytes: number): string => (bytes / 1000).toFixed(1);
  const rows = Object.entries(names).map(([entry, name]) => [
    name,
    ...VARIANTS.map((variant) => {
      const { code } = bundles[variant][entry as keyof typeof names];
      return `${kilobytes(gzipSync(code, { level: 9 }).length)} (${kilobytes(Buffer.byteLength(code))})`;
    }),
  ]);
  return table(["Bundle, kB gzipped (minified)", "Stock", "Drop-in"], rows);
}

/** A name stands alone if J2CL has no overload of it. */
export function absentTable({ library }: Build): string {
  const rows = Object.values(GROUPS)
    .flat()
    .flatMap((className) => {
      const [absent, present] = [library.absent, library.present].map((members) =>
        members.filter((member) => member.className === className),
      );
      const names = absent.map((member) =>
        present.some(({ name }) => name === member.name) ? label(member) : member.name,
      );
      const list = [...new Set(names)].map((name) => `\`${name}\``).join(", ");
      return absent.length > 0 ? [[`\`${simpleName(className)}\``, absent.length, list]] : [];
    });
  return table(["Class", "Count", "Missing from J2CL"], rows, "---");
}
