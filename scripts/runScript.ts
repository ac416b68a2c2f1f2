import { UsageError } from "../codegen-hooks/UsageError.js";

/** Runs one of the project's scripts. It exits with 1 if `main` returns false, and with 2 on bad usage. */
export async function runScript(main: () => boolean | Promise<boolean>): Promise<void> {
  try {
    process.exitCode = (await main()) ? 0 : 1;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(`error: ${error.message}`);
    process.exitCode = 2;
  }
}
