import { readFileSync } from "node:fs";
import { join } from "node:path";
import { MANIFEST } from "../../codegen-hooks/generated/manifest.js";
import { packageRoot } from "../testing/packageRoot.js";
import { COVERAGE_PAGE, coveragePage } from "./coverage.js";

test("the coverage page is what `npm run docs` writes", () => {
  expect(readFileSync(join(packageRoot(), COVERAGE_PAGE), "utf8")).toBe(coveragePage(MANIFEST));
});
