import { Int64 } from "../../../primitives/Int64.js";
import { TWO_TO_32 } from "../../../primitives/words.js";

/** A seed for a generator that was given none. As in Java, it differs from run to run and is no secret. */
export function freshSeed(): Int64 {
  return new Int64(Math.random() * TWO_TO_32, Math.random() * TWO_TO_32);
}
