// The JavaScript name of each class and member. Translated code calls each overload by a name of its own. The plain
// name of an overloaded method is left for a facade, which serves JavaScript's callers.
import type { Hooks, Member } from "../../hooks/index.js";
import type { Class, Field, Method } from "../tree/declarations.js";
import { CONSTRUCTOR, signatureOf } from "../tree/keys.js";
import { constructorsOf, fieldsOf, methodsOf, type Program } from "../tree/Program.js";
import type { Type } from "../tree/types.js";
import { Families, type Family, isVirtual } from "../passes/Families.js";

/** The runtime and JavaScript itself call or read these on any object that has them. */
const RESERVED = new Set(["equals", "hashCode", "clone", "toJSON"]);
const RESERVED_STATICS = new Set([
  "className",
  "interfaces",
  "admits",
  "prototype",
  "constructor",
  "arguments",
  "caller",
]);

export interface NamingOptions {
  readonly usesWords: boolean;
  /** JavaScript will call the output. */
  readonly hasFacades: boolean;
}

export interface MemberNames {
  /** What holds a field's value, or runs a method's body. */
  code: string;
  /** For a method, the name of its form that takes and returns words. */
  words?: string;
  /** For a field, the names of the accessors that JavaScript reads it by. */
  accessors?: string[];
  /** For a constructor, its static factory. */
  factory?: string;
}

export class Names {
  readonly families: Families;
  private readonly classes = new Map<Class, string>();
  readonly classCodes = new Set<string>();
  private readonly members = new Map<Field | Method, MemberNames>();
  /** The property names that each class has or inherits, with `static ` before the static ones. */
  private readonly taken = new Map<Class, Set<string>>();
  /** The names of the static methods that get a facade. */
  private readonly staticFacades = new Map<Class, Set<string>>();

  constructor(
    private readonly program: Program,
    private readonly hooks: Hooks,
    private readonly options: NamingOptions,
    declare: (owner: Class, code: string) => void,
  ) {
    for (const owner of program.classes.values()) declare(owner, this.nameClass(owner));
    this.families = new Families(program, hooks);
    // What others may call chooses first.
    for (const owner of program.ordered)
      for (const method of methodsOf(owner).filter(isVirtual)) this.nameVirtual(method);
    for (const owner of program.ordered) this.nameMembers(owner);
  }

  private nameClass(owner: Class): string {
    const name = owner.name || owner.type.replace(/^.*\./, "");
    const stem = owner.name ? this.hooks.propertyName(name) : name.split("$").map(this.hooks.propertyName).join("$");
    let code = owner.name ? this.hooks.variableName(name) : stem;
    for (let count = 2; this.classCodes.has(code); count++) code = `${stem}$${count}`;
    this.classCodes.add(code);
    this.classes.set(owner, code);
    this.taken.set(owner, new Set());
    this.staticFacades.set(owner, new Set());
    return code;
  }

  /** The classes whose instances, or who themselves, have a member of these. JavaScript inherits statics, too. */
  private holders(owners: readonly Class[], isStatic: boolean): readonly Class[] {
    const all = owners.flatMap((owner) =>
      isStatic && owner.kind === "interface" ? [owner] : this.program.descendants(owner),
    );
    return owners.length === 1 ? all : [...new Set(all)];
  }

  private isBuiltIn(holders: readonly Class[], isStatic: boolean, name: string): boolean {
    if ((isStatic ? RESERVED_STATICS : RESERVED).has(name)) return true;
    return holders.some(({ type }) => this.hooks.inheritsProperty(type, name, isStatic));
  }

  private isTaken(holders: readonly Class[], isStatic: boolean, name: string): boolean {
    return holders.some((holder) => this.taken.get(holder)?.has(isStatic ? `static ${name}` : name));
  }

  private reserve(holders: readonly Class[], isStatic: boolean, name: string): string {
    for (const holder of holders) this.taken.get(holder)?.add(isStatic ? `static ${name}` : name);
    return name;
  }

  private claim(holders: readonly Class[], isStatic: boolean, wish: string): string {
    let name = wish;
    for (let count = 2; this.isTaken(holders, isStatic, name) || this.isBuiltIn(holders, isStatic, name); count++) {
      name = `${wish}$${count}`;
    }
    return this.reserve(holders, isStatic, name);
  }

  /** Like `$int$doubleArray`, to tell overloads apart. */
  private suffix(parameters: readonly Type[]): string {
    const names = parameters.map((type) => type.replace(/^.*[.$]/, "").replaceAll("[]", "Array"));
    return `$${names.map(this.hooks.propertyName).join("$") || "void"}`;
  }

  private typedName({ name, key }: Method): string {
    return this.hooks.propertyName(name) + this.suffix(signatureOf(key).parameters);
  }

  private isFirstOfName(method: Method): boolean {
    return methodsOf(this.program.ownerOf(method)).find(({ name }) => name === method.name) === method;
  }

  /** The runtime's methods that a class has under one JavaScript name. */
  runtimeOverloads({ type }: Class, name: string, property: string): Member[] {
    return this.hooks.members(type, name).filter((member) => member.property === property && member.kind === "method");
  }

  private virtualName({ methods: [first], roots }: Family, holders: readonly Class[]): string {
    const plain = this.hooks.propertyName(first.name);
    const isOverloaded = holders.some((holder) => this.families.overloadsIn(holder, first.name).length > 1);
    const properties = [...new Set([...roots.values()].map(({ property }) => property as string))];
    if (properties.length === 0) {
      const isBuiltIn = this.isBuiltIn(holders, false, plain);
      const isTyped = isBuiltIn ? !this.isFirstOfName(first) : isOverloaded;
      if (isTyped && !isBuiltIn) this.reserve(holders, false, plain);
      return this.claim(holders, false, isTyped ? this.typedName(first) : plain);
    }
    const isShared = holders.some((holder) => this.runtimeOverloads(holder, first.name, properties[0]).length > 1);
    for (const property of properties) this.reserve(holders, false, property);
    if (properties.length === 1 && !isShared && !(isOverloaded && this.options.hasFacades)) return properties[0];
    return this.claim(holders, false, this.typedName(first));
  }

  private nameVirtual(method: Method): void {
    if (this.members.has(method)) return;
    const family = this.families.of(method) as Family;
    const owners = family.methods.map((each) => this.program.ownerOf(each));
    const holders = this.holders(owners, false);
    const names: MemberNames = { code: this.virtualName(family, holders) };
    // Only a body that is translated has the form in words.
    const isTranslated =
      family.roots.size === 0 && family.methods.every(({ body }, i) => body && owners[i].kind !== "interface");
    if (isTranslated) this.addWords(family.methods[0], names, holders);
    for (const each of family.methods) this.members.set(each, names);
  }

  private addWords(method: Method, names: MemberNames, holders: readonly Class[]): void {
    if (!this.options.usesWords || ![method.result, ...method.parameters.map(({ type }) => type)].includes("long"))
      return;
    const isPlain = names.code === this.typedName(method) && this.isFirstOfName(method);
    names.words = this.claim(
      holders,
      method.isStatic === true,
      `${isPlain ? this.hooks.propertyName(method.name) : names.code}$words`,
    );
  }

  /** Whether JavaScript's callers can have a static under this name, which hides that of any superclass, as in Java. */
  private mayHide(owner: Class, name: string, kind: "field" | "method"): boolean {
    const isOfRuntime = this.hooks.inheritsProperty(owner.type, name, true) && !(name in Function);
    const rivals = this.program.lineage(owner).flatMap(({ members }) => members as (Field | Method)[]);
    const hasName = (member: Field | Method): boolean => {
      const names = member.isStatic && this.members.get(member);
      return names ? names.code === name || names.accessors?.includes(name) === true : false;
    };
    const isOfFacade = this.program.lineage(owner).some((each) => this.staticFacades.get(each)?.has(name));
    const isBarred = rivals.some((each) => hasName(each) && (each.kind !== kind || each.access === "private"));
    return !RESERVED_STATICS.has(name) && !isOfRuntime && !isBarred && !(isOfFacade && kind === "field");
  }

  private nameMethod(owner: Class, method: Method): void {
    const isStatic = method.isStatic === true;
    const holders = this.holders([owner], isStatic);
    const plain = method.code ?? this.hooks.propertyName(method.name);
    const isPublic = isStatic && method.access !== "private" && method.code === undefined;
    const peers = methodsOf(owner).filter(
      ({ name, isStatic, access }) => name === method.name && isStatic && access !== "private",
    );
    const isFirst = this.isFirstOfName(method) || (isPublic && peers.length === 1);
    const isFree = !this.isTaken(holders, isStatic, plain) && !this.isBuiltIn(holders, isStatic, plain);
    const isOverloaded = peers.length > (isPublic ? 1 : 0) && isStatic;
    // The runtime finds an enum's constants by the plain name.
    if (
      isPublic &&
      (this.options.hasFacades || method.isDerived) &&
      (isOverloaded || !isFree) &&
      this.mayHide(owner, plain, "method")
    ) {
      this.staticFacades.get(owner)?.add(method.name);
    }
    const isTyped = method.code === undefined && (!isFirst || (isOverloaded && isFree));
    // Each class has its own static initializer, under the same name.
    const isInitializer = method.code !== undefined && isStatic;
    const names = {
      code: isInitializer ? plain : this.claim(holders, isStatic, isTyped ? this.typedName(method) : plain),
    };
    if (this.staticFacades.get(owner)?.has(method.name)) this.reserve(holders, true, plain);
    if (method.code === undefined) this.addWords(method, names, holders);
    this.members.set(method, names);
  }

  private nameField(owner: Class, field: Field): void {
    const isStatic = field.isStatic === true;
    const holders = this.holders([owner], isStatic);
    const plain = field.code ?? this.hooks.propertyName(field.name);
    const code = this.claim(holders, isStatic, plain);
    if (!this.options.hasFacades || field.access === "private" || field.code !== undefined)
      return void this.members.set(field, { code });
    const waits = isStatic && owner.initializedAfter !== undefined && field.constant === undefined;
    const isSplit = this.options.usesWords && field.type === "long";
    const hides = isStatic && code !== plain && this.mayHide(owner, plain, "field");
    const accessors = [...(hides ? [plain] : []), ...(waits || isSplit ? [code] : [])];
    this.members.set(field, { code: waits && !isSplit ? this.claim(holders, true, `${code}$value`) : code, accessors });
  }

  private nameMembers(owner: Class): void {
    const others = methodsOf(owner).filter((method) => !isVirtual(method) && method.name !== CONSTRUCTOR);
    const isPrivate = ({ access }: Method): number => Number(access === "private");
    for (const method of others.sort((a, b) => isPrivate(a) - isPrivate(b))) this.nameMethod(owner, method);
    for (const field of fieldsOf(owner)) this.nameField(owner, field);
    const [statics, instances] = [true, false].map((isStatic) => this.holders([owner], isStatic));
    for (const constructor of constructorsOf(owner)) {
      const suffix = this.suffix(signatureOf(constructor.key).parameters);
      const factory = this.claim(statics, true, `new${suffix}`);
      // It is a static function in some classes, and a method in others.
      const code = this.reserve(statics, true, this.claim(instances, false, `init${suffix}`));
      this.members.set(constructor, { code, factory });
    }
  }

  ofClass(owner: Class): string {
    return this.classes.get(owner) as string;
  }

  of(member: Field | Method): MemberNames {
    return this.members.get(member) as MemberNames;
  }

  /** A lambda has one property, which must be the one that the runtime calls if it calls any. */
  calledBy(method: Method): string {
    const family = this.families.of(method);
    const [root] = family?.hasLambda && method.body === undefined ? family.roots.values() : [];
    return root?.property ?? this.of(method).code;
  }

  staticFacadesOf(owner: Class): ReadonlySet<string> {
    return this.staticFacades.get(owner) as Set<string>;
  }
}
