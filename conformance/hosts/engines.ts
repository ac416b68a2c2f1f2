// The engines that the replay runs on, and how each is found and started.
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { UsageError } from "../../codegen-hooks/UsageError.js";

export interface EngineKind {
  /** `streams` have Node's API, a `shell` has `readline` and `print`, and a `browser` is driven by Puppeteer. */
  readonly family: "streams" | "shell" | "browser";
  readonly executables: readonly string[];
  readonly install: string;
  /** These settings make it optimize early and on the main thread, so that a few thousand calls are sure to do it. */
  readonly eagerFlags?: readonly string[];
  readonly eagerEnvironment?: Readonly<Record<string, string>>;
  readonly eagerPreferences?: Readonly<Record<string, unknown>>;
  readonly versionFlag?: string;
}

const V8_EAGER = ["--no-concurrent-recompilation", "--interrupt-budget=8000"];
const JSC_EAGER = { useConcurrentJIT: "false", jitPolicyScale: "0.05" };
const JSC_FLAGS = Object.entries(JSC_EAGER).map(([name, value]) => `--${name}=${value}`);

export const ENGINES: Readonly<Record<string, EngineKind>> = {
  node: {
    family: "streams",
    executables: [process.execPath],
    install: "install Node.js 20 or later",
    eagerFlags:
      Number.parseInt(process.versions.node) <= 20
        ? V8_EAGER
        : ["--no-concurrent-recompilation", "--invocation-count-for-turbofan=500"],
    versionFlag: "--version",
  },
  bun: {
    family: "streams",
    executables: ["bun"],
    install: "run `npm install --global bun`",
    eagerEnvironment: Object.fromEntries(Object.entries(JSC_EAGER).map(([name, value]) => [`BUN_JSC_${name}`, value])),
    versionFlag: "--version",
  },
  jsc: {
    family: "shell",
    executables: ["jsc", "/System/Library/Frameworks/JavaScriptCore.framework/Versions/Current/Helpers/jsc"],
    install: "on Debian or Ubuntu, run `apt install libjavascriptcoregtk-4.0-bin`",
    eagerFlags: JSC_FLAGS,
  },
  spidermonkey: {
    family: "shell",
    executables: ["js140", "js128", "js115", "js102", "spidermonkey"],
    install: "on Debian or Ubuntu, run `apt install libmozjs-102-dev`",
    eagerFlags: ["--ion-offthread-compile=off", "--ion-warmup-threshold=500"],
    versionFlag: "--version",
  },
  chromium: {
    family: "browser",
    executables: [
      ...["chromium", "chromium-browser", "google-chrome", "chrome"],
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    ],
    install: "on Debian, run `apt install chromium`",
    eagerFlags: ["--js-flags=--no-concurrent-recompilation --invocation-count-for-turbofan=500"],
  },
  firefox: {
    family: "browser",
    executables: ["firefox", "firefox-esr", "/Applications/Firefox.app/Contents/MacOS/firefox"],
    install: "on Debian, run `apt install firefox-esr`",
    eagerPreferences: {
      "javascript.options.ion.offthread_compilation": false,
      "javascript.options.ion.threshold": 500,
    },
  },
};

export interface Engine extends EngineKind {
  readonly name: string;
  readonly path: string;
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function locate(executable: string): string | undefined {
  if (/[\\/]/.test(executable)) return isExecutable(executable) ? executable : undefined;
  const file = process.platform === "win32" ? `${executable}.exe` : executable;
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, file))
    .find(isExecutable);
}

/** The engine that `NAME` or `NAME=PATH` names, or what to tell the user if it is not installed. */
export function lookForEngine(request: string): Engine | string {
  const [name, given] = request.split(/=(.*)/s);
  if (!Object.hasOwn(ENGINES, name)) {
    throw new UsageError(`unknown engine "${name}": choose ${Object.keys(ENGINES).join(", ")} or all`);
  }
  const kind = ENGINES[name];
  const path = (given === undefined ? kind.executables : [given]).map(locate).find((found) => found !== undefined);
  if (path !== undefined) return { ...kind, name, path };
  if (given !== undefined) return `${name} is not at ${given}: no such program`;
  return `${name} is not on the PATH: ${kind.install}, or pass --engine ${name}=PATH`;
}

export function findEngine(request: string): Engine {
  const found = lookForEngine(request);
  if (typeof found === "string") throw new UsageError(found);
  return found;
}
