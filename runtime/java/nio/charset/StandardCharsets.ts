import { ISO_8859_1, US_ASCII, UTF_16, UTF_16BE, UTF_16LE, UTF_32, UTF_32BE, UTF_32LE, UTF_8 } from "./Charset.js";

export { ISO_8859_1, US_ASCII, UTF_16, UTF_16BE, UTF_16LE, UTF_32, UTF_32BE, UTF_32LE, UTF_8 };

/** The charsets that text can be encoded in and decoded from. */
export class StandardCharsets {
  static readonly className: string = "java.nio.charset.StandardCharsets";
  static readonly ISO_8859_1 = ISO_8859_1;
  static readonly US_ASCII = US_ASCII;
  static readonly UTF_16 = UTF_16;
  static readonly UTF_16BE = UTF_16BE;
  static readonly UTF_16LE = UTF_16LE;
  static readonly UTF_32 = UTF_32;
  static readonly UTF_32BE = UTF_32BE;
  static readonly UTF_32LE = UTF_32LE;
  static readonly UTF_8 = UTF_8;
}
