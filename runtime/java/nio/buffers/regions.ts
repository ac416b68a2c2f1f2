// The memory behind a buffer. Whatever its element type, that is a `DataView` and a byte order: an array of `int`s is
// seen in the processor's order, and a view of a `ByteBuffer` in the order that the buffer had.
import { allocate } from "../../../primitives/arrays.js";
import type { Int64Array } from "../../../primitives/Int64Array.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.js";
import { OutOfMemoryError } from "../../lang/OutOfMemoryError.js";
import { LITTLE_ENDIAN, nativeOrder } from "../ByteOrder.js";

export type ElementArray =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Int64Array | Float32Array | Float64Array;

export interface Region {
  readonly view: DataView;
  readonly isLittleEndian: boolean;
  /** Null for a view of a `ByteBuffer`, and for direct memory. */
  readonly array: ElementArray | null;
  readonly isReadOnly: boolean;
  readonly isDirect: boolean;
}

/** What tells one type of buffer from another. */
export interface BufferType<B> {
  new (region: Region): B;
  readonly className: string;
  readonly width: int;
}

export function memoryOf(array: ElementArray): ArrayBufferView {
  return "words" in array ? array.words : array;
}

export function isNativeLittleEndian(): boolean {
  return nativeOrder() === LITTLE_ENDIAN;
}

export function bytesOf(memory: ArrayBufferView, offset: number, length: number): Uint8Array {
  return new Uint8Array(memory.buffer, memory.byteOffset + offset, length);
}

export function viewOf(memory: ArrayBufferView, offset: number = 0, length: number = memory.byteLength): DataView {
  return new DataView(memory.buffer, memory.byteOffset + offset, length);
}

/** The two may overlap. Floating-point values move as bits, so that a NaN keeps its payload. */
export function copyElements(source: Uint8Array, target: Uint8Array, width: int, reversesBytes: boolean): void {
  target.set(source);
  if (!reversesBytes || width === 1) return;
  for (let start = 0; start < target.length; start += width) {
    for (let left = start, right = start + width - 1; left < right; left++, right--) {
      const byte = target[left];
      target[left] = target[right];
      target[right] = byte;
    }
  }
}

/** The name of the JDK's hidden class for such a buffer, which `toString` prints. */
function hiddenName({ className, width }: BufferType<unknown>, region: Region): string {
  const name = className.slice("java.nio.".length);
  const readOnly = region.isReadOnly ? "R" : "";
  if (region.array !== null) return `Heap${name}${readOnly}`;
  if (!region.isDirect) return `ByteBufferAs${name}${readOnly}${region.isLittleEndian ? "L" : "B"}`;
  return `Direct${name}${readOnly}${width === 1 ? "" : region.isLittleEndian === isNativeLittleEndian() ? "U" : "S"}`;
}

let hiddenClasses: Map<unknown, BufferType<unknown>[]> | undefined;

/** A buffer over `region`, of a subclass of `type` that has the JDK's name for it. */
export function bufferOver<B>(type: BufferType<B>, region: Region): B {
  hiddenClasses ??= new Map();
  let variants = hiddenClasses.get(type);
  if (variants === undefined) hiddenClasses.set(type, (variants = []));
  const where = region.array !== null ? 0 : 1 + 2 * +region.isDirect + +region.isLittleEndian;
  const variant = (variants[2 * where + +region.isReadOnly] ??= class extends (type as BufferType<object>) {
    static override readonly className: string = `java.nio.${hiddenName(type, region)}`;
  });
  return new variant(region) as B;
}

/** That of the JVM. */
const LONGEST_ARRAY = 0x7ffffffd;

function checkCapacity(capacity: int): int {
  if (capacity < 0) throw new IllegalArgumentException(`capacity < 0: (${capacity} < 0)`);
  return capacity;
}

export function allocateElements<A>(type: new (length: int) => A, capacity: int): A {
  if (capacity > LONGEST_ARRAY) throw new OutOfMemoryError("Requested array size exceeds VM limit");
  return allocate(type, checkCapacity(capacity));
}

interface Cursor {
  position(at: int): unknown;
  limit(end: int): unknown;
}

/** Sets the position and the limit of a new buffer of `capacity` elements. */
export function selectRange<B extends Cursor>(buffer: B, capacity: int, start: int, end: number): B {
  if (start < 0 || end < start || end > capacity) throw new IndexOutOfBoundsException();
  buffer.limit(end);
  buffer.position(start);
  return buffer;
}

export function wrapArray<B extends Cursor>(
  type: BufferType<B>,
  given: ElementArray | null,
  offset: int = 0,
  length?: int,
): B {
  const array = requireNonNull(given);
  const isLittleEndian = type.width > 1 && isNativeLittleEndian();
  const region = { view: viewOf(memoryOf(array)), isLittleEndian, array, isReadOnly: false, isDirect: false };
  return selectRange(bufferOver(type, region), array.length, offset, offset + (length ?? array.length - offset));
}
