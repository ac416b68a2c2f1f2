import { AbstractStringBuilder } from "./strings/AbstractStringBuilder.js";

/** The older twin of `StringBuilder`. On one thread they do the same. */
export class StringBuffer extends AbstractStringBuilder {
  static override readonly className: string = "java.lang.StringBuffer";
}
