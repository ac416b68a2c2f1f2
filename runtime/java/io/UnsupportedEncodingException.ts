import { IOException } from "./IOException.js";

/** A charset's name that is not known. */
export class UnsupportedEncodingException extends IOException {
  static override readonly className: string = "java.io.UnsupportedEncodingException";
}
