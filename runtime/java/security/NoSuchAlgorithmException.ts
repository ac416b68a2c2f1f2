import { GeneralSecurityException } from "./GeneralSecurityException.js";

/** No provider has the algorithm. */
export class NoSuchAlgorithmException extends GeneralSecurityException {
  static override readonly className: string = "java.security.NoSuchAlgorithmException";
}
