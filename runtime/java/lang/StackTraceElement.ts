import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { hashOf } from "./objectMethods.js";

const NATIVE_LINE = -2;

/** One frame of a stack trace. It belongs to no module or class loader. */
export class StackTraceElement {
  static readonly className: string = "java.lang.StackTraceElement";

  declare private readonly type: string;
  declare private readonly method: string;
  declare private readonly file: string | null;
  declare private readonly line: int;

  /** A negative line is unknown, and -2 marks a native method. */
  constructor(declaringClass: string | null, methodName: string | null, fileName: string | null, lineNumber: int) {
    this.type = requireNonNull(declaringClass, "Declaring class is null");
    this.method = requireNonNull(methodName, "Method name is null");
    this.file = fileName;
    this.line = lineNumber;
  }

  /** The class's name, with its package. */
  getClassName(): string {
    return this.type;
  }

  /** `<init>` for a constructor, `<clinit>` for a static initializer. */
  getMethodName(): string {
    return this.method;
  }

  /** The source file's name, or null. */
  getFileName(): string | null {
    return this.file;
  }

  /** Negative if unknown. */
  getLineNumber(): int {
    return this.line;
  }

  /** Whether the line number is -2. */
  isNativeMethod(): boolean {
    return this.line === NATIVE_LINE;
  }

  /** Whether all four parts agree. */
  equals(other: unknown): boolean {
    if (!(other instanceof StackTraceElement)) return false;
    return (
      other.line === this.line && other.type === this.type && other.method === this.method && other.file === this.file
    );
  }

  /** The JDK's, in which the absent loader, module and version count as nulls. */
  hashCode(): int {
    const parts = [this.type, this.method, null, null, null, this.file].map(hashOf);
    return [...parts, this.line].reduce((hash, part) => (Math.imul(hash, 31) + part) | 0);
  }

  /** Like `a.B.run(B.java:12)`. */
  toString(): string {
    const source = this.file === null ? "Unknown Source" : this.line < 0 ? this.file : `${this.file}:${this.line}`;
    return `${this.type}.${this.method}(${this.isNativeMethod() ? "Native Method" : source})`;
  }
}
