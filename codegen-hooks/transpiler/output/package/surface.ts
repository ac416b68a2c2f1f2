// What a library offers its callers.
import { MANIFEST } from "../../../generated/manifest.js";
import type { Class, Field, Method, Tree } from "../../tree/declarations.js";

/** Those that code outside the library can name. */
export function publicClasses({ units }: Tree): Class[] {
  const visible = new Map<string, Class>();
  for (const each of units.flatMap(({ classes }) => classes)) {
    if (each.access === "public" && (each.outer === undefined || visible.has(each.outer))) visible.set(each.type, each);
  }
  return [...visible.values()];
}

export function publicMembers({ members }: Class): (Field | Method)[] {
  return members.filter((each) => each.kind !== "initializer").filter(({ access }) => access === "public");
}

/** What a caller makes in order to pass one of these. */
const MADE_WITH: Readonly<Record<string, string | undefined>> = {
  "java/lang/Iterable": "java/util/ArrayList",
  "java/util/Collection": "java/util/ArrayList",
  "java/util/List": "java/util/ArrayList",
  "java/util/Map": "java/util/HashMap",
  "java/util/Set": "java/util/HashSet",
  "java/io/Reader": "java/io/StringReader",
  "java/io/Writer": "java/io/StringWriter",
};

/** The values of these are JavaScript's own. */
const NATIVE = /^java\/lang\/(Object|String|CharSequence)$/;

/** The classes of the runtime that a caller passes, gets or catches, by their names in the manifest. */
export function runtimeClasses(tree: Tree): string[] {
  const spelled = publicClasses(tree)
    .flatMap(publicMembers)
    .flatMap((member) =>
      member.kind === "field"
        ? [member.generic ?? member.type]
        : [member.genericResult ?? member.result, ...member.parameters.map(({ generic, type }) => generic ?? type)],
    );
  const slashed = (type: string): string => type.replaceAll(".", "/");
  const passed = spelled.flatMap((type) => type.match(/[\w$.]+/g) ?? []).map(slashed);
  const thrown = tree.externals
    .map(({ type }) => slashed(type))
    .filter((name) => MANIFEST.classes[name]?.supertypes.includes("java/lang/Throwable"));
  const names = new Set([
    ...passed,
    ...passed.flatMap((name) => MADE_WITH[name] ?? []),
    ...thrown,
    "java/lang/Throwable",
  ]);
  return [...names].filter((name) => Object.hasOwn(MANIFEST.classes, name) && !NATIVE.test(name)).sort();
}
