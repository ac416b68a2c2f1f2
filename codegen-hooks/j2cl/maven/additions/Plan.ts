// Decides which of the manifest's classes and members are added to J2CL's library.
import { MANIFEST } from "../../../generated/manifest.js";
import { type Member, membersOf } from "../../library/members.js";
import { type ClassFile, type Declared, signature } from "./javap.js";

export const OBJECT = "java/lang/Object";
export const RANDOM = "java/util/Random";
const THROWABLE = "java/lang/Throwable";

/** J2CL has these, but without the JDK's sums and text, or as mere tokens. Ours take their place. */
const REPLACED = ["java/util/Locale", ...["Int", "Long", "Double"].map((type) => `java/util/${type}SummaryStatistics`)];
/** The classes of J2CL's that one of ours may extend, besides exceptions. The others have state that the runtime cannot see. */
const BASES = [OBJECT, "java/lang/Number", RANDOM];
/** The classes of J2CL's whose objects can be handed to the runtime, and so can gain instance methods. */
const VALUES = ["java/lang/String", "java/math/BigInteger", "java/math/BigDecimal", RANDOM];
/** No program could give these anything to load. */
const LEFT_OUT = /ResourceBundle$/;
/** The JDK keeps these to itself, so the manifest lacks them. Each has its superclass. */
export const HIDDEN_EXCEPTIONS: Readonly<Record<string, string>> = {
  "java/util/IllegalFormatArgumentIndexException": "java/util/IllegalFormatException",
};
/** J2CL's arrays are copied on their way in and out, so nothing may keep one. */
const SHARES_ARRAY = /^java\/nio\/\w+\.(wrap|array|hasArray|arrayOffset)\(/;

export function signatureOf({ key, className }: Member): string {
  return signature(key.slice(className.length + 1));
}

export class Plan {
  /** The classes that are written from the manifest alone. */
  readonly classes: ReadonlySet<string>;

  /**
   * @param library the classes of J2CL's library
   * @param jdk those of the JDK, for their `throws` clauses
   */
  constructor(
    readonly library: ReadonlyMap<string, ClassFile>,
    private readonly jdk: ReadonlyMap<string, ClassFile>,
  ) {
    const names = Object.keys(MANIFEST.classes);
    const classes = names.filter((name) => !this.isInterface(name) && this.canWrite(name));
    const implemented = [RANDOM, ...classes].flatMap((name) => this.supertypes(name));
    const interfaces = names.filter(
      (name) => this.isInterface(name) && this.canWrite(name) && implemented.includes(name),
    );
    this.classes = new Set([...classes, ...interfaces]);
  }

  supertypes(name: string): readonly string[] {
    return MANIFEST.classes[name]?.supertypes ?? [];
  }

  isInterface(name: string): boolean {
    return MANIFEST.classes[name]?.kind === "interface" || this.library.get(name)?.isInterface === true;
  }

  isException(name: string): boolean {
    return name === THROWABLE || this.supertypes(name).includes(THROWABLE);
  }

  /** Whether J2CL's own class of this name stays. */
  isJ2cls(name: string): boolean {
    return this.library.has(name) && !REPLACED.includes(name);
  }

  private canWrite(name: string): boolean {
    const { typeParameters, supertypes } = MANIFEST.classes[name];
    if (this.isJ2cls(name) || typeParameters || !/^java\/(?!lang\/reflect)[\w/]+$/.test(name)) return false;
    if (LEFT_OUT.test(name)) return false;
    // No engine throws these, so a `catch` of one had better not compile.
    if (supertypes.includes("java/lang/Error")) return false;
    return supertypes.every((above) => {
      if (this.isInterface(above)) return true;
      if (this.isJ2cls(above)) return BASES.includes(above) || this.isException(name);
      return !(above in MANIFEST.classes) || this.canWrite(above);
    });
  }

  /** The nearest one that there will be. */
  superclass(name: string): string {
    const present = this.supertypes(name).filter((each) => this.classes.has(each) || this.isJ2cls(each));
    const classes = present.filter((each) => !this.isInterface(each));
    return classes.sort((a, b) => this.supertypes(b).length - this.supertypes(a).length)[0] ?? OBJECT;
  }

  subclasses(name: string): string[] {
    return [...this.classes].filter((each) => !this.isInterface(each) && this.superclass(each) === name);
  }

  /** An exception that has more than a message and a cause keeps the runtime's object, as other classes do. */
  hasPeer(name: string): boolean {
    if (!this.classes.has(name)) return false;
    if (!this.isException(name) || this.hasPeer(this.superclass(name))) return true;
    return membersOf(name).some(
      (each) => !/^<init>\((Ljava\/lang\/String;)?(Ljava\/lang\/Throwable;)?\)$/.test(signatureOf(each)),
    );
  }

  /** A class's own members, and then the methods that it inherits from classes of ours. Several may share a signature. */
  candidates(name: string): Member[] {
    const above = this.supertypes(name).filter((each) => this.classes.has(each));
    const inherited = above.flatMap(membersOf).filter(({ entry }) => entry.kind === "method");
    return [...membersOf(name), ...inherited].filter(({ key, entry }) => !entry.protected && !SHARES_ARRAY.test(key));
  }

  private declaration(classes: ReadonlyMap<string, ClassFile>, name: string, member: Member): Declared | undefined {
    const owners = member.entry.kind === "method" ? [name, ...this.supertypes(name), OBJECT] : [name];
    return owners.map((owner) => classes.get(owner)?.members.get(signatureOf(member))).find(Boolean);
  }

  /** Whether J2CL's class has the member, but keeps it to itself. */
  isHidden(name: string, member: Member): boolean {
    return this.library.get(name)?.members.get(signatureOf(member))?.isPublic === false;
  }

  /** What a class of J2CL's lacks, and could have. */
  missing(name: string): Member[] {
    return this.candidates(name).filter((member) => {
      const { kind } = member.entry;
      if (this.declaration(this.library, name, member)?.isPublic) return false;
      // The drop-in gives these their bodies.
      if (kind === "constructor") return name.startsWith("java/math/Big");
      // An object of J2CL's reaches the runtime only as something to print.
      const takesObjects = member.parameters.some((type) => type.endsWith(`L${OBJECT};`));
      if (member.result.endsWith(`L${OBJECT};`) || (takesObjects && name !== "java/lang/String")) return false;
      return kind !== "method" || VALUES.includes(name);
    });
  }

  thrownBy(name: string, member: Member): string[] {
    const thrown = this.declaration(this.jdk, name, member)?.throws ?? [];
    return thrown.filter((each) => this.classes.has(each) || this.library.has(each));
  }
}
