// The root entry point: every class, and the types that its signatures use.
export { Int64 } from "./primitives/Int64.js";
export { Int64Array } from "./primitives/Int64Array.js";
export type { byte, char, double, float, int, Int64Like, short } from "./primitives/types.js";

export { ArithmeticException } from "./java/lang/ArithmeticException.js";
export { ArrayIndexOutOfBoundsException } from "./java/lang/ArrayIndexOutOfBoundsException.js";
export { ArrayStoreException } from "./java/lang/ArrayStoreException.js";
export { ClassCastException } from "./java/lang/ClassCastException.js";
export { JavaError } from "./java/lang/Error.js";
export { Exception } from "./java/lang/Exception.js";
export { IllegalArgumentException } from "./java/lang/IllegalArgumentException.js";
export { IllegalStateException } from "./java/lang/IllegalStateException.js";
export { IndexOutOfBoundsException } from "./java/lang/IndexOutOfBoundsException.js";
export { NegativeArraySizeException } from "./java/lang/NegativeArraySizeException.js";
export { NullPointerException } from "./java/lang/NullPointerException.js";
export { JavaNumber } from "./java/lang/Number.js";
export { NumberFormatException } from "./java/lang/NumberFormatException.js";
export { OutOfMemoryError } from "./java/lang/OutOfMemoryError.js";
export { RuntimeException } from "./java/lang/RuntimeException.js";
export { StringIndexOutOfBoundsException } from "./java/lang/StringIndexOutOfBoundsException.js";
export { Throwable } from "./java/lang/Throwable.js";
export { UnsupportedOperationException } from "./java/lang/UnsupportedOperationException.js";
export { VirtualMachineError } from "./java/lang/VirtualMachineError.js";
export { NoSuchElementException } from "./java/util/NoSuchElementException.js";
export { Objects } from "./java/util/Objects.js";
