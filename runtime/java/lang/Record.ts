/** The superclass of every record. Each has its own `equals`, `hashCode` and `toString`. */
export abstract class JavaRecord {
  static readonly className: string = "java.lang.Record";
}

export { JavaRecord as Record };
