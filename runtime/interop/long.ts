// The entry point `strictfp/interop/long`. It is separate so that only those who need the `long` package load it.
import Long from "long";
import { Int64 } from "../primitives/Int64.js";
import type { Int64Like } from "../primitives/types.js";

/** The same 64 bits as a value of the `long` package, signed unless you ask otherwise. */
export function toLong(value: Int64Like, unsigned: boolean = false): Long {
  return Long.fromBits(value.low, value.high, unsigned);
}

/** The same 64 bits as an `Int64`. An unsigned value of 2^63 or more comes out negative, as it is in Java. */
export function fromLong(value: Long): Int64 {
  return new Int64(value.low, value.high);
}
