// Compiles and starts the Java program in conformance/oracle.
import { delimiter } from "node:path";
import { UsageError } from "../../codegen-hooks/UsageError.js";
import { compiledHelper, type Helper } from "../../codegen-hooks/jdk/helpers.js";
import { shippedVectors } from "../format/files.js";
import { type Jdk, OLDEST_JDK, REFERENCE_JDK } from "../../codegen-hooks/jdk/findJdk.js";
import { mavenJar } from "../../codegen-hooks/jdk/maven.js";

const ORACLE: Helper = { name: "oracle", folder: "conformance/oracle", release: OLDEST_JDK };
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

/** What starts the oracle, up to its main class. */
export interface Oracle {
  readonly java: string;
  readonly options: readonly string[];
}

/** @param withoutGuava told why, if Guava cannot be had; the oracle then passes over its classes, unless this throws */
export function prepareOracle(jdk: Jdk, withoutGuava: (cause: UsageError) => void): Oracle {
  const classPath = [compiledHelper(ORACLE, jdk)];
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
