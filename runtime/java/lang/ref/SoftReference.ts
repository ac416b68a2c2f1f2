import { Reference } from "./Reference.js";

/** A reference that Java's caches use. Here it keeps its object alive. */
export class SoftReference<T> extends Reference<T> {
  static override readonly className: string = "java.lang.ref.SoftReference";
}
