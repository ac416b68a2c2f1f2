import { AbstractStringBuilder } from "./strings/AbstractStringBuilder.js";

/**
 * Text that is changed in place. A number given to `append` or `insert` prints as a `double`; the other primitives
 * have their own methods, such as `appendInt` and `appendChar`.
 */
export class StringBuilder extends AbstractStringBuilder {
  static override readonly className: string = "java.lang.StringBuilder";
}
