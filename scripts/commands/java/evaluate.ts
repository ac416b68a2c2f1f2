import type { HookOptions } from "../../../codegen-hooks/hooks/index.js";
import { loadScript } from "../../../codegen-hooks/loadScript.js";
import { compileExpression } from "../../../codegen-hooks/transpiler/expression.js";
import type { Int64 } from "../../../runtime/primitives/Int64.js";
import { resultOf } from "./outcomes.js";
import { processHost } from "./processHost.js";

/** Each writes a value's bits, most significant first, and says how they are grouped. */
const LAYOUTS: Readonly<Record<string, [write: (view: DataView, value: never) => void, groups: number[]] | undefined>> =
  {
    byte: [(view, value) => view.setInt8(0, value), [8]],
    short: [(view, value) => view.setInt16(0, value), [8, 8]],
    char: [(view, value) => view.setUint16(0, value), [8, 8]],
    int: [(view, value) => view.setInt32(0, value), [8, 8, 8, 8]],
    long: [(view, value: Int64) => view.setBigInt64(0, value.toBigInt()), [8, 8, 8, 8, 8, 8, 8, 8]],
    // A NaN's other bits depend on the engine, so it is shown as Java's canonical one.
    float: [(view, value) => (Number.isNaN(value) ? view.setInt16(0, 0x7fc0) : view.setFloat32(0, value)), [1, 8, 23]],
    double: [
      (view, value) => (Number.isNaN(value) ? view.setInt16(0, 0x7ff8) : view.setFloat64(0, value)),
      [1, 11, 52],
    ],
  };

function bitsOf(type: string, value: unknown): string[] {
  const layout = LAYOUTS[type];
  if (layout === undefined) return [];
  const [write, groups] = layout;
  const view = new DataView(new ArrayBuffer(8));
  write(view, value as never);
  const bits = view.getBigUint64(0);
  const binary = bits.toString(2).padStart(64, "0");
  let width = 0;
  const grouped = groups.map((size) => binary.slice(width, (width += size)));
  return [
    `bits: 0x${bits
      .toString(16)
      .padStart(16, "0")
      .slice(0, width / 4)} = ${grouped.join(" ")}`,
  ];
}

export function evaluate(
  content: string,
  { explain, longs }: Pick<HookOptions, "longs"> & { explain?: boolean },
): number {
  const compiled = resultOf(compileExpression({ path: "<expression>", content }, { longs }));
  const host = processHost();
  let bits: string[] = [];
  const status = loadScript(compiled)((value: unknown) => (bits = bitsOf(compiled.type, value)), host);
  const code = [...compiled.declarations, compiled.code].join("\n").replaceAll("\n", "\n      ");
  if (explain) host.out([`type: ${compiled.type}`, ...bits, `code: ${code}\n`].join("\n"));
  host.flush();
  return status;
}
