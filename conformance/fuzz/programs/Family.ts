// Who extends whom and who declares what, by enough of Java's rules that javac takes most of it.
import { type Plan, times } from "./words.js";

/** A method that overrides may narrow its result, and widen its access. */
export const RESULTS = ["Object", "CharSequence", "String"];
const ACCESSES = ["private", "", "protected", "public"];
const PARAMETERS = ["", "int", "long", "double", "Object", "String", "Integer", "int...", "Object..."];

export interface Signature {
  readonly name: string;
  /** `T` is the class's type parameter, or what it is bound to. */
  readonly parameter: string;
  readonly result: "reference" | "long" | "T";
  readonly isStatic: boolean;
}

export interface Declaration {
  readonly owner: Kin;
  readonly signature: Signature;
  readonly access: string;
  readonly isAbstract: boolean;
  /** Its place in `RESULTS`. */
  readonly level: number;
}

export interface Kin {
  readonly index: number;
  readonly name: string;
  readonly isInterface: boolean;
  readonly isAbstract: boolean;
  readonly isFar: boolean;
  readonly isGeneric: boolean;
  readonly isBounded: boolean;
  readonly hasField: boolean;
  readonly parent?: Kin;
  readonly interfaces: readonly Kin[];
  readonly methods: Declaration[];
}

export class Family {
  /** Each after those above it. */
  readonly all: Kin[] = [];
  /** What every `T` stands for in the end. */
  readonly binding: string;
  private readonly signatures: Signature[];

  constructor(private readonly plan: Plan) {
    const { dice, isPlain } = plan;
    this.binding = dice.pick(["String", "Integer", "Long"]);
    const overloads = (name: string, count: number, isStatic = false): Signature[] =>
      dice.sample(PARAMETERS.slice(0, dice.chance(0.5) ? -1 : undefined), count).map((parameter) => {
        return { name, parameter, result: dice.pick(["reference", "reference", "long"] as const), isStatic };
      });
    const generic: Signature = {
      name: "g",
      parameter: "T",
      result: dice.pick(["T", "long"] as const),
      isStatic: false,
    };
    this.signatures = [
      ...(isPlain ? [] : [generic]),
      ...overloads("k", 1 + dice.below(3)),
      ...overloads("m", 1),
      ...overloads("z", dice.below(2), true),
    ];
    const [interfaces, classes] = [isPlain ? 0 : dice.below(4), 2 + dice.below(4)];
    times(interfaces + classes, (index) => this.add(index, index < interfaces, index === interfaces + classes - 1));
  }

  /** Itself and all above it, with the classes first, and those nearest first. */
  ancestors(kin: Kin): Kin[] {
    const classes = kin.parent ? this.ancestors(kin.parent) : [];
    return [...new Set([kin, ...classes, ...kin.interfaces.flatMap((each) => this.ancestors(each))])];
  }

  /** The declarations of a signature that reach the class from above. */
  private above(kin: Kin, signature: Signature): Declaration[] {
    return [...(kin.parent ? [kin.parent] : []), ...kin.interfaces]
      .flatMap((each) => this.members(each, signature))
      .filter(({ access, owner }) => access !== "private" && (access !== "" || owner.isFar === kin.isFar));
  }

  private members(kin: Kin, signature: Signature): Declaration[] {
    const own = kin.methods.filter((each) => each.signature === signature);
    if (own.length > 0) return own;
    const above = [...new Set(this.above(kin, signature))];
    const isOverridden = ({ owner }: Declaration): boolean =>
      above.some((other) => other.owner !== owner && this.ancestors(other.owner).includes(owner));
    return above.filter((each) => !isOverridden(each));
  }

  /** One declaration for each method that it has. */
  inherited(kin: Kin): Declaration[] {
    return this.signatures.flatMap((signature) => this.members(kin, signature).slice(0, 1));
  }

  /** The direct supertypes whose method `super` may call. */
  superTargets(kin: Kin, signature: Signature): Kin[] {
    const direct = [...(kin.parent ? [kin.parent] : []), ...kin.interfaces];
    return direct.filter((each) => {
      const [found] = this.members(each, signature);
      const others = direct.filter((other) => other !== each).flatMap((other) => this.ancestors(other));
      const isRedundant = each.isInterface && this.ancestors(each).some((above) => others.includes(above));
      return found && !found.isAbstract && this.above(kin, signature).includes(found) && !isRedundant;
    });
  }

  private declare(kin: Kin, signature: Signature): void {
    const { dice } = this.plan;
    const every = this.ancestors(kin).flatMap(({ methods }) => methods.filter((each) => each.signature === signature));
    const level = Math.max(0, ...every.map((each) => each.level));
    const found = this.members(kin, signature);
    const [first] = found;
    const isSettled =
      first === undefined ||
      ((kin.isAbstract || !first.isAbstract) &&
        (found.length === 1 || (!first.owner.isInterface && first.access === "public" && first.level === level)));
    if (isSettled && dice.chance(0.5)) return;
    const least = kin.isInterface ? 3 : Math.max(0, ...every.map(({ access }) => ACCESSES.indexOf(access)));
    const access = ACCESSES[Math.max(least, dice.pick([0, 1, 1, 1, 2, 3]))];
    const mayBeAbstract = kin.isAbstract && !signature.isStatic && ACCESSES.indexOf(access) > 1;
    const isAbstract = mayBeAbstract && dice.chance(0.4);
    kin.methods.push({ owner: kin, signature, access, isAbstract, level: Math.max(level, dice.pick([0, 0, 0, 1, 2])) });
  }

  private add(index: number, isInterface: boolean, isLast: boolean): void {
    const { dice, isPlain } = this.plan;
    const classes = this.all.filter((kin) => !kin.isInterface);
    const parent = classes.length === 0 ? undefined : dice.chance(0.7) ? classes.at(-1) : dice.pick(classes);
    const interfaces = this.all.filter((kin) => kin.isInterface && dice.chance(0.4));
    const supers = [...(parent ? [parent] : []), ...interfaces];
    const kin: Kin = {
      index,
      name: `${isInterface ? "I" : "C"}${index}`,
      isInterface,
      isAbstract: isInterface || (!isLast && dice.chance(0.3)),
      isFar: dice.chance(0.35),
      isGeneric: !isPlain && supers.every(({ isGeneric }) => isGeneric) && dice.chance(0.7),
      isBounded: supers.some(({ isBounded }) => isBounded) || dice.chance(0.25),
      hasField: !isInterface && dice.chance(0.6),
      parent,
      interfaces,
      methods: [],
    };
    this.all.push(kin);
    for (const signature of this.signatures) if (!isInterface || !signature.isStatic) this.declare(kin, signature);
  }
}
