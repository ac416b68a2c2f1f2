import type { int } from "../../../primitives/types.js";
import { crcTable, extendCrc } from "./crc.js";
import { WordChecksum } from "./wordChecksum.js";

const POLYNOMIAL = 0xedb88320;

let table: Int32Array | undefined;

/** The CRC of zip, gzip and PNG. */
export class CRC32 extends WordChecksum {
  static override readonly className: string = "java.util.zip.CRC32";

  constructor() {
    super(0);
  }

  protected extended(value: int, bytes: Int8Array, at: int, end: int): int {
    return extendCrc((table ??= crcTable(POLYNOMIAL)), value, bytes, at, end);
  }
}
