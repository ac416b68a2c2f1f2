import { Exception } from "../lang/Exception.js";

/** The root of the checked exceptions of `java.security`. */
export class GeneralSecurityException extends Exception {
  static override readonly className: string = "java.security.GeneralSecurityException";
}
