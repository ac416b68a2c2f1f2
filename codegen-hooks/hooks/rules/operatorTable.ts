import type { JavaType } from "../Fragment.js";
import { MANIFEST } from "../../generated/manifest.js";
import type { OperatorEntry } from "../../manifest/schema.js";
import { readSignature } from "../types/signatures.js";

let table: Map<string, OperatorEntry> | undefined;

/** By the types of the promoted operands. For a `cast`, by those of the operand and the result. */
export function findOperator(operator: string, ...types: JavaType[]): OperatorEntry | undefined {
  table ??= new Map(
    Object.entries(MANIFEST.operators).map(([key, entry]) => {
      const { parameters, result } = readSignature(key.slice(key.indexOf("(")));
      return [[entry.operator, ...parameters, ...(entry.operator === "cast" ? [result] : [])].join(), entry];
    }),
  );
  return table.get([operator, ...types].join());
}

export function operatorEntry(operator: string, ...types: JavaType[]): OperatorEntry {
  return findOperator(operator, ...types) as OperatorEntry;
}
