// Needs jsc and SpiderMonkey: `npm run test:system` runs it, and `npm test` does not.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { folderWith, removeFolders } from "../../../scripts/testing/cli.js";

afterAll(removeFolders);

test.each(["jsc", "js102"])("on %s, doubles and floats print as on JDK 17", (engine) => {
  const recorded = JSON.parse(readFileSync(join(__dirname, "digests.json"), "utf8"));
  const contents = `
    import { digestOfBlock } from "./blocks.js";
    const digests = (kind) => Array.from({ length: ${recorded.double.length} }, (_, block) => digestOfBlock(kind, block));
    print(JSON.stringify({ double: digests("double"), float: digests("float") }));`;
  const { outputFiles } = buildSync({ stdin: { contents, resolveDir: __dirname }, bundle: true, write: false });
  const { stdout } = spawnSync(engine, [join(folderWith({ "a.js": outputFiles[0].text }), "a.js")], {
    encoding: "utf8",
  });
  expect(JSON.parse(stdout)).toEqual(recorded);
});
