import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { cachedFolder } from "../../codegen-hooks/jdk/cache.js";

/** A folder with `files` and what `compile` made of them. It is built again only when they change. */
export function builtOnce(name: string, files: Record<string, string>, compile: (folder: string) => void): string {
  const hash = createHash("sha256").update(JSON.stringify(files)).digest("hex").slice(0, 12);
  return cachedFolder(`bench-${name}-${hash}`, (folder) => {
    console.error(`Building for ${name}`);
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    compile(folder);
  });
}
