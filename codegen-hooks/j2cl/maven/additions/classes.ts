// The Java source of a class that J2CL lacks. Each object holds one of the runtime's, its peer, and forwards to it.
import { MANIFEST } from "../../../generated/manifest.js";
import { simpleName } from "../../../manifest/keys.js";
import { moduleName } from "../../library/mangling.js";
import { type Member, membersOf } from "../../library/members.js";
import { BORDER, type Glue, PEER, PEERED, standIn } from "./Glue.js";
import { OBJECT, RANDOM, signatureOf } from "./Plan.js";

/** The interfaces of J2CL's that ask for nothing that the manifest's members do not give. */
const KEPT_INTERFACES = /^java\/(io\/Serializable|lang\/Cloneable|util\/function\/(Int|Long|Double)Consumer)$/;
const JS_METHOD = "@jsinterop.annotations.JsMethod";

export function javaFile(name: string, head: string, members: readonly string[]): string {
  const home = moduleName(name.slice(0, name.lastIndexOf("/")));
  const body = members.filter(Boolean).map((member) => `  ${member}\n`);
  return `// Written by strictfp from its manifest; MIT licence.
package ${home};

@SuppressWarnings("unusable-by-js")
${head} {
${body.join("")}}
`;
}

function interfacesOf({ plan }: Glue, name: string, members: readonly Member[]): string[] {
  const named = plan.supertypes(name).filter((each) => plan.isInterface(each));
  const kept = named.filter((each) => plan.classes.has(each) || KEPT_INTERFACES.test(each)).map(moduleName);
  const comparison = members.find((each) => each.name === "compareTo");
  if (comparison) kept.push(`java.lang.Comparable<${moduleName(comparison.parameters[0].slice(1, -1))}>`);
  return kept;
}

function constructor(glue: Glue, name: string, member: Member): string {
  // Spelled so that it stays the runtime's own object, where every other `new` of an exception gives J2CL's.
  const template = member.entry.template.replace(/^new (\{\w+\})/, glue.plan.isException(name) ? "new [$1][0]" : "$&");
  const peer = glue.call(member, undefined, PEER, { ...member.entry, template });
  return `public ${glue.head(name, member)} { this((${BORDER}) null, ${peer}); }`;
}

/** The members by which an object keeps its peer, and by which a peer finds its object again. */
function plumbing(glue: Glue, self: string, parent: string, subclasses: readonly string[]): string[] {
  const { plan } = glue;
  const start = `protected ${simpleName(self)}(${BORDER} mark, java.lang.Object peer)`;
  const message = (): string => glue.native({ template: "{0}.getMessage()" }, [[PEER, "peer"]], "Ljava/lang/String;");
  const own = plan.hasPeer(parent)
    ? [`${start} { super(mark, peer); }`]
    : [
        "private final java.lang.Object peer;",
        `${start} { super(${plan.isException(parent) ? message() : ""}); this.peer = peer; ${BORDER}.own(peer, this); }`,
        `${JS_METHOD} public java.lang.Object $peer() { return peer; }`,
      ];
  const narrower = subclasses.map((each) => {
    const { module, export: name } = MANIFEST.classes[each];
    const test = glue.native(
      { template: `{0} instanceof {${name}}`, imports: { [name]: module } },
      [[PEER, "peer"]],
      "Z",
    );
    return `if (${test}) return ${moduleName(each)}.$of(peer); `;
  });
  const type = moduleName(self);
  // A clone starts with its original's owner.
  const found = `java.lang.Object owner = ${BORDER}.ownerOf(peer); if (owner instanceof ${type} && ((${type}) owner).$peer() == peer) return (${type}) owner;`;
  const body = `if (peer == null) return null; ${found} ${narrower.join("")}return new ${type}((${BORDER}) null, peer);`;
  return [...own, `${JS_METHOD} public static ${type} $of(java.lang.Object peer) { ${body} }`];
}

function forwarding(glue: Glue, name: string, members: readonly Member[]): string[] {
  // The constructor of `Random` seeds the object before it has a peer.
  const isRandom = name === RANDOM || glue.plan.supertypes(name).includes(RANDOM);
  const prologue = isRandom ? "if ($peer() != null) " : "";
  return members.map((member) =>
    member.name === "<init>" ? constructor(glue, name, member) : glue.member(name, member, [PEER, "$peer()"], prologue),
  );
}

function plainException({ plan }: Glue, name: string): string {
  const self = simpleName(name);
  const parameters: Record<string, string> = { String: "message", Throwable: "cause" };
  const shapes = membersOf(name).map((member) => member.parameters.map((type) => simpleName(type.slice(1, -1))));
  const declare = (access: string, types: readonly string[]): string => {
    const list = types.map((type) => `java.lang.${type} ${parameters[type]}`).join(", ");
    const hasCause = types.includes("Throwable");
    const message = types.includes("String") ? "message" : hasCause ? "cause == null ? null : cause.toString()" : "";
    return `${access} ${self}(${list}) { super(${message}); ${hasCause ? "initCause(cause); " : ""}}`;
  };
  // The runtime and the subclasses need these two.
  const hidden = [[], ["String"]].filter((types) => !shapes.some((shape) => `${shape}` === `${types}`));
  return javaFile(name, `public class ${self} extends ${moduleName(plan.superclass(name))}`, [
    ...shapes.map((types) => declare("public", types)),
    ...hidden.map((types) => declare("protected", types)),
  ]);
}

export function hiddenException(glue: Glue, name: string, parent: string): string {
  return javaFile(
    name,
    `final class ${simpleName(name)} extends ${moduleName(parent)}`,
    plumbing(glue, name, parent, []),
  );
}

/** For an interface or for `Random`. */
export function standInSource(glue: Glue, name: string): string {
  const self = standIn(name);
  const methods = glue.usable(glue.plan.candidates(name)).filter(({ entry }) => entry.kind === "method");
  const [relation, parent] = name === RANDOM ? ["extends", RANDOM] : ["implements", OBJECT];
  return javaFile(self, `public final class ${simpleName(self)} ${relation} ${moduleName(name)}`, [
    ...plumbing(glue, self, parent, []),
    ...forwarding(glue, name, methods),
  ]);
}

/**
 * The runtime would not call a subclass's overrides, nor a user's implementation of an interface. So a class is final
 * where it can be, and an interface has a method that only our classes can implement.
 */
export function classSource(glue: Glue, name: string): string {
  const { plan } = glue;
  if (!plan.hasPeer(name)) return plainException(glue, name);
  const self = simpleName(name);
  const members = glue.usable(plan.candidates(name));
  const interfaces = [PEERED, ...interfacesOf(glue, name, members)].join(", ");
  if (plan.isInterface(name)) {
    const declared = members.filter((member) => !plan.library.get(OBJECT)?.members.has(signatureOf(member)));
    return javaFile(
      name,
      `public interface ${self} extends ${interfaces}`,
      declared.map((each) =>
        each.entry.kind === "method" ? `${glue.head(name, each)};` : forwarding(glue, name, [each])[0],
      ),
    );
  }
  const [parent, subclasses] = [plan.superclass(name), plan.subclasses(name)];
  const modifiers = subclasses.length > 0 || plan.isException(name) ? "public" : "public final";
  return javaFile(name, `${modifiers} class ${self} extends ${moduleName(parent)} implements ${interfaces}`, [
    ...plumbing(glue, name, parent, subclasses),
    ...forwarding(glue, name, members),
  ]);
}
