import { uncatchable } from "../../lang/unsupported.js";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.js";

/** Stops at what the JVM would do and we cannot, so that no translated `catch` takes it. */
export function refuse(message: string): never {
  throw uncatchable(new UnsupportedOperationException(message));
}
