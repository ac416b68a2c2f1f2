// Which of the recorded members J2CL's class library has, as it comes and with our additions.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { Glue } from "../../codegen-hooks/j2cl/maven/additions/Glue.js";
import { signature } from "../../codegen-hooks/j2cl/maven/additions/javap.js";
import type { Plan } from "../../codegen-hooks/j2cl/maven/additions/Plan.js";
import type { JavaMember } from "../../codegen-hooks/manifest/derive.js";
import { declaredClasses, shippedVectors } from "../format/files.js";

const BOXES = ["Double", "Float", "Long", "Integer", "Short", "Byte", "Character", "Boolean"];

/** The classes of J2CL's whose cases are replayed, by the row of the table that counts them. */
export const GROUPS: Readonly<Record<string, readonly string[]>> = {
  "operators and casts": ["byte", "short", "char", "int", "long", "float", "double"].map((type) => `operators/${type}`),
  "`Math`, `StrictMath`": ["java/lang/Math", "java/lang/StrictMath"],
  boxes: BOXES.map((name) => `java/lang/${name}`),
  "`BigInteger`, `BigDecimal`": ["java/math/BigInteger", "java/math/BigDecimal"],
  "`Random`": ["java/util/Random"],
};

/** The cases of the others build and read their values with these. */
const SUPPORTING = [
  ...["java/math/MathContext", "java/math/RoundingMode", "operators/Object"],
  ...["Int", "Long", "Double"].map((type) => `java/util/stream/${type}Stream`),
];

export function vectorFile(className: string): string {
  return join(shippedVectors(), `${className.replaceAll("/", ".")}.txt`);
}

export interface Library {
  readonly stock: readonly JavaMember[];
  readonly added: readonly JavaMember[];
  /** The members of `GROUPS` that still fail at compile time. */
  readonly absent: readonly JavaMember[];
  /** The keys of the members whose cases are replayed. */
  readonly replayed: ReadonlySet<string>;
}

export async function inspectLibrary(plan: Plan): Promise<Library> {
  const grouped = Object.values(GROUPS).flat();
  const names = [...grouped, ...SUPPORTING, "java/lang/String", ...plan.classes];
  const glue = new Glue(plan);
  const library = { stock: [] as JavaMember[], added: [] as JavaMember[], absent: [] as JavaMember[] };
  for (const { name, supertypes, members } of await declaredClasses(names.map(vectorFile).filter(existsSync))) {
    const isOperators = name.startsWith("operators/");
    const wanted = plan.classes.has(name) ? plan.candidates(name) : plan.missing(name);
    const added = new Set(SUPPORTING.includes(name) || isOperators ? [] : glue.usable(wanted).map(({ key }) => key));
    for (const member of members.filter(({ omitted }) => omitted === undefined)) {
      const owners = member.kind === "method" ? [name, ...supertypes, "java/lang/Object"] : [name];
      const own = signature(member.key.slice(name.length + 1));
      const isStock =
        isOperators ||
        (plan.isJ2cls(name) && owners.some((owner) => plan.library.get(owner)?.members.get(own)?.isPublic));
      const isGeneric = name.includes("/stream/") && !/^(toArray|limit)\(J?\)/.test(own);
      if (added.has(member.key)) library.added.push(member);
      else if (isStock && !isGeneric && name !== "java/lang/String") library.stock.push(member);
      else if (grouped.includes(name)) library.absent.push(member);
    }
  }
  const replayed = [...library.stock.filter(({ className }) => grouped.includes(className)), ...library.added];
  return { ...library, replayed: new Set(replayed.map(({ key }) => key)) };
}
