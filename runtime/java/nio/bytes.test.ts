import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { deflateSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { isUncatchable } from "../lang/unsupported.js";
import { BitSet } from "../util/BitSet.js";
import { HexFormat } from "../util/HexFormat.js";
import { UUID } from "../util/UUID.js";
import { Adler32 } from "../util/zip/Adler32.js";
import { CRC32 } from "../util/zip/CRC32.js";
import { ByteBuffer } from "./ByteBuffer.js";
import { CharBuffer } from "./CharBuffer.js";
import { Charset } from "./charset/Charset.js";
import { decode, encode } from "./charset/coding.js";

const SEEDED = { seed: 1, numRuns: 40 };
const BYTES = fc.uint8Array({ maxLength: 9000, size: "max" });

test("a buffer wraps part of a Uint8Array without a copy", () => {
  const whole = new Uint8Array(8);
  const buffer = ByteBuffer.wrap(whole.subarray(3, 7)).putShort(-2);
  whole[6] = 200;
  expect([...whole]).toEqual([0, 0, 0, 255, 254, 0, 200, 0]);
  expect([buffer.get(3), buffer.array()[3], buffer.arrayOffset(), buffer.slice().arrayOffset()]).toEqual([
    -56, -56, 0, 2,
  ]);
});

test("a NaN in an array is written with Java's bits, whatever it had", () => {
  const odd = new Float64Array(BigUint64Array.of(0xfff8000000000123n).buffer);
  const buffer = ByteBuffer.allocate(8);
  buffer.asDoubleBuffer().put(odd);
  expect(buffer.getLong().toBigInt()).toBe(0x7ff8000000000000n);
});

test("a range of a CharBuffer is appended from its index 0, as on JDK 25", () => {
  expect(`${CharBuffer.allocate(3).append(CharBuffer.wrap("ex=").position(1), 0, 1).flip()}`).toBe("e");
});

test("checksums, digests and digits agree with Node's", () => {
  const property = fc.property(BYTES, fc.nat(9000), (bytes, cut) => {
    const [crc, adler] = [new CRC32(), new Adler32()];
    for (const sum of [crc, adler]) for (const part of [bytes.subarray(0, cut), bytes.subarray(cut)]) sum.update(part);
    expect(crc.getValue().toInt()).toBe(gzipSync(bytes).subarray(-8).readInt32LE());
    expect(adler.getValue().toInt()).toBe(deflateSync(bytes).subarray(-4).readInt32BE());
    expect(`${UUID.nameUUIDFromBytes(bytes)}`.slice(-12)).toBe(
      createHash("md5").update(bytes).digest("hex").slice(-12),
    );
    expect(HexFormat.of().formatHex(bytes)).toBe(Buffer.from(bytes).toString("hex"));
  });
  fc.assert(property, SEEDED);
});

test("long text comes back from every Unicode charset", () => {
  const texts = fc.string({ unit: "binary", maxLength: 40 }).map((text) => `a${text.repeat(300)}`);
  const property = fc.property(texts, fc.constantFrom("UTF-8", "UTF-16", "UTF-16LE", "UTF-32"), (text, name) => {
    const bytes = encode(text, name);
    expect(decode(bytes, 0, bytes.length, name) === text).toBe(true);
  });
  fc.assert(property, SEEDED);
});

test("a BitSet iterates over what a Set of the same flips holds", () => {
  const property = fc.property(fc.array(fc.nat(300)), (flips) => {
    const bits = new BitSet();
    const model = new Set<number>();
    for (const bit of flips) {
      bits.flip(bit);
      if (!model.delete(bit)) model.add(bit);
    }
    expect([...bits]).toEqual([...model].sort((a, b) => a - b));
  });
  fc.assert(property, SEEDED);
});

test("a charset that only the JVM has is an error that no Java catch takes", () => {
  let thrown;
  try {
    Charset.forName("windows-1252");
  } catch (error) {
    thrown = error;
  }
  expect([isUncatchable(thrown), thrown.message]).toEqual([true, expect.stringContaining("windows-1252")]);
});

test("huge capacities get an answer or an OutOfMemoryError under a heap of 256 MB", () => {
  const cases = {
    "ByteBuffer.allocate(2e9).putInt(1999999996, 7).getInt(1999999996)": "7",
    "ByteBuffer.allocate(2e9).asCharBuffer().toString()": "OutOfMemoryError",
    "LongBuffer.allocate(2 ** 31 - 1)": "OutOfMemoryError",
    "new ByteArrayOutputStream(2e9).size()": "0",
    "new ByteArrayInputStream(new Int8Array(3)).readNBytes(2 ** 31 - 1).length": "3",
    "new BitSet(2 ** 31 - 1).nextSetBit(0)": "-1",
    "((bits) => (bits.set(0, 2e8), bits.toString()))(new BitSet())": "OutOfMemoryError",
    "HexFormat.of().formatHex(new Int8Array(1e9))": "OutOfMemoryError",
    "((out) => (out.writeBytes(new Int8Array(7e7)), out.toString('latin1')))(new ByteArrayOutputStream())":
      "OutOfMemoryError",
    "IntStream.boxed(IntStream.range(0, 2e9)).toList()": "OutOfMemoryError",
  };
  const script = `Object.assign(globalThis, await import("strictfp"));
    for (const code of ${JSON.stringify(Object.keys(cases))}) {
      try { console.log(String(eval(code))); } catch (error) { console.log(error.name.replace("java.lang.", "")); }
    }`;
  const flags = ["--max-old-space-size=256", "--input-type=module", "-e", script];
  const { stdout } = spawnSync(process.execPath, flags, { encoding: "utf8" });
  expect(stdout.trim().split("\n")).toEqual(Object.values(cases));
}, 120_000);
