import type { Dice } from "./Dice.js";
import {
  ALL_TYPES,
  assignment,
  at,
  binary,
  BOXES,
  call,
  cast,
  conditional,
  isNarrow,
  NUMERIC,
  postfixed,
  prefixed,
  primary,
  PRIMARY,
  PRIMITIVES,
  promoted,
  PROMOTED,
  type Source,
  UNARY,
  unboxed,
  widening,
} from "./java.js";
import { integer, literal } from "./literals.js";
import { fieldName } from "./scaffold.js";
import type { Variables } from "./Variables.js";

export const ARITHMETIC = ["+", "-", "*", "/", "%"];
export const BITWISE = ["&", "|", "^"];
export const SHIFTS = ["<<", ">>", ">>>"];
export const COMPARISONS = ["<", "<=", ">", ">=", "==", "!="];
const INTEGRAL = ["int", "long"];

/** By result: a method, then its parameters. Most have overloads to choose among, or a form on two words. */
const METHODS: Readonly<Record<string, readonly string[]>> = {
  boolean: ["Double.isNaN double", "Float.isFinite float", "Boolean.logicalXor boolean boolean"],
  int: [
    "Math.abs int",
    "Math.max int int",
    "Math.floorMod long int",
    "Math.round float",
    "Math.toIntExact long",
    "Math.addExact int int",
    "Long.compare long long",
    "Long.compareUnsigned long long",
    "Long.bitCount long",
    "Long.numberOfLeadingZeros long",
    "Long.numberOfTrailingZeros long",
    "Long.signum long",
    "Long.hashCode long",
    "Integer.rotateLeft int int",
    "Float.floatToIntBits float",
    "Double.compare double double",
  ],
  long: [
    "Math.abs long",
    "Math.min long long",
    "Math.max long int",
    "Math.floorDiv long long",
    "Math.floorMod long long",
    "Math.multiplyHigh long long",
    "Math.addExact long long",
    "Math.round double",
    "Long.rotateLeft long int",
    "Long.rotateRight long int",
    "Long.reverseBytes long",
    "Long.divideUnsigned long long",
    "Integer.toUnsignedLong int",
    "Double.doubleToLongBits double",
  ],
  float: ["Math.abs float", "Math.min float long", "Math.signum long", "Float.intBitsToFloat int"],
  double: [
    "Math.abs double",
    "Math.max int double",
    "Math.sqrt long",
    "Math.floor double",
    "Double.longBitsToDouble long",
  ],
  String: ["String.valueOf int", "String.valueOf float", "Long.toHexString long"],
};

/** Makes well-typed expressions. A `depth` is how many more levels of operators there may be. */
export class Expressions {
  constructor(
    private readonly dice: Dice,
    private readonly variables: Variables,
    /** The share of leaves that are constants. At 1, whole expressions are constant wherever their type allows. */
    private readonly constness: number,
    /** The numeric types to prefer. The fewer there are, the more often an operand changes what another has read. */
    private readonly numerics: readonly string[],
  ) {}

  anyType(): string {
    return this.dice.pick(this.dice.chance(0.6) ? this.numerics : ALL_TYPES);
  }

  /** A weight for what cannot be part of a constant expression. */
  private varying(weight: number): number {
    return this.constness < 1 ? weight : 0;
  }

  private perhapsBoxed(primitive: string): string {
    return this.constness < 1 && this.dice.chance(0.15) ? BOXES[primitive] : primitive;
  }

  /** Of any type at all. */
  any(depth: number): Source {
    const type = this.anyType();
    return PRIMITIVES.includes(type) ? this.operand(promoted(type), depth) : this.exactly(type, depth);
  }

  /** Of some type that is promoted to `type`. Which one is for the compiler to work out. */
  operand(type: string, depth: number): Source {
    const { dice } = this;
    const source = dice.choose(
      [12, () => this.exactly(this.perhapsBoxed(type), depth)],
      [type === "int" ? 8 : 0, () => this.exactly(this.perhapsBoxed(dice.pick(["byte", "short", "char"])), depth)],
      [depth > 0 ? 3 : 0, () => conditional(this.operand("boolean", depth - 1), ...this.pair(type, depth - 1))],
      [depth > 0 ? this.varying(1) : 0, () => this.switched(depth, () => this.pair(type, depth - 1))],
    );
    return dice.chance(0.04) ? primary(`(${source.text})`) : source;
  }

  /** Two operands that are promoted to `type` together. */
  private pair(type: string, depth: number): [Source, Source] {
    const other = this.dice.chance(0.5) ? type : promoted(this.dice.pick(widening(type)));
    const [first, second] = this.dice.sample([type, other], 2);
    return [this.operand(first, depth), this.operand(second, this.dice.below(depth + 1))];
  }

  /** Of some type that may be assigned to `type`. */
  assignable(type: string, depth: number): Source {
    const { dice } = this;
    const plain = unboxed(type);
    const arms = (): [Source, Source] => [this.assignable(type, depth - 1), this.assignable(type, depth - 1)];
    if (type === "Object") return this.any(depth);
    return dice.choose(
      [8, () => this.exactly(type in BOXES || type === "String" ? type : dice.pick([type, plain]), depth)],
      [type in BOXES ? 8 : 0, () => this.exactly(this.perhapsBoxed(dice.pick(widening(type))), depth)],
      [isNarrow(plain) ? 3 : 0, () => binary(integer(dice, 32), "&", primary("127"))],
      [depth > 0 ? this.varying(1) : 0, () => this.switched(depth, arms)],
      [type in BOXES ? 0 : 1, () => primary("null")],
    );
  }

  exactly(type: string, depth: number): Source {
    const { dice } = this;
    if (depth <= 0) return this.leaf(type);
    const below = depth - 1;
    const arm = (): Source =>
      type in BOXES || dice.chance(0.9) ? this.exactly(type, below) : cast(type, primary("null"));
    return dice.choose(
      [1, () => this.leaf(type)],
      [14, () => this.operation(type, below)],
      [1, () => conditional(this.operand("boolean", below), arm(), arm())],
      [this.varying(6), () => this.update(type, below)],
      [this.varying(2), () => this.place(type, below)],
      [this.varying(2), () => call(`note${type}`, this.exactly(type, below))],
      [NUMERIC.includes(type) ? this.varying(1) : 0, () => call("poke", this.exactly(type, below))],
      [type in BOXES ? this.varying(1) : 0, () => this.variableArity(type, below)],
      [type in METHODS ? this.varying(2) : 0, () => this.libraryCall(type, below)],
    );
  }

  private leaf(type: string): Source {
    const { dice } = this;
    if (type === "Object" || !dice.chance(this.constness)) return this.place(type, 0);
    const plain = unboxed(type);
    const constant = dice.chance(0.15) ? this.variables.constant(plain) : literal(dice, plain);
    return plain === type ? constant : cast(type, constant);
  }

  private operation(type: string, depth: number): Source {
    const { dice } = this;
    if (type === "boolean") return this.test(depth);
    if (type === "Object") return cast(type, this.any(depth));
    if (type === "String") {
      const [left, right] = dice.sample([this.exactly(type, depth), this.any(depth)], 2);
      return binary(left, "+", right);
    }
    if (!(type in BOXES)) {
      const value = this.exactly(unboxed(type), depth);
      return dice.chance(0.7) ? cast(type, value) : call(`${type}.valueOf`, value);
    }
    const weight = (types: readonly string[], amount: number): number => (types.includes(type) ? amount : 0);
    return dice.choose(
      [8, () => cast(type, this.numeric(depth))],
      [this.varying(1), () => cast(type, this.object(dice.chance(0.85) ? type : this.anyType(), depth))],
      [weight(PROMOTED, 20), () => this.infix(ARITHMETIC, type, depth)],
      [weight(PROMOTED, 3), () => prefixed(dice.pick(["-", "-", "+"]), this.operand(type, depth))],
      [weight(INTEGRAL, 8), () => this.infix(BITWISE, type, depth)],
      [weight(INTEGRAL, 8), () => binary(this.operand(type, depth), dice.pick(SHIFTS), this.count(depth))],
      [weight(INTEGRAL, 2), () => prefixed("~", this.operand(type, depth))],
    );
  }

  private infix(operators: readonly string[], type: string, depth: number): Source {
    const [left, right] = this.pair(type, depth);
    return binary(left, this.dice.pick(operators), right);
  }

  /** Of a primitive numeric type, which may be cast to any other. */
  private numeric(depth: number): Source {
    return this.exactly(this.dice.pick(this.numerics), depth);
  }

  private object(type: string, depth: number): Source {
    return cast("Object", this.exactly(type, depth));
  }

  private count(depth: number): Source {
    const { dice } = this;
    return dice.chance(0.4) ? primary(`${dice.below(70)}`) : this.operand(dice.pick(INTEGRAL), dice.below(depth + 1));
  }

  private test(depth: number): Source {
    const { dice } = this;
    const box = dice.pick(Object.values(BOXES));
    const same = (): Source => this.exactly(box, depth);
    return dice.choose(
      [12, () => this.infix(COMPARISONS, promoted(dice.pick(this.numerics)), depth)],
      [8, () => this.infix(["&&", "||", "&&", "||", "==", "!=", ...BITWISE], "boolean", depth)],
      [2, () => prefixed("!", this.operand("boolean", depth))],
      [this.varying(2), () => binary(same(), dice.pick(["==", "!="]), dice.chance(0.8) ? same() : primary("null"))],
      [this.varying(1), () => call(`${at(PRIMARY, same())}.equals`, dice.chance(0.5) ? same() : this.any(depth))],
      [this.varying(1), () => binary(this.exactly("Object", depth), "instanceof", primary(box))],
    );
  }

  private libraryCall(type: string, depth: number): Source {
    const [method, ...parameters] = this.dice.pick(METHODS[type]).split(" ");
    return call(method, ...parameters.map((parameter) => this.operand(parameter, depth)));
  }

  private variableArity(type: string, depth: number): Source {
    const argument = (): Source => this.exactly(this.perhapsBoxed(this.dice.pick(widening(type))), depth);
    return call(`last${BOXES[type]}`, ...Array.from({ length: 1 + this.dice.below(2) }, argument));
  }

  /** A selector that is likely to hit one of its labels, and three of those. */
  selection(depth: number): [selector: Source, labels: string[]] {
    const { dice } = this;
    const small = binary(this.operand("int", depth), dice.pick(["&", "%"]), primary("3"));
    const type = dice.pick(["byte", "short", "char", "int", "int", "String"]);
    if (type === "String") return [binary(primary('""'), "+", small), dice.sample(['"0"', '"1"', '"2"', '"-1"'], 3)];
    const selector = dice.chance(0.2) ? this.exactly(this.perhapsBoxed(type), depth) : cast(type, small);
    const labels = ["0", "1", "4 >> 1", "259 & 7", type === "char" ? String.raw`'\uffff'` : "-1"];
    return [selector, dice.sample(labels, 3)];
  }

  private switched(depth: number, makeArms: () => [Source, Source]): Source {
    const [selector, [a, b]] = this.selection(depth - 1);
    const [first, second] = makeArms().map(({ text }) => text);
    const effect = (): string => this.update(this.anyType(), 0).text;
    const body = this.dice.choose(
      [4, () => `case ${a}, ${b} -> ${first}; default -> ${second};`],
      [1, () => `case ${a} -> { ${effect()}; yield ${first}; } default -> ${second};`],
      [1, () => `case ${a}: ${effect()}; case ${b}: yield ${first}; default: yield ${second};`],
    );
    return { text: `switch (${selector.text}) { ${body} }`, level: UNARY };
  }

  /** An assignment, increment or decrement of a variable of this type. */
  update(type: string, depth: number): Source {
    const { dice } = this;
    const plain = unboxed(type);
    const target = this.place(type, depth);
    const isIntegral = INTEGRAL.includes(promoted(plain));
    // The hidden cast cannot both narrow and box, so a box takes only what is promoted to its own type.
    const takesAny = NUMERIC.includes(type);
    const compounds = takesAny || PROMOTED.includes(plain);
    const compound = (operators: readonly string[], value: Source): Source =>
      assignment(target, `${dice.pick(operators)}=`, value);
    const among = (types: readonly string[]): Source =>
      this.operand(promoted(dice.pick(takesAny ? types : widening(plain))), depth);
    return dice.choose(
      [4, () => assignment(target, "=", this.assignable(type, depth))],
      [compounds ? 6 : 0, () => compound(ARITHMETIC, among(this.numerics))],
      [compounds && isIntegral ? 2 : 0, () => compound(BITWISE, among(INTEGRAL))],
      [compounds && isIntegral ? 2 : 0, () => compound(SHIFTS, this.count(depth))],
      [plain === "boolean" ? 6 : 0, () => compound(BITWISE, this.operand(plain, depth))],
      [type === "String" ? 8 : 0, () => compound(["+"], this.any(depth))],
      [NUMERIC.includes(plain) ? 2 : 0, () => prefixed(dice.pick(["++", "--"]), target)],
      [NUMERIC.includes(plain) ? 3 : 0, () => postfixed(target, dice.pick(["++", "--"]))],
    );
  }

  /** A local variable, a field or an element. */
  place(type: string, depth: number): Source {
    const { dice, variables } = this;
    const place = dice.choose(
      [depth > 0 ? 6 : 20, () => variables.local(type).text],
      [3, () => `${dice.chance(0.2) ? "Cases." : ""}${variables.staticField(type)}`],
      [3, () => `${at(PRIMARY, this.holder(type, depth))}.${fieldName(type)}`],
      [4, () => `${at(PRIMARY, this.array(type, depth))}[${this.index(depth).text}]`],
    );
    return primary(place);
  }

  private reference(original: string, poked: string, another: string, depth: number): Source {
    const { dice } = this;
    const alias = (): Source => this.variables.alias(original);
    return dice.choose(
      [6, () => primary(original)],
      [4, alias],
      [2, () => primary(poked)],
      [2, () => assignment(alias(), "=", primary(dice.chance(0.3) ? "null" : another))],
      // With `null` for an arm, javac crashes on `(false ? holder : null).field`.
      [depth > 0 ? 2 : 0, () => conditional(this.operand("boolean", depth - 1), alias(), primary(another))],
    );
  }

  private holder(type: string, depth: number): Source {
    const holder = this.variables.holder(type);
    return this.reference(holder, `${holder}.poke()`, "new Holder()", depth);
  }

  array(type: string, depth: number): Source {
    const { dice } = this;
    const array = this.variables.array(type);
    const length = (): string => binary(this.index(depth), "%", primary("5")).text;
    const element = (): string => this.assignable(type, depth - 1).text;
    return dice.choose(
      [20, () => this.reference(array, `poke(${array})`, `new ${type}[3]`, depth)],
      [1, () => primary(`new ${type}[][] {${array}, ${array}.clone(), null}[${this.index(depth).text}]`)],
      [1, () => primary(`(new ${type}[${length()}][${length()}])[0]`)],
      [depth > 0 ? 1 : 0, () => primary(`new ${type}[] {${element()}, ${element()}}`)],
    );
  }

  /** Mostly within the bounds of an array of three. */
  private index(depth: number): Source {
    const { dice, variables } = this;
    return dice.choose(
      [8, () => primary(`${dice.below(3)}`)],
      [4, () => variables.index()],
      [3, () => postfixed(variables.index(), "++")],
      [1, () => prefixed("--", variables.index())],
      [depth > 0 ? 8 : 0, () => binary(this.operand("int", depth - 1), "&", primary(dice.pick(["1", "2"])))],
      [depth > 0 ? 1 : 0, () => this.operand("int", depth - 1)],
    );
  }
}
