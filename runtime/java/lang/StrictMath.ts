import { MathMembers } from "./arithmetic/facade.js";

export * from "./arithmetic/members.js";

/** `java.lang.StrictMath`: the same bits as on the JVM, on every engine. */
export class StrictMath extends MathMembers {
  static readonly className: string = "java.lang.StrictMath";

  private constructor() {
    super();
  }
}
