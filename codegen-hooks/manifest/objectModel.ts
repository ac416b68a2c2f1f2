// The members of `Object`, `Class`, `Enum` and `Record`. Only programs can show what they do, so those prove them.
import { primitiveEntries } from "./language.js";
import type { MemberEntry, MemberKind } from "./schema.js";
import { SUPPORT_MODULE, templateOf } from "./templates.js";

const OBJECT = "Ljava/lang/Object;";
const STRING = "Ljava/lang/String;";
const CLASS = "Ljava/lang/Class;";

function entry(kind: MemberKind, template: string, more: Partial<MemberEntry> = {}): MemberEntry {
  return { kind, ...templateOf(SUPPORT_MODULE, template), ...more };
}

function overridable(property: string, template: string, inherited: string): MemberEntry {
  return entry("method", template, { property, inherited: templateOf(SUPPORT_MODULE, inherited) });
}

/** Methods of the runtime's objects, under their Java names. */
function methods(owner: string, members: string[]): [string, MemberEntry][] {
  return members.map((member) => {
    const name = member.slice(0, member.indexOf("("));
    const isNullable = /^get(ComponentType|CanonicalName|EnumConstants)$/.test(name);
    const template = `{0}.${name}(${member.includes("()") ? "" : "{1}"})`;
    return [`${owner}.${member}`, entry("method", template, isNullable ? { nullable: true } : {})];
  });
}

function primitiveClasses(): [string, MemberEntry][] {
  const boxes = Object.values(primitiveEntries()).map(({ box, name }) => [box.split(".")[0], name]);
  return [...boxes, ["java/lang/Void", "void"]].map(([box, name]) => [
    `${box}.TYPE:${CLASS}`,
    entry("field", `{classNamed}("${name}")`),
  ]);
}

export function objectModelEntries(): Record<string, MemberEntry> {
  return {
    "java/lang/Object.<init>()V": entry("constructor", "new Object()"),
    [`java/lang/Object.equals(${OBJECT})Z`]: overridable("equals", "{objectEquals}({0}, {1})", "{0} === {1}"),
    "java/lang/Object.hashCode()I": overridable("hashCode", "{objectHashCode}({0})", "{identityHashOf}({0})"),
    [`java/lang/Object.toString()${STRING}`]: overridable("toString", "{objectToString}({0})", "{defaultText}({0})"),
    [`java/lang/Object.clone()${OBJECT}`]: {
      ...overridable("clone", "{objectClone}({0})", "{shallowCopy}({0})"),
      protected: true,
    },
    [`java/lang/Object.getClass()${CLASS}`]: entry("method", "{getClass}({0})"),
    ...Object.fromEntries([
      ...methods("java/lang/Class", [
        ...["Name", "SimpleName", "TypeName", "CanonicalName", "PackageName"].map((name) => `get${name}()${STRING}`),
        ...["Array", "Primitive", "Interface", "Enum"].map((name) => `is${name}()Z`),
        `getComponentType()${CLASS}`,
        `arrayType()${CLASS}`,
        `getEnumConstants()[${OBJECT}`,
        `isInstance(${OBJECT})Z`,
        `isAssignableFrom(${CLASS})Z`,
        `cast(${OBJECT})${OBJECT}`,
      ]),
      ...methods("java/lang/Enum", [
        `name()${STRING}`,
        `toString()${STRING}`,
        "ordinal()I",
        "compareTo(Ljava/lang/Enum;)I",
      ]),
      ...primitiveClasses(),
    ]),
    [`java/lang/Enum.<init>(${STRING}I)V`]: entry("constructor", "new {Enum}({0}, {1})", { protected: true }),
    [`java/lang/Enum.getDeclaringClass()${CLASS}`]: entry("method", "{getDeclaringClass}({0})"),
    [`java/lang/Enum.valueOf(${CLASS}${STRING})Ljava/lang/Enum;`]: entry("static", "{enumValueOf}({0}, {1})"),
  };
}
