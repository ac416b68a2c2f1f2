// Pairs the methods of a class of J2CL's with the manifest's members.
import { MANIFEST } from "../../generated/manifest.js";
import { type ParsedKey, parseKey, typeName } from "../../manifest/keys.js";
import type { MemberEntry } from "../../manifest/schema.js";
import { mangledName } from "./mangling.js";
import type { Method, SourceFile } from "./SourceFile.js";

export interface Member extends ParsedKey {
  readonly entry: MemberEntry;
}

/** The recorded members, and those that only a subclass can call, such as `Random.next`. */
const MEMBERS: Readonly<Record<string, MemberEntry>> = {
  ...MANIFEST.members,
  ...Object.fromEntries(Object.entries(MANIFEST.supplements).filter(([, entry]) => entry.protected)),
};

/** An operator counts as a static member. */
export function member(key: string): Member {
  const entry = MEMBERS[key] ?? { ...MANIFEST.operators[key], kind: "static" };
  return { ...(parseKey(key) as ParsedKey), entry };
}

export function membersOf(className: string): Member[] {
  return Object.keys(MEMBERS)
    .filter((key) => key.startsWith(`${className}.`))
    .map((key) => member(key));
}

/** As the report shows it: `scalb(double, int)`. */
export function label({ name, parameters, isField }: ParsedKey): string {
  return isField ? name : `${name === "<init>" ? "new" : name}(${parameters.map(typeName).join(", ")})`;
}

/** The members that `source` has, with the method that holds each. */
export function pairMembers(source: SourceFile, members: readonly Member[]): Map<Method, Member> {
  const pairs = new Map<Method, Member>();
  const byMangledName = new Map(members.map((each) => [mangledName(each), each]));
  for (const method of source.methods) {
    const { name, parameters, isStatic } = method;
    const mangled = byMangledName.get(name);
    // A method that JavaScript may call keeps its Java name: `toString`, `equals`, `hashCode`.
    const [found, rival] = (mangled ? [mangled] : members.filter((each) => each.name === name)).filter(
      (each) =>
        each.parameters.length === parameters.length && isStatic === ["static", "field"].includes(each.entry.kind),
    );
    if (found === undefined || rival !== undefined) continue;
    if (parameters.includes("")) source.refuse(`${name} has a parameter that is no plain name`, method.node);
    pairs.set(method, found);
  }
  return pairs;
}
