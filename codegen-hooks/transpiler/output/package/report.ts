// What a package says about itself: how to use it, and where it falls short of the library.
import { parseKey, typeName } from "../../../manifest/keys.js";
import type { Tree } from "../../tree/declarations.js";
import type { Key } from "../../tree/types.js";
import type { Unsupported } from "../index.js";
import type { PackageFile } from "./files.js";
import { publicClasses, publicMembers } from "./surface.js";

export const GAPS_PAGE = "UNSUPPORTED.md";
const SHOWN_CLASSES = 8;

/** A public method that can reach something unsupported. */
export interface Gap {
  readonly key: Key;
  /** One such thing. */
  readonly cause: string;
}

export function gapsOf(tree: Tree, reachable: ReadonlyMap<Key, ReadonlySet<Unsupported>>): Gap[] {
  return publicClasses(tree)
    .flatMap(publicMembers)
    .flatMap(({ key }) => {
      const places = [...(reachable.get(key) ?? [])];
      const place = places.find(({ within }) => within === key) ?? places[0];
      return place ? [{ key, cause: `${place.path.replace(/^.*[/\\]/, "")}:${place.line}: ${place.message}` }] : [];
    });
}

function byClass(gaps: readonly Gap[]): Map<string, Gap[]> {
  const groups = new Map<string, Gap[]>();
  for (const gap of gaps) {
    const type = gap.key.slice(0, gap.key.indexOf(".")).replaceAll("/", ".");
    groups.set(type, [...(groups.get(type) ?? []), gap]);
  }
  return groups;
}

/** As Java spells it, like `load(File)`. */
function signatureOf(key: Key): string {
  const parsed = parseKey(key);
  if (parsed === undefined) return key.slice(key.indexOf(".") + 1);
  const name = parsed.name === "<init>" ? `new ${typeName(parsed.result)}` : parsed.name;
  return `${name}(${parsed.parameters.map(typeName).join(", ")})`;
}

export function gapsPage(gaps: readonly Gap[]): PackageFile {
  const sections = [...byClass(gaps)].map(([type, methods]) =>
    [`## \`${type}\``, "", ...methods.map(({ key, cause }) => `- \`${signatureOf(key)}\`: \`${cause}\``)].join("\n"),
  );
  const opening =
    gaps.length === 0
      ? "No public method can reach anything that is unsupported."
      : "Each of these methods has a path to something that strictfp does not support. A call that takes the path throws\nan error that names the member and its Java line. All other calls give the JVM's results.";
  return { path: GAPS_PAGE, text: `${["# Unsupported", opening, ...sections].join("\n\n")}\n` };
}

/** A few lines for the end of the command: the classes with the most gaps. */
export function gapsSummary(gaps: readonly Gap[], methodCount: number): string[] {
  const count = (n: number): string => n.toLocaleString("en-US");
  if (gaps.length === 0) return [`None of its ${count(methodCount)} public methods can reach anything unsupported.`];
  const groups = [...byClass(gaps)].sort((a, b) => b[1].length - a[1].length);
  const lines = groups.slice(0, SHOWN_CLASSES).map(([type, [{ key, cause }, ...more]]) => {
    const others = more.length > 0 ? ` and ${more.length} more` : "";
    return `  ${type}: ${signatureOf(key)}${others} (${cause})`;
  });
  const rest = groups.length > SHOWN_CLASSES ? [`  and ${groups.length - SHOWN_CLASSES} more classes`] : [];
  const opening = `${count(gaps.length)} of its ${count(methodCount)} public methods can reach something unsupported, and throw if they do:`;
  return [opening, ...lines, ...rest, `${GAPS_PAGE} lists them all.`];
}

export function readme(name: string, tree: Tree, licences: readonly PackageFile[]): PackageFile {
  const [example] = publicClasses(tree);
  const code =
    example && `import { ${example.name} } from ${JSON.stringify(`${name}/${example.type.replaceAll(".", "/")}`)};`;
  const terms = licences.map(({ path }) => `\`${path}\``).join(", ");
  const paragraphs = [
    `# ${name}`,
    "A Java library, translated by strictfp. It gives the same bits, text and exceptions as on the JVM, and depends on nothing.",
    "The root exports each public class whose simple name is unique, and each class has an entry point of its own.",
    ...(code ? [`\`\`\`ts\n${code}\n\`\`\``] : []),
    `\`${name}/strictfp\` has \`Int64\`, which is Java's \`long\`, and the JDK's classes that the library takes, returns or throws.`,
    `[${GAPS_PAGE}](${GAPS_PAGE}) lists the methods that may fail.`,
    `${terms ? `The library's terms are in ${terms}.` : "The sources came without a licence."} Those of the runtime are in the folder \`strictfp\`.`,
  ];
  return { path: "README.md", text: `${paragraphs.join("\n\n")}\n` };
}
