// Jest compiles to CommonJS, where `import.meta` does not parse, so its configuration puts this module in the place
// of codegen-hooks/packageRoot.ts.
import { resolve } from "node:path";

export function packageRoot(): string {
  return resolve(__dirname, "../..");
}
