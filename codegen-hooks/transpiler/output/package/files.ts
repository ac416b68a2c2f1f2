import { posix } from "node:path";

export interface PackageFile {
  /** Inside the package, with `/`. */
  readonly path: string;
  readonly text: string;
  /** Nothing may be added to it, not even a checksum. */
  readonly isVerbatim?: boolean;
}

/** How the file `from` imports the file `to`. */
export function specifier(from: string, to: string): string {
  const path = posix.relative(posix.dirname(`/${from}`), `/${to}`);
  return path.startsWith("../") ? path : `./${path}`;
}
