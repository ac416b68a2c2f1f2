/** The class that stands for `void` in generic types. It has no instances, so its only value is `null`. */
export class Void {
  static readonly className: string = "java.lang.Void";

  private constructor() {
    throw new TypeError("Void has no instances: use null");
  }
}
