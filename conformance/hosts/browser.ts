import type { Browser } from "puppeteer-core";
import { UsageError } from "../../codegen-hooks/UsageError.js";
import type { Engine } from "./engines.js";
import { Breakdown, type Connection } from "./Host.js";

/** The page needs no network, so the browser is told to use none of its own accord either. */
const CHROMIUM_FLAGS = ["--disable-gpu", "--disable-quic", "--disable-component-update"];

/** Starts a headless browser. With `eager`, it optimizes code early. */
export async function launchBrowser(engine: Engine, eager: boolean = false): Promise<Browser> {
  const puppeteer = await import("puppeteer-core").catch(() => {
    throw new UsageError(`driving ${engine.name} needs Puppeteer: run \`npm install --save-dev puppeteer-core@24\``);
  });
  const isChromium = engine.name === "chromium";
  // Chromium's sandbox refuses to start as root, as in many containers.
  const flags = isChromium ? [...CHROMIUM_FLAGS, ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])] : [];
  return puppeteer.launch({
    browser: isChromium ? "chrome" : "firefox",
    executablePath: engine.path,
    args: [...flags, ...((eager && engine.eagerFlags) || [])],
    extraPrefsFirefox: eager ? engine.eagerPreferences : undefined,
    timeout: 120_000,
    protocolTimeout: 0x7fffffff,
  });
}

/** @param script leaves the server in the global `strictfpServer` */
export async function connectBrowser(engine: Engine, eager: boolean, script: string): Promise<Connection> {
  const browser = await launchBrowser(engine, eager).catch((error: Error) => {
    throw error instanceof UsageError ? error : new Breakdown(`cannot be started: ${error.message}`);
  });
  const close = async (): Promise<void> => {
    // A page in an endless loop can keep the browser from closing by itself.
    const timer = setTimeout(() => browser.process()?.kill("SIGKILL"), 2000);
    await browser.close().catch(() => undefined);
    clearTimeout(timer);
  };
  const crash = (error: Error): never => {
    throw new Breakdown(`crashes: ${error.message}`);
  };
  try {
    const page = await browser.newPage();
    const serve = (request: string): string =>
      (globalThis as unknown as { strictfpServer(request: string): string }).strictfpServer(request);
    // Loading is part of the first exchange, so that the timeout covers an adapter that hangs as it loads.
    let loaded: Promise<unknown> | undefined;
    const exchange = (request: string): Promise<string> =>
      (loaded ??= page.evaluate(script)).then(() => page.evaluate(serve, request)).catch(crash);
    return { version: (await browser.version()).replace(/.*\//, ""), exchange, close };
  } catch (error) {
    await close();
    return crash(error as Error);
  }
}
