// digests.json is what `npm run test:jdk17 -- --record` had from JDK 17.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { digestOfBlock } from "./blocks.js";

const recorded = JSON.parse(readFileSync(join(__dirname, "digests.json"), "utf8"));

test.each(["double", "float"])("powers of two and ten, and each kind of %s, print as on JDK 17", (kind) => {
  expect(recorded[kind].map((_, block) => digestOfBlock(kind, block))).toEqual(recorded[kind]);
});
