// What compiled classes declare.
import type { Jdk } from "../../../jdk/findJdk.js";
import { runTool } from "../tools.js";

export interface Declared {
  readonly isPublic: boolean;
  /** The internal names of the exceptions in its `throws` clause. */
  readonly throws: readonly string[];
}

export interface ClassFile {
  readonly isInterface: boolean;
  readonly superclass: string | undefined;
  /** By name and parameters, as `signature` spells them. */
  readonly members: ReadonlyMap<string, Declared>;
}

/** What Java tells members apart by: `max(II)`, or a field's name. */
export function signature(nameAndDescriptor: string): string {
  return nameAndDescriptor.replace(/(?<=\)).*|:.*/, "");
}

function withoutTypeArguments(text: string): string {
  const shorter = text.replace(/<[^<>]*>/g, "");
  return shorter === text ? text : withoutTypeArguments(shorter);
}

const internal = (name: string): string => name.replaceAll(".", "/");

/** The classes in the output of `javap -p -s`, by internal name. */
export function parseListing(listing: string): Map<string, ClassFile> {
  const classes = new Map<string, ClassFile>();
  const pattern = /^[a-z ]*\b(class|interface) ([\w.$]+)(?: extends ([\w.$]+))?.*\{$([^]*?)^\}/gm;
  for (const [, kind, name, parent, body] of withoutTypeArguments(listing.replaceAll("\r", "")).matchAll(pattern)) {
    const members = new Map<string, Declared>();
    for (const [, head, member, call, throws, type] of body.matchAll(
      /^ {2}(.*?)([\w.$]+)(\(.*\))?(?: throws (.*))?;\n +descriptor: (\S+)/gm,
    )) {
      const key = signature((member.includes(".") ? "<init>" : member) + (call ? "" : ":") + type);
      const declared = { isPublic: /^(public|protected) /.test(head), throws: throws?.split(", ").map(internal) ?? [] };
      if (!members.has(key)) members.set(key, declared);
    }
    const isInterface = kind === "interface";
    const superclass = isInterface || name === "java.lang.Object" ? undefined : internal(parent ?? "java.lang.Object");
    classes.set(internal(name), { isInterface, superclass, members });
  }
  return classes;
}

/** Each of `classes` is a path from `cwd`, or the name of a class of the JDK. One that is not found is left out. */
export function describeClasses(jdk: Jdk, classes: readonly string[], cwd?: string): Map<string, ClassFile> {
  return parseListing(runTool(jdk, "javap", ["-p", "-s", ...classes], { cwd, mayFail: true }));
}
