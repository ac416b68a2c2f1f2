// commander is CommonJS, which Node loads much faster by `require` than by `import`.
import { createRequire } from "node:module";
import type * as Commander from "commander";

export const { Command, CommanderError, InvalidArgumentError, Option }: typeof Commander = createRequire(
  import.meta.url,
)("commander");
