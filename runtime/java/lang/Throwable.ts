/**
 * The root of Java's exceptions. It is an `Error`, so it carries a JavaScript stack trace.
 * `getMessage()` is Java's message and may be null; `message` is then the empty string.
 */
export class Throwable extends Error {
  /** The name that `toString()` prints. A subclass that declares none is known by its JavaScript name. */
  static readonly className: string = "java.lang.Throwable";

  declare private readonly detail: string | null;

  declare cause?: Throwable | null;

  constructor(message?: string | null, cause?: Throwable | null);
  constructor(cause: Throwable | null);
  constructor(first: string | Throwable | null = null, cause?: Throwable | null) {
    const detail = first === null ? null : `${first}`;
    if (first instanceof Error) cause = first;
    super(detail ?? undefined, cause === undefined ? undefined : { cause });
    Object.defineProperty(this, "detail", { value: detail });
  }

  override get name(): string {
    const type = this.constructor as typeof Throwable;
    return Object.hasOwn(type, "className") ? type.className : type.name;
  }

  // Subclasses written in the JavaScript tradition assign `this.name`.
  override set name(value: string) {
    Object.defineProperty(this, "name", { value, writable: true, configurable: true });
  }

  getMessage(): string | null {
    return this.detail;
  }

  getLocalizedMessage(): string | null {
    return this.getMessage();
  }

  getCause(): Throwable | null {
    return this.cause ?? null;
  }

  override toString(): string {
    const message = this.getLocalizedMessage();
    return message === null ? this.name : `${this.name}: ${message}`;
  }
}
