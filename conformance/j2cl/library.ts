// Which of the recorded members J2CL's class library has.
import { execFileSync } from "node:child_process";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { JavaMember } from "../../codegen-hooks/manifest/derive.js";
import { declaredClasses, shippedVectors } from "../format/files.js";
import type { Jdk } from "../../codegen-hooks/jdk/findJdk.js";
import { mavenJar } from "../../codegen-hooks/jdk/maven.js";

/** The one that the sample's version of the plugin compiles against. */
const LIBRARY = "org.kie.j2cl.tools:jre:v20240622-2";

const BOXES = ["Double", "Float", "Long", "Integer", "Short", "Byte", "Character", "Boolean"];

/** The classes whose cases are replayed, by the row of the table that counts them. */
export const GROUPS: Readonly<Record<string, readonly string[]>> = {
  "operators and casts": ["byte", "short", "char", "int", "long", "float", "double"].map((type) => `operators/${type}`),
  "`Math`, `StrictMath`": ["java/lang/Math", "java/lang/StrictMath"],
  boxes: BOXES.map((name) => `java/lang/${name}`),
  "`BigInteger`": ["java/math/BigInteger"],
  "`BigDecimal`": ["java/math/BigDecimal"],
  "`Random`": ["java/util/Random"],
};

/** The cases of the others build their inputs, and compare identities, with these. */
const SUPPORTING = ["java/math/MathContext", "java/math/RoundingMode", "operators/Object"];
const SUPERCLASSES = ["java/lang/Object", "java/lang/Number", "java/lang/Enum"];

export function vectorFile(className: string): string {
  return join(shippedVectors(), `${className.replaceAll("/", ".")}.txt`);
}

/** Names with descriptors, as they end a key. */
function publicMembers(jdk: Jdk, classNames: readonly string[]): Map<string, Set<string>> {
  const jar = pathToFileURL(mavenJar(LIBRARY, jdk));
  const files = classNames.map((name) => `jar:${jar}!/${name}.class`);
  const listing = execFileSync(join(dirname(jdk.java), "javap"), ["-public", "-s", ...files], { encoding: "utf8" });
  const classes = listing.split(/^Compiled from .*$/m).slice(1);
  return new Map(
    classNames.map((className, i) => {
      const found = [...classes[i].matchAll(/([\w.$]+)(\(.*)?;\s+descriptor: (\S+)/g)];
      const members = found.map(
        ([, name, call, type]) => (name.includes(".") ? "<init>" : name) + (call ? "" : ":") + type,
      );
      return [className, new Set(members)];
    }),
  );
}

export interface Library {
  readonly present: readonly JavaMember[];
  /** A use of one of these fails at compile time. */
  readonly absent: readonly JavaMember[];
}

export async function inspectLibrary(jdk: Jdk): Promise<Library> {
  const classNames = [...Object.values(GROUPS).flat(), ...SUPPORTING];
  const classes = await declaredClasses(classNames.map(vectorFile));
  const actual = publicMembers(jdk, [...classNames.filter((name) => name.startsWith("java/")), ...SUPERCLASSES]);
  const library = { present: [] as JavaMember[], absent: [] as JavaMember[] };
  for (const { name, supertypes, members } of classes) {
    for (const member of members.filter(({ omitted }) => omitted === undefined)) {
      const owners = member.kind === "method" ? [name, ...supertypes, "java/lang/Object"] : [name];
      const has = owners.some((owner) => actual.get(owner)?.has(member.key.slice(name.length + 1)));
      library[has || name.startsWith("operators/") ? "present" : "absent"].push(member);
    }
  }
  return library;
}
