// `npm run docs`: writes the coverage page, after a build.
import { writeFileSync } from "node:fs";
import { MANIFEST } from "../../codegen-hooks/generated/manifest.js";
import { COVERAGE_PAGE, coveragePage } from "./coverage.js";

writeFileSync(COVERAGE_PAGE, coveragePage(MANIFEST));
