/**
 * The root of Java's exceptions. It is an `Error`, so it carries a JavaScript stack trace.
 * `getMessage()` is Java's message and may be null; `message` is then the empty string.
 */
export class Throwable extends Error {
  /** The name that `toString()` prints. A subclass that declares none is known by its JavaScript name. */
  static readonly className: string = "java.lang.Throwable";

  declare private readonly detail: string | null;

  /** Absent until a constructor or `initCause` has set it, which may be to null. */
  declare cause?: Throwable | null;

  constructor(message?: string | null, cause?: Throwable | null);
  constructor(cause: Throwable | null);
  constructor(message: string | null, cause: Throwable | null, enableSuppression: boolean, writableStackTrace: boolean);
  constructor(first: string | Throwable | null = null, cause?: Throwable | null, ...limits: boolean[]) {
    const detail = first === null ? null : `${first}`;
    if (first instanceof Error) cause = first;
    super(detail ?? undefined, cause === undefined ? undefined : { cause });
    Object.defineProperty(this, "detail", { value: detail });
    // support/throwables.ts reads them.
    if (limits.length > 0) Object.defineProperty(this, "limits", { value: limits });
    if (limits[1] !== false) this.fillInStackTrace();
  }

  // Only an exception that was made without a message gets here. Its class may work one out.
  override get message(): string {
    return this.getMessage() ?? "";
  }

  override set message(value: string) {
    Object.defineProperty(this, "message", { value, writable: true, configurable: true });
  }

  override get name(): string {
    const type = this.constructor as typeof Throwable;
    return Object.hasOwn(type, "className") ? type.className : type.name;
  }

  // Subclasses written in the JavaScript tradition assign `this.name`.
  override set name(value: string) {
    Object.defineProperty(this, "name", { value, writable: true, configurable: true });
  }

  /** The message, or null. */
  getMessage(): string | null {
    return this.detail;
  }

  /** `getMessage()`, unless a subclass says otherwise. */
  getLocalizedMessage(): string | null {
    return this.getMessage();
  }

  /** The exception that led to this one, or null. */
  getCause(): Throwable | null {
    return this.cause ?? null;
  }

  /** Does nothing: the engine has taken its trace already. The constructor calls it, for subclasses that override it. */
  fillInStackTrace(): Throwable {
    return this;
  }

  /** The class's name and the message. */
  override toString(): string {
    const message = this.getLocalizedMessage();
    return message === null ? this.name : `${this.name}: ${message}`;
  }
}
