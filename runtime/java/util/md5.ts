// MD5, from RFC 1321. It only names things here: it is no protection against anyone.
import { rotateLeft } from "../../primitives/intBits.js";
import type { int } from "../../primitives/types.js";

const BLOCK = 64;

/** The first 32 bits of |sin(i + 1)|. */
const SINES: readonly number[] = [
  0xd76aa478, 0xe8c7b756, 0x242070db, 0xc1bdceee, 0xf57c0faf, 0x4787c62a, 0xa8304613, 0xfd469501, 0x698098d8,
  0x8b44f7af, 0xffff5bb1, 0x895cd7be, 0x6b901122, 0xfd987193, 0xa679438e, 0x49b40821, 0xf61e2562, 0xc040b340,
  0x265e5a51, 0xe9b6c7aa, 0xd62f105d, 0x02441453, 0xd8a1e681, 0xe7d3fbc8, 0x21e1cde6, 0xc33707d6, 0xf4d50d87,
  0x455a14ed, 0xa9e3e905, 0xfcefa3f8, 0x676f02d9, 0x8d2a4c8a, 0xfffa3942, 0x8771f681, 0x6d9d6122, 0xfde5380c,
  0xa4beea44, 0x4bdecfa9, 0xf6bb4b60, 0xbebfbc70, 0x289b7ec6, 0xeaa127fa, 0xd4ef3085, 0x04881d05, 0xd9d4d039,
  0xe6db99e5, 0x1fa27cf8, 0xc4ac5665, 0xf4292244, 0x432aff97, 0xab9423a7, 0xfc93a039, 0x655b59c3, 0x8f0ccc92,
  0xffeff47d, 0x85845dd1, 0x6fa87e4f, 0xfe2ce6e0, 0xa3014314, 0x4e0811a1, 0xf7537e82, 0xbd3af235, 0x2ad7d2bb,
  0xeb86d391,
];

/** Four for each round. */
const ROTATIONS: readonly int[] = [7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21];

function absorbBlocks(state: Int32Array, blocks: DataView): void {
  for (let start = 0; start + BLOCK <= blocks.byteLength; start += BLOCK) {
    let [a, b, c, d] = state;
    for (let step = 0; step < 64; step++) {
      const round = step >> 4;
      const mixed =
        round === 0 ? (b & c) | (~b & d) : round === 1 ? (d & b) | (~d & c) : round === 2 ? b ^ c ^ d : c ^ (b | ~d);
      const word = round === 0 ? step : round === 1 ? 5 * step + 1 : round === 2 ? 3 * step + 5 : 7 * step;
      const sum = (a + mixed + SINES[step] + blocks.getInt32(start + 4 * (word & 15), true)) | 0;
      a = d;
      d = c;
      c = b;
      b = (b + rotateLeft(sum, ROTATIONS[4 * round + (step & 3)])) | 0;
    }
    state[0] += a;
    state[1] += b;
    state[2] += c;
    state[3] += d;
  }
}

/** The digest as four words, each of which holds its bytes little-endian. */
export function md5(message: Int8Array | Uint8Array): Int32Array {
  const state = Int32Array.of(0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476);
  absorbBlocks(state, new DataView(message.buffer, message.byteOffset, message.length));
  // The rest, a 1 bit, zeros, and the length in bits fill one more block, or two.
  const rest = message.length % BLOCK;
  const tail = new Int8Array(rest < BLOCK - 8 ? BLOCK : 2 * BLOCK);
  tail.set(message.subarray(message.length - rest));
  tail[rest] = 0x80;
  const view = new DataView(tail.buffer);
  view.setInt32(tail.length - 8, message.length << 3, true);
  view.setInt32(tail.length - 4, message.length >>> 29, true);
  absorbBlocks(state, view);
  return state;
}
