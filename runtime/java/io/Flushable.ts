/** A target of data that may hold some of it back. */
export abstract class Flushable {
  static readonly className: string = "java.io.Flushable";

  /** Passes on whatever is held back. */
  abstract flush(): void;
}
