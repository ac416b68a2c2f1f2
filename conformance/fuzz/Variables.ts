import type { Dice } from "./Dice.js";
import { PRIMITIVES, primary, type Source, unboxed } from "./java.js";
import { literal } from "./literals.js";
import { fieldName } from "./scaffold.js";

/** The variables of one case, made as they are first needed. They are few, so that operands often share them. */
export class Variables {
  /** The statements that give each its first value, and those that show its last. */
  readonly before: string[] = [];
  readonly after: string[] = [];
  private readonly names = new Map<string, string>();
  private count = 0;

  constructor(private readonly dice: Dice) {}

  freshName(): string {
    return `v${this.count++}`;
  }

  private initial(type: string): string {
    if (!PRIMITIVES.includes(type) && this.dice.chance(0.06)) return "null";
    return literal(this.dice, type === "Object" ? this.dice.pick([...PRIMITIVES, "String"]) : unboxed(type)).text;
  }

  private once(key: string, introduce: (name: string) => readonly [before: string, after?: string]): string {
    let name = this.names.get(key);
    if (name === undefined) {
      this.names.set(key, (name = this.freshName()));
      const [before, after] = introduce(name);
      this.before.push(before);
      if (after !== undefined) this.after.push(after);
    }
    return name;
  }

  local(type: string): Source {
    const key = `local ${type} ${this.dice.chance(0.25)}`;
    return primary(this.once(key, (name) => [`${type} ${name} = ${this.initial(type)};`, `show(${name});`]));
  }

  /** A constant variable. */
  constant(type: string): Source {
    return primary(this.once(`final ${type}`, (name) => [`final ${type} ${name} = ${literal(this.dice, type).text};`]));
  }

  /** An `int` that starts as a valid index. */
  index(): Source {
    return primary(this.once("index", (name) => [`int ${name} = ${this.dice.below(2)};`, `show(${name});`]));
  }

  staticField(type: string): string {
    const field = fieldName(type);
    this.once(`static ${type}`, () => [`${field} = ${this.initial(type)};`, `show(${field});`]);
    return field;
  }

  /** An array of three elements. The variable is never assigned. */
  array(type: string): string {
    return this.once(`array ${type}`, (name) => [
      `${type}[] ${name} = {${[0, 1, 2].map(() => this.initial(type)).join(", ")}};`,
      `for (${type} x : ${name}) show(x);`,
    ]);
  }

  /** A `Holder` whose field of this type has a value. The variable is never assigned. */
  holder(type: string): string {
    const holder = this.once("holder", (name) => [`Holder ${name} = new Holder();`]);
    const field = `${holder}.${fieldName(type)}`;
    this.once(`field ${type}`, () => [`${field} = ${this.initial(type)};`, `show(${field});`]);
    return holder;
  }

  /** A second variable for the same object, which a case may point elsewhere. */
  alias(original: string): Source {
    return primary(this.once(`alias ${original}`, (name) => [`var ${name} = ${original};`]));
  }
}
