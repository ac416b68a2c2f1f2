// Derives the manifest from the JDK's own list of members, by the naming rule. The replay then proves each entry.
import { loadData } from "./formats.js";
import { collectionForms } from "./collections.js";
import { functionModule, overrideForms } from "./functions.js";
import type { ParsedKey } from "./keys.js";
import { primitiveEntries, snippets, typeEntries } from "./language.js";
import { classExportName, classModule, methodName } from "./naming.js";
import { operatorEntries } from "./operators.js";
import { type ClassEntry, type Manifest, MANIFEST_VERSION, type MemberEntry, type MemberKind } from "./schema.js";
import { extensionEntries, NULLABLE, supplementEntries } from "./supplements.js";
import { skipChecks } from "./unchecked.js";
import { fastForms } from "./wordForms.js";

export interface JavaMember extends ParsedKey {
  readonly kind: MemberKind;
  readonly varargs?: boolean;
  readonly signature?: string;
  /** Why the runtime leaves it out, if it does. */
  readonly omitted?: string;
}

export interface JavaClass {
  readonly name: string;
  readonly kind: ClassEntry["kind"];
  readonly typeParameters?: string;
  readonly supertypes: readonly string[];
  readonly members: JavaMember[];
}

/** Their values need not be objects of the runtime, so their methods are functions that take the receiver first. */
const WITHOUT_PROTOTYPE = new Set([
  "java/lang/String",
  "java/lang/CharSequence",
  "java/lang/Comparable",
  "java/lang/Object",
]);

/** Of the functions of floating-point numbers, only `clamp` throws. */
const PURE_MATH = /^java\/lang\/(Strict)?Math\.((?!clamp)\w+\([DF]|(abs|min|max)\()/;

function holes(from: number, count: number): string {
  return Array.from({ length: count }, (_, i) => `{${from + i}}`).join(", ");
}

function memberEntry(member: JavaMember, owner: JavaClass): MemberEntry {
  const { kind, parameters } = member;
  const using = (name: string, template: string): MemberEntry => ({
    kind,
    template,
    imports: { [name]: functionModule(member.key) ?? classModule(owner.name) },
  });
  const call = (name: string, count: number): MemberEntry => using(name, `{${name}}(${holes(0, count)})`);
  const hasPrototype = !WITHOUT_PROTOTYPE.has(owner.name) && functionModule(member.key) === undefined;
  if (kind === "field") return using(member.name, `{${member.name}}`);
  if (kind === "constructor") {
    const type = classExportName(owner.name);
    return hasPrototype
      ? using(type, `new {${type}}(${holes(0, parameters.length)})`)
      : call("create", parameters.length);
  }
  // Members that are left out count as peers, so that adding one later renames nothing.
  const name = methodName(
    member,
    owner.members.filter((peer) => peer.kind === kind),
  );
  if (kind === "static") return call(name, parameters.length);
  return hasPrototype
    ? { kind, template: `{0}.${name}(${holes(1, parameters.length)})` }
    : call(name, parameters.length + 1);
}

function classEntry({ name, kind, typeParameters, supertypes, members }: JavaClass): ClassEntry {
  const entry: ClassEntry = {
    kind,
    module: classModule(name),
    export: classExportName(name),
    ...(typeParameters && { typeParameters }),
    supertypes: [...supertypes],
  };
  for (const { key, omitted } of members) {
    if (omitted !== undefined) ((entry.omitted ??= {})[omitted] ??= []).push(key.slice(name.length + 1));
  }
  return entry;
}

export function deriveManifest(classes: readonly JavaClass[]): Manifest {
  const manifest: Manifest = {
    version: MANIFEST_VERSION,
    classes: {},
    members: {},
    extensions: extensionEntries(),
    supplements: supplementEntries(),
    operators: operatorEntries(),
    primitives: primitiveEntries(),
    snippets: snippets(),
    types: typeEntries(),
  };
  for (const owner of classes.filter(({ name }) => !/^(operators|fixtures)\//.test(name))) {
    manifest.classes[owner.name] = classEntry(owner);
    for (const member of owner.members.filter(({ omitted }) => omitted === undefined)) {
      const entry = memberEntry(member, owner);
      manifest.members[member.key] = {
        ...entry,
        ...overrideForms(member.key, entry),
        ...(member.varargs && { varargs: true }),
        ...(member.signature && { signature: member.signature }),
        ...(NULLABLE.has(member.name) && { nullable: true }),
        ...(PURE_MATH.test(member.key) && { pure: true }),
        ...fastForms(member.key),
        ...collectionForms(member.key, entry),
      };
    }
  }
  return loadData(skipChecks(manifest));
}
