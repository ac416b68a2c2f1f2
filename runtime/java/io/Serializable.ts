/** Marks the classes that Java can serialize. Nothing here serializes them. */
export abstract class Serializable {
  static readonly className: string = "java.io.Serializable";
}
