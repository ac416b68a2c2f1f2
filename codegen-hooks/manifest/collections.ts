// What the naming rule cannot derive for the collections.
import { classExportName, classModule } from "./naming.js";
import type { MemberEntry } from "./schema.js";
import { PRIMITIVES_MODULE } from "./templates.js";

const OBJECT = "Ljava/lang/Object;";

/** Results that may be null, after `java/`. `List.get` and its like are as nullable as their elements, and no more. */
const NULLABLE: readonly RegExp[] = [
  /^util\/[\w/]*(Map|Hashtable|Dictionary)\.(get|put(IfAbsent|First|Last)?|computeIfPresent|compute|merge)\(/,
  /^util\/[\w/]*(Map|Hashtable|Dictionary)\.(remove|replace)\(.*;$/,
  /^util\/\w*(Map|Set)\.((lower|floor|ceiling|higher)(Key|Entry)?|(first|last|pollFirst|pollLast)Entry|poll\w+)\(/,
  /^util\/\w*(Queue|Deque|LinkedList)\.(poll|peek)/,
  /^util\/\w+\.comparator\(/,
  /KeySetView\.getMappedValue\(/,
];

/** The constructors that JavaScript tells apart by their argument, where Java goes by its static type. */
const UNSORTED = /^java\/util\/Tree(Map|Set)\.<init>\(Ljava\/util\/(Map|Collection);\)/;
const NEVER_A_COMPARATOR = /^java\/util\/(Tree(Map|Set)|PriorityQueue)\.<init>\(Ljava\/util\/(?!Comparator)/;
/** A lone argument is one element, even if it is an array. */
const OF_ONE = /^java\/util\/(List|Set|stream\/Stream)\.of\(Ljava\/lang\/Object;\)/;

function wrapped({ template, imports }: MemberEntry, name: string, module: string): Partial<MemberEntry> {
  return { template: template.replace("{0}", `{${name}}({0})`), imports: { ...imports, [name]: module } };
}

/** What differs from the entry that the naming rule gave. */
export function collectionForms(key: string, entry: MemberEntry): Partial<MemberEntry> {
  if (UNSORTED.test(key)) return wrapped(entry, "withoutOrder", classModule(key.slice(0, key.indexOf("."))));
  if (NEVER_A_COMPARATOR.test(key)) return wrapped(entry, "requireNonNull", PRIMITIVES_MODULE);
  if (OF_ONE.test(key)) return { template: entry.template.replace("{0}", "[{0}]") };
  return NULLABLE.some((pattern) => pattern.test(key.slice("java/".length))) ? { nullable: true } : {};
}

const BASES = "AbstractCollection AbstractList AbstractSequentialList AbstractSet AbstractQueue AbstractMap Dictionary";

function protectedConstructor(className: string): [string, MemberEntry] {
  const name = classExportName(className);
  const imports = { [name]: classModule(className) };
  return [`${className}.<init>()V`, { kind: "constructor", template: `new {${name}}()`, imports, protected: true }];
}

function protectedMember(key: string, template: string, signature?: string): [string, MemberEntry] {
  const kind = key.includes("(") ? "method" : "field";
  return [`java/${key}`, { kind, template, ...(signature && { signature }), protected: true }];
}

/** What only a subclass can use. */
export function collectionSupplements(): Record<string, MemberEntry> {
  return Object.fromEntries([
    ...BASES.split(" ").map((name) => protectedConstructor(`java/util/${name}`)),
    protectedMember("util/AbstractList.modCount:I", "{0}.modCount"),
    protectedMember("util/AbstractList.removeRange(II)V", "{0}.removeRange({1}, {2})"),
    protectedMember(`util/AbstractMap.clone()${OBJECT}`, "{0}.clone()"),
    protectedMember(`util/EventObject.source:${OBJECT}`, "{0}.source"),
    protectedMember(`lang/ThreadLocal.initialValue()${OBJECT}`, "{0}.initialValue()", "()TT;"),
    protectedMember(
      "util/LinkedHashMap.removeEldestEntry(Ljava/util/Map$Entry;)Z",
      "{0}.removeEldestEntry({1})",
      "(Ljava/util/Map$Entry<TK;TV;>;)Z",
    ),
  ]);
}
