// Writes the modules that are imported only to load something: `strictfp/locales/de` for each language, `locales/all`
// and `strictfp/parse-big-decimal`. They are the package's only modules with an effect.
import { mkdirSync, writeFileSync } from "node:fs";
import { ALL_LANGUAGES } from "../../runtime/locales/languages.js";

type Loader = readonly [name: string, module: string, called: string, argument?: string];

const LOCALES = "../locales/index.js";

export function writeLoaders(format: "esm" | "cjs"): void {
  const loaders: Loader[] = [
    ["all", LOCALES, "withAllLanguages"],
    ["parseBigDecimal", "../java/text/DecimalFormat.js", "withBigDecimal"],
    ...ALL_LANGUAGES.map(({ code }): Loader => [code, LOCALES, "withLanguage", code.toUpperCase()]),
  ];
  const folder = `dist/${format}/runtime/load`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/none.d.ts`, "export {};\n");
  for (const [name, module, called, argument] of loaders) {
    const names = `{ ${argument === undefined ? called : `${argument}, ${called}`} }`;
    const head = format === "esm" ? `import ${names} from "${module}";` : `const ${names} = require("${module}");`;
    writeFileSync(`${folder}/${name}.js`, `${head}\n${called}(${argument ?? ""});\n`);
  }
}
