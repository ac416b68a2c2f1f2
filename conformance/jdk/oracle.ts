// Compiles and starts the Java program in conformance/oracle.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { packageRoot } from "../../codegen-hooks/packageRoot.js";
import { UsageError } from "../../codegen-hooks/UsageError.js";
import { cachedFolder } from "../../codegen-hooks/jdk/cache.js";
import { shippedVectors } from "../format/files.js";
import { type Jdk, OLDEST_JDK, REFERENCE_JDK } from "../../codegen-hooks/jdk/findJdk.js";
import { mavenJar } from "../../codegen-hooks/jdk/maven.js";

const GUAVA = "com.google.guava:guava:33.5.0-jre";

/** The flags under which every expected value is recorded. */
export function recordingFlags(jdk: Jdk): string[] {
  return [
    // Without these, `Math.sin` and its kin are processor-specific code rather than `StrictMath`'s.
    "-XX:+UnlockDiagnosticVMOptions",
    "-XX:-UseLibmIntrinsic",
    // Hot code would otherwise throw a shared exception that has no message.
    "-XX:-OmitStackTraceInFastThrow",
    // Compiled into a reflective call, `System.arraycopy` turns its exceptions into a NullPointerException.
    "-XX:CompileCommand=quiet",
    "-XX:CompileCommand=option,java/lang/invoke/*.*,ccstrlist,DisableIntrinsic,_arraycopy",
    ...(jdk.feature >= 14 ? ["-XX:-ShowCodeDetailsInExceptionMessages"] : []),
    "-Duser.language=en",
    "-Duser.country=US",
    "-Dline.separator=\n",
    "-Dfile.encoding=UTF-8",
    "-Dstdout.encoding=UTF-8",
    "-Dstderr.encoding=UTF-8",
  ];
}

function compile(jdk: Jdk): string {
  const folder = join(packageRoot(), "conformance", "oracle");
  const sources = (readdirSync(folder, { recursive: true }) as string[])
    .filter((name) => name.endsWith(".java"))
    .sort();
  const hash = createHash("sha256");
  for (const name of sources) hash.update(name).update(readFileSync(join(folder, name)));
  return cachedFolder(`oracle-${jdk.feature}-${hash.digest("hex").slice(0, 16)}`, (classes) => {
    const options = ["-J-XX:TieredStopAtLevel=1", "--release", `${OLDEST_JDK}`, "-encoding", "UTF-8", "-d", classes];
    const javac = spawnSync(jdk.javac, [...options, ...sources], { cwd: folder, encoding: "utf8" });
    if (javac.status !== 0) throw new Error(`The oracle does not compile:\n${javac.error?.message ?? javac.stderr}`);
  });
}

/** What starts the oracle, up to its main class. */
export interface Oracle {
  readonly java: string;
  readonly options: readonly string[];
}

/** @param withoutGuava told why, if Guava cannot be had; the oracle then passes over its classes, unless this throws */
export function prepareOracle(jdk: Jdk, withoutGuava: (cause: UsageError) => void): Oracle {
  const classPath = [compile(jdk)];
  try {
    classPath.push(mavenJar(GUAVA, jdk));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    withoutGuava(error);
  }
  // With no stack traces at all, hot code would again throw a shared exception without its message.
  const thrift = ["-XX:MaxJavaStackTraceDepth=1", "-XX:+UseSerialGC", "-Xmn32m", "-Xmx1g"];
  // On another JDK, the oracle names the members of the reference JDK that it cannot find.
  const reference = jdk.feature === REFERENCE_JDK ? [] : [`-Doracle.reference=${shippedVectors()}`];
  return {
    java: jdk.java,
    options: [...recordingFlags(jdk), ...thrift, ...reference, "-cp", classPath.join(delimiter)],
  };
}

export function prepareOracleAsFarAsPossible(jdk: Jdk): Oracle {
  return prepareOracle(jdk, (cause) => console.error(`warning: Guava's classes are left out: ${cause.message}`));
}

export interface Recording {
  readonly seed: string;
  readonly only: readonly string[];
  /** Fresh random cases per member. Without it, the suites' own counts apply. */
  readonly cases?: number;
}

export function oracleArguments(oracle: Oracle, { seed, only, cases }: Recording): string[] {
  return [
    ...oracle.options,
    ...["oracle.Main", "--seed", seed],
    ...only.flatMap((text) => ["--only", text]),
    ...(cases === undefined ? [] : ["--cases", `${cases}`]),
  ];
}
