// All the Java that is new or changed in J2CL's library.
import { MANIFEST } from "../../../generated/manifest.js";
import type { Additions } from "../../library/additions.js";
import { moduleName } from "../../library/mangling.js";
import type { Member } from "../../library/members.js";
import { borderSources, nativesSource } from "./border.js";
import { classSource, hiddenException, standInSource } from "./classes.js";
import { CORRECTED, corrected, edited, withMembers } from "./corrections.js";
import { Glue, PEER, standIn } from "./Glue.js";
import { HIDDEN_EXCEPTIONS, type Plan, RANDOM } from "./Plan.js";

const SYSTEM = "java/lang/System";

function extended(glue: Glue, name: string, source: string, members: readonly Member[]): string {
  const added: string[] = [];
  let text = source;
  for (const member of members) {
    if (glue.plan.isHidden(name, member)) {
      const declaration = new RegExp(String.raw`^( *)(?:private |public )?(static [\w ]+ ${member.name}\b)`, "gm");
      text = edited(name, text, declaration, "$1public $2");
    } else if (member.name === "<init>") {
      added.push(`public ${glue.head(name, member)} { this("0"); }`);
    } else {
      added.push(glue.member(name, member, [`L${name};`, "this"]));
    }
  }
  if (name === RANDOM) {
    const interfaces = glue.plan.supertypes(name).filter((each) => glue.plan.classes.has(each));
    text = edited(name, text, /public class Random(?= \{)/, `$& implements ${interfaces.map(moduleName).join(", ")}`);
    const delegate = glue.native({ template: "{0}" }, [[`L${RANDOM};`, "this"]], PEER);
    added.push(`@jsinterop.annotations.JsMethod public Object $peer() { return ${delegate}; }`);
  }
  return withMembers(name, text, added);
}

/** The sources by their classes' names, and what the JavaScript side must add. `read` gives the source of a class of J2CL's. */
export function librarySources(plan: Plan, read: (name: string) => string): [Map<string, string>, Additions] {
  const glue = new Glue(plan);
  const sources = new Map(CORRECTED.map((name) => [name, corrected(name, read(name))]));
  for (const name of Object.keys(MANIFEST.classes)) {
    if (!plan.isJ2cls(name) || plan.isInterface(name) || name.includes("$")) continue;
    const members = glue.usable(plan.missing(name));
    if (members.length > 0) sources.set(name, extended(glue, name, sources.get(name) ?? read(name), members));
  }
  // A page has no process to end, so there an error unwinds the program.
  const exit = glue.native({ template: 'globalThis["process"]?.["exit"]({0})' }, [["I", "status"]], "V");
  const exits = `public static void exit(int status) { ${exit}; throw new Error("System.exit(" + status + ")"); }`;
  sources.set(SYSTEM, withMembers(SYSTEM, sources.get(SYSTEM) ?? read(SYSTEM), [exits]));
  for (const [name, parent] of Object.entries(HIDDEN_EXCEPTIONS))
    sources.set(name, hiddenException(glue, name, parent));
  for (const name of plan.classes) sources.set(name, classSource(glue, name));
  for (const name of [RANDOM, ...[...plan.classes].filter((each) => plan.isInterface(each))]) {
    sources.set(standIn(name), standInSource(glue, name));
  }
  for (const [name, source] of [...borderSources(glue), nativesSource(glue)]) sources.set(name, source);
  const exceptions = [...plan.classes].filter((name) => plan.isException(name) && plan.hasPeer(name));
  return [
    sources,
    {
      natives: glue.natives,
      lazyFields: glue.lazyFields,
      peeredExceptions: [...exceptions, ...Object.keys(HIDDEN_EXCEPTIONS)].map(moduleName),
    },
  ];
}
