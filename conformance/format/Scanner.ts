import { isPrimitive, PRIMITIVE_NAMES, typeName } from "../../codegen-hooks/manifest/keys.js";
import { doubleFromWords, floatFromBits } from "../../runtime/primitives/bits.js";
import { type Form, OBJECT, RESULT_INDEX, type Value } from "./model.js";

/** A line that breaks the format. The reader adds the file and line. */
export class Damage extends Error {}

const SPACE = 32;
const TAB = 9;
const DEEPEST_NESTING = 100;
const INT_RANGES: Record<string, readonly [number, number]> = {
  B: [-128, 127],
  S: [-32768, 32767],
  C: [0, 65535],
  I: [-2147483648, 2147483647],
};
const ELEMENT_TYPES = new Map([
  ["Object", OBJECT],
  ...Object.entries(PRIMITIVE_NAMES).map(([descriptor, name]) => [name, descriptor] as const),
]);
/** By character code: a digit's value up to 15, 16 for the other letters, and -1 for the rest. */
const DIGITS = Int8Array.from({ length: 128 }, (_, code) => {
  const value = parseInt(String.fromCharCode(code), 36);
  return Number.isNaN(value) ? -1 : Math.min(value, 16);
});

/** Reads the values of one line. It works on character codes, as a live run reads hundreds of millions of lines. */
export class Scanner {
  private text: string = "";
  private at: number = 0;
  private depth: number = 0;

  constructor(private readonly forms: ReadonlyMap<string, Form>) {}

  start(text: string): this {
    this.text = text;
    this.at = this.depth = 0;
    return this;
  }

  /** The code of the next character that is not blank, or -1 at the end. */
  private peek(): number {
    for (; this.at < this.text.length; this.at++) {
      const code = this.text.charCodeAt(this.at);
      if (code !== SPACE && code !== TAB) return code;
    }
    return -1;
  }

  atEnd(): boolean {
    return this.peek() < 0;
  }

  accept(token: string): boolean {
    if (this.peek() !== token.charCodeAt(0)) return false;
    if (token.length > 1 && !this.text.startsWith(token, this.at)) return false;
    this.at += token.length;
    return true;
  }

  expect(token: string): void {
    if (!this.accept(token)) this.fail(`"${token}"`);
  }

  fail(expected: string, from: number = this.at): never {
    const found = /\S{1,40}/.exec(this.text.slice(from))?.[0];
    throw new Damage(
      `expected ${expected}, found ${found === undefined ? "the end of the line" : JSON.stringify(found)}`,
    );
  }

  /** Everything up to the next blank. */
  word(expected: string): string {
    if (this.atEnd()) this.fail(expected);
    const start = this.at;
    while (this.at < this.text.length && this.text.charCodeAt(this.at) > SPACE) this.at++;
    if (this.at === start) this.fail(expected);
    return this.text.slice(start, this.at);
  }

  /** A run of letters, digits, `_`, `+`, `-` and `.`, which may be empty. */
  name(): string {
    const start = this.at;
    while (this.digit() >= 0 || (this.at < this.text.length && "_+-.".includes(this.text[this.at]))) this.at++;
    return this.text.slice(start, this.at);
  }

  private digit(): number {
    const code = this.at < this.text.length ? this.text.charCodeAt(this.at) : 0;
    return code < 128 ? DIGITS[code] : -1;
  }

  integer(type: string): number {
    const start = this.at;
    const sign = this.accept("-") ? -1 : 1;
    const first = this.at;
    let value = 0;
    for (let digit = this.digit(); digit >= 0 && digit < 10; digit = this.digit()) {
      value = value * 10 + digit;
      this.at++;
    }
    value *= sign;
    const range = INT_RANGES[type];
    const wellFormed = this.at > first && this.digit() < 0;
    if (!wellFormed || value < range[0] || value > range[1]) this.fail(`a decimal ${typeName(type)}`, start);
    return value | 0;
  }

  private long(): bigint {
    const start = this.at;
    this.accept("-");
    const first = this.at;
    while (this.digit() >= 0 && this.digit() < 10) this.at++;
    const value = this.at > first && this.at - first < 20 ? BigInt(this.text.slice(start, this.at)) : undefined;
    if (value === undefined || !this.accept("L") || value !== BigInt.asIntN(64, value)) {
      this.fail("a decimal long that ends in L", start);
    }
    return value;
  }

  private floating(type: string): number {
    const start = this.at;
    let wellFormed = this.accept("#");
    let high = 0;
    let low = 0;
    for (let left = type === "D" ? 16 : 8; left > 0; left--) {
      const digit = this.digit();
      wellFormed &&= digit >>> 0 < 16;
      high = (high << 4) | (low >>> 28);
      low = (low << 4) | digit;
      this.at++;
    }
    if (!wellFormed || this.digit() >= 0) {
      this.fail(`a ${typeName(type)} as # and ${type === "D" ? 16 : 8} hex digits`, start);
    }
    return type === "D" ? doubleFromWords(low, high) : floatFromBits(low);
  }

  string(): string {
    const start = this.at;
    this.expect('"');
    const { text } = this;
    let end = this.at;
    let escaped = false;
    for (; end < text.length && text[end] !== '"'; end++) {
      if (text[end] === "\\") {
        escaped = true;
        end++;
      }
    }
    if (end >= text.length) this.fail("a string with its closing quote", start);
    const first = this.at;
    this.at = end + 1;
    if (!escaped) return text.slice(first, end);
    try {
      return JSON.parse(text.slice(first - 1, end + 1));
    } catch {
      return this.fail("a string with JSON's escapes", start);
    }
  }

  /** A value of the type with this descriptor. Inputs hold made objects and references; results hold seen objects. */
  value(type: string, isInput: boolean): Value {
    if (isInput && this.accept("$")) {
      return { kind: "reference", index: this.accept("r") ? RESULT_INDEX : this.integer("C") };
    }
    if (type === "D" || type === "F") return this.floating(type);
    if (type === "J") return this.peek() < 0 ? this.fail("a long") : this.long();
    if (type === "Z") return this.accept("true") || (!this.accept("false") && this.fail("true or false"));
    if (isPrimitive(type)) return this.integer(type);
    if (this.accept("null")) return null;
    if (++this.depth > DEEPEST_NESTING) throw new Damage(`values nest more than ${DEEPEST_NESTING} deep`);
    const value = this.reference(type, isInput);
    this.depth--;
    return value;
  }

  private reference(type: string, isInput: boolean): Value {
    const expected = `a value of type ${typeName(type)}`;
    const isString = this.peek() === 34;
    const start = this.at;
    if (isString) return type.startsWith("[") ? this.fail(expected) : this.string();
    const name = this.name();
    const element = ELEMENT_TYPES.get(name);
    if (element !== undefined && this.accept("[")) {
      const declared = type.startsWith("[") && isPrimitive(type.slice(1)) ? type.slice(1) : OBJECT;
      if (type !== OBJECT && (!type.startsWith("[") || element !== declared)) this.fail(expected, start);
      return { kind: "array", element, items: this.items(() => this.value(element, isInput)) };
    }
    const form = this.forms.get(name);
    const isPlain = type.startsWith("[") || type === "Ljava/lang/String;";
    if (form === undefined || (isPlain && !(isInput && form.maker?.result === type))) this.fail(expected, start);
    const types = isInput ? form.maker?.inputs : form.observers.map((observer) => observer.result);
    if (types === undefined) throw new Damage(`the form ${name} has no maker, so it cannot be an input`);
    this.expect(isInput ? "(" : "{");
    const items = types.map((itemType, index) => {
      if (index > 0) this.expect(",");
      return this.value(itemType, isInput);
    });
    this.expect(isInput ? ")" : "}");
    return { kind: isInput ? "made" : "seen", form, items };
  }

  /** The items of an array, after its opening bracket. */
  items<T>(readItem: () => T): T[] {
    const items: T[] = [];
    while (!this.accept("]")) {
      if (items.length > 0 && !this.accept(",")) this.fail('"," or "]"');
      items.push(readItem());
    }
    return items;
  }
}
