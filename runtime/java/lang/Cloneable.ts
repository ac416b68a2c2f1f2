/** Marks the classes whose objects `Object.clone` copies. */
export abstract class Cloneable {
  static readonly className: string = "java.lang.Cloneable";
}
