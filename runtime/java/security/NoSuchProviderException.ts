import { GeneralSecurityException } from "./GeneralSecurityException.js";

/** No provider has that name. */
export class NoSuchProviderException extends GeneralSecurityException {
  static override readonly className: string = "java.security.NoSuchProviderException";
}
