// The Java of one added member. It converts what only Java can, and calls a native method for the rest.
import { link } from "../../../manifest/link.js";
import { isPrimitive, simpleName, typeName } from "../../../manifest/keys.js";
import type { Template } from "../../../manifest/schema.js";
import type { Native } from "../../library/additions.js";
import { crossesInward, crossesOutward } from "../../library/border.js";
import { moduleName } from "../../library/mangling.js";
import type { Member } from "../../library/members.js";
import { OBJECT, type Plan, RANDOM, signatureOf } from "./Plan.js";

export const PACKAGE = "strictfpj2cl";
export const BORDER = `${PACKAGE}.Border`;
export const PEERED = `${PACKAGE}.Peered`;
/** Stands for a value of the runtime's, which Java only passes on. */
export const PEER = "peer";
const STRING = "Ljava/lang/String;";

export function javaType(descriptor: string): string {
  if (descriptor === PEER) return "java.lang.Object";
  if (descriptor.startsWith("[")) return `${javaType(descriptor.slice(1))}[]`;
  return isPrimitive(descriptor) ? typeName(descriptor) : moduleName(descriptor.slice(1, -1)).replaceAll("$", ".");
}

/** The class that stands for any object of the runtime's with this type, where the type itself cannot. */
export function standIn(name: string): string {
  return `${PACKAGE}/${simpleName(name)}Peer`;
}

/** The type that the native method has in a value's place, and the Java that converts between the two. */
type Passage = [type: string, convert: (value: string) => string];

const through = (type: string, method: string): Passage => [type, (value) => `${method}(${value})`];

const INWARD: Readonly<Record<string, Passage>> = {
  "Ljava/lang/CharSequence;": through(STRING, `${BORDER}.text`),
  [`L${OBJECT};`]: through(PEER, `${BORDER}.inward`),
  [`[L${OBJECT};`]: through(PEER, `${BORDER}.allInward`),
};

const OUTWARD: Readonly<Record<string, Passage>> = {
  [`L${OBJECT};`]: through(PEER, `${BORDER}.outward`),
  "Ljava/lang/Number;": through(PEER, `(java.lang.Number) ${BORDER}.outward`),
  [`L${RANDOM};`]: through(PEER, `${moduleName(standIn(RANDOM))}.$of`),
  ...Object.fromEntries(
    ["Int", "Long", "Double"].map((type) => [
      `Ljava/util/stream/${type}Stream;`,
      through(PEER, `${BORDER}.to${type}Stream`),
    ]),
  ),
};

function literal(type: string, value: unknown): string {
  if (type === STRING) return JSON.stringify(value);
  if (type === "Z" || type === "J") return `${value}${type === "J" ? "L" : ""}`;
  const number = value as number;
  const text = Number.isFinite(number) ? `${number}` : `(${Math.sign(number) || 0}d / 0)`;
  return `(${typeName(type)}) ${text}${"FD".includes(type) && Number.isFinite(number) ? "d" : ""}`;
}

export class Glue {
  readonly natives: Native[] = [];
  /** The fields whose values are made when they are first read, by class. */
  readonly lazyFields: Member[] = [];

  constructor(readonly plan: Plan) {}

  /** A Java call of the template, on operands of these types. */
  native(template: Template, operands: readonly [type: string, value: string][], result: string): string {
    const parameters = operands.map(([type]) => type);
    const name = `m${this.natives.length}`;
    this.natives.push({ name, template, parameters, result });
    return `${PACKAGE}.Natives.${name}(${operands.map(([, value]) => value).join(", ")})`;
  }

  private inward(type: string): Passage | undefined {
    if (this.plan.hasPeer(type.slice(1, -1))) return through(PEER, `${BORDER}.peerOf`);
    return INWARD[type] ?? (crossesInward(type) ? [type, (value) => value] : undefined);
  }

  private outward(type: string): Passage | undefined {
    const name = type.slice(1, -1);
    if (this.plan.hasPeer(name)) {
      return through(PEER, `${moduleName(this.plan.isInterface(name) ? standIn(name) : name)}.$of`);
    }
    return OUTWARD[type] ?? (crossesOutward(type) ? [type, (value) => value] : undefined);
  }

  /** Those whose types can all cross, one for each signature. A bridge method gives way to the one that it stands for. */
  usable(members: readonly Member[]): Member[] {
    const bySignature = new Map<string, Member>();
    const depth = ({ result }: Member): number => this.plan.supertypes(result.slice(1, -1)).length;
    for (const member of members) {
      const { name, parameters, result, entry } = member;
      if (entry.signature !== undefined || (name === "compareTo" && parameters[0] === `L${OBJECT};`)) continue;
      if (!parameters.every((type) => this.inward(type)) || !(name === "<init>" || this.outward(result))) continue;
      const rival = bySignature.get(signatureOf(member));
      if (rival === undefined || depth(member) > depth(rival)) bySignature.set(signatureOf(member), member);
    }
    return [...bySignature.values()];
  }

  /** All but its modifiers and body. `self` names a constructor. */
  head(owner: string, member: Member, self: string = simpleName(owner)): string {
    const { name, parameters, result, entry } = member;
    const list = parameters.map((type, i) => `${javaType(type)} a${i}`).join(", ");
    const thrown = this.plan.thrownBy(owner, member).map(moduleName).join(", ");
    const start = name === "<init>" ? self : `${javaType(result)} ${name}`;
    return `${start}(${entry.varargs ? list.replace(/\[\](?= a\d+$)/, "...") : list})${thrown && ` throws ${thrown}`}`;
  }

  /** The call, whose result is of the native type `result`. */
  call(
    member: Member,
    receiver: [type: string, value: string] | undefined,
    result: string,
    template: Template = member.entry,
  ): string {
    const operands = member.parameters.map((type, i): [string, string] => {
      const [passed, convert] = this.inward(type) as Passage;
      return [passed, convert(`a${i}`)];
    });
    return this.native(template, receiver ? [receiver, ...operands] : operands, result);
  }

  /** A field or a method of the class `owner`. `receiver` is `this` as an operand. */
  member(owner: string, member: Member, receiver: [type: string, value: string], prologue: string = ""): string {
    const { name, result, entry } = member;
    const [passed, convert] = this.outward(name === "clone" ? `L${owner};` : result) as Passage;
    if (entry.kind === "field") return this.field(member, () => convert(this.call(member, undefined, passed)));
    const modifiers = entry.kind === "static" ? "public static" : "public";
    let value: string;
    if (signatureOf(member) === `equals(L${OBJECT};)`) {
      // `equals` is always kept, and the general conversion would bring every box with it.
      const equal = this.native(entry, [receiver, [PEER, `((${PEERED}) a0).$peer()`]], result);
      value = `a0 instanceof ${PEERED} && ${equal}`;
    } else {
      value = convert(this.call(member, entry.kind === "method" ? receiver : undefined, passed));
    }
    return `${modifiers} ${this.head(owner, member)} { ${result === "V" ? prologue : "return "}${value}; }`;
  }

  private field(member: Member, value: () => string): string {
    const { name, result, entry } = member;
    // An instance field could not be kept in step with the runtime's.
    if (entry.template.includes("{0}")) return "";
    const head = `public static final ${javaType(result)} ${name}`;
    if (isPrimitive(result) || result === STRING) return `${head} = ${literal(result, link(entry)())};`;
    // An initializer would run with the class's, and so put every constant into the bundle.
    this.lazyFields.push(member);
    return `${head} = null; @jsinterop.annotations.JsMethod static ${javaType(result)} $get${name}() { return ${value()}; }`;
  }
}
