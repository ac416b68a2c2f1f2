/** The name of an encoding, for `String.getBytes`. The instances are in `StandardCharsets`. */
export abstract class Charset {
  static readonly className: string = "java.nio.charset.Charset";

  abstract name(): string;

  toString(): string {
    return this.name();
  }
}
