import type { int } from "../../../primitives/types.js";
import { WordChecksum } from "./wordChecksum.js";

const MODULUS = 65521;
/** So many bytes keep both sums below 2^30, a small integer on every engine. */
const BYTES_PER_REDUCTION = 2048;

/** The checksum of zlib (RFC 1950): the sum of the bytes, and the sum of those sums. */
export class Adler32 extends WordChecksum {
  static override readonly className: string = "java.util.zip.Adler32";

  constructor() {
    super(1);
  }

  protected extended(value: int, bytes: Int8Array, at: int, end: int): int {
    let sum = value & 0xffff;
    let sumOfSums = value >>> 16;
    while (at < end) {
      for (const stop = Math.min(at + BYTES_PER_REDUCTION, end); at < stop; at++) {
        sum += bytes[at] & 0xff;
        sumOfSums += sum;
      }
      sum %= MODULUS;
      sumOfSums %= MODULUS;
    }
    return (sumOfSums << 16) | sum;
  }
}
