import type { Implementation } from "../../codegen-hooks/manifest/link.js";
import type { Callee, Thrown } from "../format/model.js";

/** A runtime under test: its members, and how it holds the values that are not plain in JavaScript. */
export interface Subject {
  /** `undefined` for a member that it lacks. The function takes the receiver first. */
  link(callee: Callee): Implementation | undefined;
  /** What builds or reads a plain value in place of a form's maker or observer that the subject lacks. */
  standIn?(callee: Callee): Implementation | undefined;
  toLong(value: bigint): unknown;
  /** `undefined` if it is no `long`. */
  fromLong(value: unknown): bigint | undefined;
  /** The items are already in the subject's own form. */
  toArray(element: string, items: unknown[]): unknown;
  /** `undefined` if it is no array of that element type. */
  fromArray(element: string, value: unknown): unknown[] | undefined;
  isInstance(value: unknown, className: string): boolean;
  describeThrown(error: unknown): Thrown;
}
