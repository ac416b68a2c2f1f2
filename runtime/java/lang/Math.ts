import { MathMembers } from "./arithmetic/facade.js";

export * from "./arithmetic/members.js";

/** `java.lang.Math`, with the results of `StrictMath`. The specification permits that; HotSpot's vary by processor. */
export class JavaMath extends MathMembers {
  static readonly className: string = "java.lang.Math";

  private constructor() {
    super();
  }
}

export { JavaMath as Math };
