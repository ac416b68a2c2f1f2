import { RuntimeException } from "../lang/RuntimeException.js";

/** A resource bundle, or a key in one, that cannot be found. */
export class MissingResourceException extends RuntimeException {
  static override readonly className: string = "java.util.MissingResourceException";

  declare private readonly resourceClass: string | null;
  declare private readonly resourceKey: string | null;

  constructor(message: string | null, className: string | null, key: string | null) {
    super(message);
    this.resourceClass = className;
    this.resourceKey = key;
  }

  /** The name of the bundle's class. */
  getClassName(): string | null {
    return this.resourceClass;
  }

  /** The key that was asked for. */
  getKey(): string | null {
    return this.resourceKey;
  }
}
