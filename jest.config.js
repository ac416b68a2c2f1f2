export default {
  testEnvironment: "node",
  roots: ["runtime", "codegen-hooks", "conformance", "scripts"],
  testMatch: ["**/*.test.ts"],
  // These need engines and a JDK. `npm run test:system` lifts the exclusion.
  testPathIgnorePatterns: ["\\.system\\.test\\.ts$"],
  transform: {
    // Types are `tsc`'s job; here ts-jest only strips them.
    "\\.ts$|/acorn-typescript/index\\.js$": [
      "ts-jest",
      {
        tsconfig: {
          target: "ES2022",
          module: "CommonJS",
          allowJs: true,
          isolatedModules: true,
          esModuleInterop: true,
          resolveJsonModule: true,
        },
      },
    ],
  },
  // That one comes only as an ES module.
  transformIgnorePatterns: ["/node_modules/(?!@sveltejs/acorn-typescript/)"],
  moduleNameMapper: { "/packageRoot\\.js$": "<rootDir>/scripts/testing/packageRoot.ts", "^(\\.{1,2}/.*)\\.js$": "$1" },
  // Looking a global up through Jest's sandbox costs far more than the arithmetic under test.
  sandboxInjectedGlobals: ["Math"],
  maxWorkers: "100%",
  testTimeout: 300_000,
};
