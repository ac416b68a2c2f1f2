import type { int } from "../../../primitives/types.js";
import { crcTable, extendCrc } from "./crc.js";
import { WordChecksum } from "./wordChecksum.js";

const POLYNOMIAL = 0x82f63b78;

let table: Int32Array | undefined;

/** Castagnoli's CRC, of iSCSI (RFC 3720). */
export class CRC32C extends WordChecksum {
  static override readonly className: string = "java.util.zip.CRC32C";

  constructor() {
    super(0);
  }

  protected extended(value: int, bytes: Int8Array, at: int, end: int): int {
    return extendCrc((table ??= crcTable(POLYNOMIAL)), value, bytes, at, end);
  }
}
