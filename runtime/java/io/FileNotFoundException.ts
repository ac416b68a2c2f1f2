import { IOException } from "./IOException.js";

/** A file that cannot be opened. */
export class FileNotFoundException extends IOException {
  static override readonly className: string = "java.io.FileNotFoundException";
}
