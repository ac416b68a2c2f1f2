// Finds the part of a formatted number that a `FieldPosition` asks for.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import type { StringBuffer } from "../../lang/StringBuffer.js";
import type { FieldPosition } from "../FieldPosition.js";
import { MARK, symbolFor } from "./affixes.js";
import { type Parts, printNumber } from "./print.js";
import { groupingSeparator, NEGATIVE_PREFIX, type Style } from "./style.js";
import type { AnyNumber } from "./values.js";

/** The names of the `NumberFormat.Field`s, which stand in for them so that only their users' bundles hold them. */
const NUMBER_FIELDS = ["integer", "decimal separator", "fraction", "exponent symbol", "exponent sign", "exponent"];
const AFFIX_FIELDS: Readonly<Record<string, string | undefined>> = {
  "-": "sign",
  "%": "percent",
  "‰": "per mille",
  "¤": "currency",
};

type Piece = readonly [field: string | undefined, text: string];

function affixPieces(style: Style, index: int): Piece[] {
  const toPiece = (text: string, i: int): Piece =>
    i % 2 === 0 ? [undefined, text] : [AFFIX_FIELDS[text[0]], symbolFor(text, style.symbols)];
  const template = (index >= NEGATIVE_PREFIX ? (style.printedTemplates ?? style.templates) : style.templates)[index];
  return (template ?? "")
    .split(MARK)
    .map(toPiece)
    .filter(([, text]) => text !== "");
}

function wantedField(position: FieldPosition): string | undefined {
  const attribute = position.getFieldAttribute();
  if (attribute === null) return ["integer", "fraction"][position.getField()];
  return /^java\.text\.NumberFormat\$Field\((.*)\)$/.exec(`${attribute}`)?.[1];
}

function spanOf(wanted: string, pieces: readonly Piece[], start: int): [begin: int, end: int] | undefined {
  for (const [field, text] of pieces) {
    const isOptional = field === "decimal separator" || field === "exponent sign";
    if (field === wanted && !(isOptional && text === "")) return [start, start + text.length];
    start += text.length;
  }
  return undefined;
}

/** `start` is where the number's text begins in its buffer. A position whose part is absent stays as it is. */
function locate(position: FieldPosition, style: Style, { side, texts }: Parts, start: int): void {
  const wanted = wantedField(position);
  if (wanted === undefined) return;
  const number = (texts as string[]).map((text, i): Piece => [NUMBER_FIELDS[i], text]);
  const { groupingSize } = style;
  const integer = texts[0];
  const isGrouped = style.groupingUsed && groupingSize > 0 && texts.length === 3 && integer.length > groupingSize;
  if (isGrouped && wanted === "grouping separator") {
    number.unshift(
      [undefined, integer.slice(0, integer.length % (groupingSize + 1))],
      [wanted, groupingSeparator(style)],
    );
  }
  const numberStart = start + (style.affixes[side] ?? "").length;
  const span =
    spanOf(wanted, affixPieces(style, side), start) ??
    spanOf(wanted, number, numberStart) ??
    (side < 0 ? undefined : spanOf(wanted, affixPieces(style, side + 1), numberStart + texts.join("").length));
  if (span === undefined) return;
  position.setBeginIndex(span[0]);
  position.setEndIndex(span[1]);
}

export function appendNumber(
  style: Style,
  number: AnyNumber,
  buffer: StringBuffer,
  position: FieldPosition,
): StringBuffer {
  requireNonNull(position).setBeginIndex(0);
  position.setEndIndex(0);
  const parts: Parts = { side: -1, texts: [""] };
  const text = printNumber(style, number, parts);
  locate(position, style, parts, requireNonNull(buffer).length());
  return buffer.append(text);
}
