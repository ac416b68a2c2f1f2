/** What try-with-resources closes. */
export abstract class AutoCloseable {
  static readonly className: string = "java.lang.AutoCloseable";

  /** Releases what the object holds. */
  abstract close(): void;
}
