import { requireNonNull } from "../../primitives/nulls.js";
import { RuntimeException } from "../lang/RuntimeException.js";
import type { IOException } from "./IOException.js";

/** Carries an `IOException` through code that cannot declare it. */
export class UncheckedIOException extends RuntimeException {
  static override readonly className: string = "java.io.UncheckedIOException";

  /** The cause must not be null. */
  constructor(message: string | null, cause: IOException | null);
  constructor(cause: IOException | null);
  constructor(first: string | IOException | null, cause: IOException | null = first as IOException | null) {
    super(first === null ? null : `${first}`, requireNonNull(cause));
  }

  override getCause(): IOException {
    return this.cause as IOException;
  }
}
