import js from "@eslint/js";
import tseslint from "typescript-eslint";

/** Functions whose results ECMAScript leaves to the engine. */
const APPROXIMATED =
  "acos acosh asin asinh atan atanh atan2 cbrt cos cosh exp expm1 hypot log log1p log10 log2 pow sin sinh tan tanh";

const ABOVE_RUNTIME = "(^|/)(codegen-hooks|conformance|scripts)/";
const NOT_RELATIVE = "^[^.]";
const JAVA_CLASS_OTHER_THAN_EXCEPTION =
  "/(java|com)/(?!(lang|util)/(unsupported|Throwable|\\w*Exception|\\w*Error)\\.js$)";

/** Forbids `files` to import whatever matches one of `patterns`. */
function layer(files, ...patterns) {
  const message = "Imports run one way: see docs/architecture.md.";
  return {
    files,
    ignores: ["**/*.test.ts"],
    rules: { "no-restricted-imports": ["error", { patterns: patterns.map((regex) => ({ regex, message })) }] },
  };
}

export default tseslint.config(
  { ignores: ["**/dist", "**/target", "**/generated", "coverage"] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      // fdlibm's coefficients are published with more digits than a double holds.
      "no-loss-of-precision": "off",
      // Java has classes of statics alone, and overloads whose parameters differ in name and meaning.
      "@typescript-eslint/no-extraneous-class": "off",
      "@typescript-eslint/unified-signatures": "off",
    },
  },
  {
    files: ["**/*.ts"],
    ignores: ["**/*.test.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["runtime/**/*.ts"],
    ignores: ["**/*.test.ts"],
    rules: {
      "no-restricted-properties": [
        "error",
        ...APPROXIMATED.split(" ").map((property) => ({ object: "Math", property, message: "Differs by engine." })),
      ],
      "no-restricted-syntax": [
        "error",
        {
          selector: "BinaryExpression[operator='**']:not([left.bigint]), AssignmentExpression[operator='**=']",
          message: "`**` on numbers differs by engine.",
        },
      ],
      "no-restricted-globals": ["error", "process", "Buffer", "require", "window", "document", "WebAssembly"],
    },
  },
  layer(["conformance/**/*.ts"], "(^|/)scripts/"),
  layer(["codegen-hooks/**/*.ts"], "(^|/)(conformance|scripts)/"),
  // The reference transpiler sees the hooks as any user does: through their entry point, and nothing of the runtime.
  layer(
    ["codegen-hooks/transpiler/**/*.ts"],
    "/hooks/(?!index\\.js$)",
    "(^|/)(runtime|manifest|generated|j2cl|conformance|scripts)/",
    "^strictfp",
  ),
  // Packing translates nothing. It reads the manifest to find the part of the runtime that it ships.
  layer(["codegen-hooks/transpiler/output/package/*.ts"], "/hooks/", "(^|/)(runtime|j2cl|conformance|scripts)/"),
  layer(["runtime/**/*.ts"], ABOVE_RUNTIME, NOT_RELATIVE),
  layer(["runtime/interop/**/*.ts"], ABOVE_RUNTIME),
  layer(["runtime/{fdlibm,text}/**/*.ts"], ABOVE_RUNTIME, NOT_RELATIVE, JAVA_CLASS_OTHER_THAN_EXCEPTION),
  layer(
    ["runtime/primitives/**/*.ts"],
    ABOVE_RUNTIME,
    NOT_RELATIVE,
    JAVA_CLASS_OTHER_THAN_EXCEPTION,
    "/(fdlibm|text)/",
  ),
  layer(["runtime/java/lang/{Throwable,*Exception,*Error}.ts"], "^(?!\\./(Throwable|\\w*Exception|\\w*Error)\\.js$)"),
);
