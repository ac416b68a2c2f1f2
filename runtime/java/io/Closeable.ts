/** A source or a target of data that can be closed, more than once if need be. */
export abstract class Closeable {
  static readonly className: string = "java.io.Closeable";

  /** Releases what the object holds. */
  abstract close(): void;
}
