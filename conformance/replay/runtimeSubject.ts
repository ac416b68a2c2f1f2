// strictfp's own runtime as a subject, reached through the manifest's templates alone.
import { MANIFEST } from "../../codegen-hooks/generated/manifest.js";
import { link, runtimeExport } from "../../codegen-hooks/manifest/link.js";
import { Throwable } from "../../runtime/java/lang/Throwable.js";
import { Int64 } from "../../runtime/primitives/Int64.js";
import { Int64Array } from "../../runtime/primitives/Int64Array.js";
import { OBJECT } from "../format/model.js";
import { FIXTURES } from "./fixtures.js";
import type { Subject } from "./Subject.js";

const TYPED_ARRAYS: Record<string, new (items: number[]) => Iterable<number>> = {
  Z: Uint8Array,
  B: Int8Array,
  S: Int16Array,
  C: Uint16Array,
  I: Int32Array,
  F: Float32Array,
  D: Float64Array,
};

export const RUNTIME: Subject = {
  link({ key }) {
    const entry = MANIFEST.members[key] ?? MANIFEST.operators[key];
    return entry ? link(entry) : FIXTURES[key];
  },

  toLong: (value) => Int64.from(value),

  fromLong: (value) => (value instanceof Int64 ? value.toBigInt() : undefined),

  toArray(element, items) {
    if (element === OBJECT) return items;
    return element === "J" ? Int64Array.from(items as Int64[]) : new TYPED_ARRAYS[element](items as number[]);
  },

  fromArray(element, value) {
    if (element === OBJECT) return Array.isArray(value) ? value : undefined;
    if (element === "J") return value instanceof Int64Array ? [...value] : undefined;
    if (!(value instanceof TYPED_ARRAYS[element])) return undefined;
    return element === "Z" ? [...value].map((item) => (item > 1 ? item : item === 1)) : [...value];
  },

  isInstance(value, className) {
    const entry = MANIFEST.classes[className];
    // An interface has no one prototype, so its observers alone judge the value.
    if (entry === undefined || entry.kind === "interface") return typeof value === "object";
    const type = runtimeExport(entry.module, entry.export);
    return typeof type === "function" && value instanceof type;
  },

  describeThrown(error) {
    if (error instanceof Throwable) {
      return { kind: "thrown", className: error.name.replaceAll(".", "/"), message: error.getMessage() };
    }
    const isError = error instanceof Error;
    return { kind: "thrown", className: isError ? error.name : typeof error, message: isError ? error.message : null };
  },
};
