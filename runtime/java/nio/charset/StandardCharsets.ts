import { Charset } from "./Charset.js";

class NamedCharset extends Charset {
  declare private readonly canonicalName: string;

  constructor(canonicalName: string) {
    super();
    this.canonicalName = canonicalName;
  }

  name(): string {
    return this.canonicalName;
  }
}

export const US_ASCII: Charset = /* @__PURE__ */ new NamedCharset("US-ASCII");
export const ISO_8859_1: Charset = /* @__PURE__ */ new NamedCharset("ISO-8859-1");
export const UTF_8: Charset = /* @__PURE__ */ new NamedCharset("UTF-8");

/** The charsets that `String.getBytes` supports. */
export class StandardCharsets {
  static readonly US_ASCII = US_ASCII;
  static readonly ISO_8859_1 = ISO_8859_1;
  static readonly UTF_8 = UTF_8;
}
