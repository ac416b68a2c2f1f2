/** The order of the bytes within a wider value. */
export class ByteOrder {
  static readonly className: string = "java.nio.ByteOrder";
  /** The most significant byte comes first. Every new `ByteBuffer` starts with this order. */
  static readonly BIG_ENDIAN: ByteOrder = /* @__PURE__ */ new ByteOrder("BIG_ENDIAN");
  /** The least significant byte comes first. */
  static readonly LITTLE_ENDIAN: ByteOrder = /* @__PURE__ */ new ByteOrder("LITTLE_ENDIAN");
  static readonly nativeOrder = nativeOrder;

  declare private readonly label: string;

  private constructor(label: string) {
    this.label = label;
  }

  /** The name of the constant. */
  toString(): string {
    return this.label;
  }
}

export const BIG_ENDIAN: ByteOrder = /* @__PURE__ */ (() => ByteOrder.BIG_ENDIAN)();
export const LITTLE_ENDIAN: ByteOrder = /* @__PURE__ */ (() => ByteOrder.LITTLE_ENDIAN)();

let native: ByteOrder | undefined;

/** The processor's order, which typed arrays use. */
export function nativeOrder(): ByteOrder {
  return (native ??= new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? LITTLE_ENDIAN : BIG_ENDIAN);
}
