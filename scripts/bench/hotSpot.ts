// The peer `HotSpot`: JDK 25 under JMH.
import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { ANSWER_MARK } from "../../conformance/hosts/protocol.js";
import type { Jdk } from "../../codegen-hooks/jdk/findJdk.js";
import { mavenJar } from "../../codegen-hooks/jdk/maven.js";
import { outputOf } from "../../conformance/jdk/programs.js";
import { builtOnce } from "./builtOnce.js";
import type { Group, Row, Sampler } from "./harness.js";
import { javaSources } from "./programSources.js";
import { BenchProcess } from "./remote.js";

export const HOTSPOT = "HotSpot";

const JMH = [
  "org.openjdk.jmh:jmh-core:1.37",
  "org.openjdk.jmh:jmh-generator-annprocess:1.37",
  "net.sf.jopt-simple:jopt-simple:5.0.4",
  "org.apache.commons:commons-math3:3.6.1",
];
/** HotSpot needs longer than the JavaScript engines to reach its best code. */
const WARM_UP_MILLISECONDS = 1000;

/** Runs a method of jmh/Peers.java in a JVM of its own. */
export function hotSpot(jdk: Jdk, method: string, options: readonly string[] = []): Sampler {
  const jars = JMH.map((coordinates) => mavenJar(coordinates, jdk));
  const own = ["Peers.java", "Server.java"].map((file) => [file, readFileSync(`scripts/bench/jmh/${file}`, "utf8")]);
  const files: Record<string, string> = { ...javaSources(), ...Object.fromEntries(own) };
  const classes = builtOnce(HOTSPOT, files, (folder) => {
    const sources = Object.keys(files).map((file) => join(folder, file));
    outputOf(jdk.javac, ["-proc:full", "-cp", jars.join(delimiter), "-d", folder, ...sources]);
  });
  const main = ["-cp", [classes, ...jars].join(delimiter), "bench.Server", ANSWER_MARK];
  const sampler = new BenchProcess(jdk.java, ["-Djmh.ignoreLock=true", ...options, ...main]).sampler(method);
  let isWarm = false;
  return {
    ...sampler,
    async time(milliseconds) {
      if (!isWarm) await sampler.time(WARM_UP_MILLISECONDS);
      isWarm = true;
      return sampler.time(milliseconds);
    },
  };
}

/** Adds HotSpot to the rows that name a JMH benchmark. */
export function withHotSpot(group: Group<Sampler>, jdk: () => Jdk): Group<Sampler> {
  const joined = (row: Row<Sampler>, method: string): Row<Sampler> => ({
    ...row,
    contenders: { ...row.contenders, [HOTSPOT]: hotSpot(jdk(), method) },
    exactPeers: [...(row.exactPeers ?? []), HOTSPOT],
  });
  return { ...group, rows: group.rows.map((row) => (row.jmh === undefined ? row : joined(row, row.jmh))) };
}
