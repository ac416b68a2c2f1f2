import { folderWith, node, removeFolders } from "../testing/cli.js";
import { reshapeChunks } from "./reshape.js";

afterAll(removeFolders);

test("an import keeps its value when its name is another's local name, and a variable stays live", () => {
  const chunks = new Map([
    [
      "a.mjs",
      "const N = 11;\nconst N$1 = 16;\nlet v = 1;\nfunction f() { v = N + N$1; }\nexport { N$1 as N, f, v };\n",
    ],
    ["b.mjs", "import { N, f, v } from './a.mjs';\nf();\nconsole.log(N, v);\n"],
  ]);
  const cwd = folderWith(Object.fromEntries(reshapeChunks(chunks)));
  expect(node(["b.mjs"], { cwd }).stdout).toBe("16 27\n");
});
