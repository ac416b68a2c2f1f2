// The built package, as a bundler and a small heap meet it.
import { join } from "node:path";
import { bundleOf } from "../../../scripts/testing/bundleOf.js";
import { folderWith, node, removeFolders } from "../../../scripts/testing/cli.js";

afterAll(removeFolders);

const OUTCOME = "const outcome = (run) => { try { return String(run()); } catch (error) { return String(error); } };";

/** Bundles the imports with the expressions, and gives the text of each, or of what it throws. */
function outcomes(imports, expressions) {
  const calls = expressions.map((text) => `outcome(() => ${text})`).join(", ");
  const code = bundleOf(`${imports}; ${OUTCOME} console.log(JSON.stringify([${calls}]));`);
  const { status, stdout, stderr } = node(["--max-old-space-size=256", join(folderWith({ "a.mjs": code }), "a.mjs")]);
  expect([status, stderr]).toEqual([0, ""]);
  return JSON.parse(stdout);
}

test("a bundle has the languages that it imports, and no others", () => {
  const imports = 'import "strictfp/locales/de"; import { Locale, NumberFormat } from "strictfp"';
  const use = (name) => `NumberFormat.getInstance(Locale.${name}).format(1234.5)`;
  expect(outcomes(imports, [use("GERMANY"), use("ITALY")])).toEqual([
    "1.234,5",
    'java.lang.UnsupportedOperationException: The locale it_IT is not loaded: import "strictfp/locales/it"',
  ]);
  expect(bundleOf('import "strictfp/locales/de"').match(/code:"\w+"/g)).toEqual(['code:"de"']);
});

test.each([
  [
    "",
    'java.lang.UnsupportedOperationException: This bundle has no BigDecimal to parse into: import "strictfp/parse-big-decimal"',
  ],
  ['import "strictfp/parse-big-decimal"', "0.10"],
  ['import { BigDecimal } from "strictfp"; globalThis.used = BigDecimal', "0.10"],
])("parsing into a BigDecimal in a bundle with %p", (more, expected) => {
  const imports = `import { DecimalFormat } from "strictfp"; ${more}; const f = new DecimalFormat("0")`;
  expect(outcomes(imports, ['(f.setParseBigDecimal(true), f.parse("0.10"))'])).toEqual([expected]);
});

test("huge counts, exponents and texts get the JDK's answer or a refusal, under a heap of 256 MB", () => {
  const imports = `
    import "strictfp/locales/ar";
    import { BigDecimal, DecimalFormat, DecimalFormatSymbols, Locale, MessageFormat } from "strictfp";
    import { format } from "strictfp/java/lang/String";
    const MAX = 2147483647;
    const EGYPT = Locale.of("ar", "EG");
    const d = (text) => new BigDecimal(text);
    const f = (pattern, settings = {}, locale = Locale.US) => {
      const made = new DecimalFormat(pattern, new DecimalFormatSymbols(locale));
      for (const [name, value] of Object.entries(settings)) made["set" + name](value);
      return made;
    }`;
  const refused = "java.lang.OutOfMemoryError: A localized number is limited to 20000000 digits";
  // The answers are JDK 25's, given a heap that is large enough.
  const expected = {
    'f("0", { MinimumFractionDigits: MAX, MinimumIntegerDigits: MAX }).format(1.5).length': "650",
    'f("0", { MinimumFractionDigits: MAX }).format(d("1.5"))': refused,
    'f("0", { MinimumIntegerDigits: MAX }).format(10n ** 30n)': refused,
    'f("0", { MaximumFractionDigits: MAX }).format(d("1.5"))': "1.5",
    'f("0", { MaximumFractionDigits: MAX }).toPattern()': refused,
    'f("0E0", { MaximumIntegerDigits: MAX }).format(d("1e-5"))': refused,
    'f("0.0").format(d("1e2000000000"))': refused,
    'f("0.0").format(d("1e-2000000000"))': "0.0",
    'f("0.0", { MaximumIntegerDigits: 3 }).format(d("1e2000000000"))': "000.0",
    'f("0.0E0").format(d("7.25e2000000000"))': "7.2E2000000000",
    'f("#,0", {}, EGYPT).format(d("1e19999990")).indexOf("x")': "-1",
    'f("0").parse("1E99999999999999999999")': "Infinity",
    'f("0").parse("1E-2000000000")': "0.0",
    'f("0", { ParseBigDecimal: true }).parse("1E2000000000")': "1E+2000000000",
    'f("#,##0").parse("0." + "3".repeat(5e6))': "0.3333333333333333",
    'f("#,##0").parse("1,".repeat(2e6))': "Infinity",
    'f("x".repeat(2e6) + "0".repeat(1e6)).format(1).length': "2000309",
    'new MessageFormat("a".repeat(2e6) + "{0}").format([1]).length': "2000001",
    'format(EGYPT, "%.90000000f", 1)': refused,
  };
  expect(outcomes(imports, Object.keys(expected))).toEqual(Object.values(expected));
});
