/** Bad usage or bad input. The command prints the message alone, and exits with status 2. */
export class UsageError extends Error {
  override readonly name: string = "UsageError";
}

/** A fault at a place in a file, which the message starts with: `file:line:`. */
export class LocatedError extends UsageError {}
