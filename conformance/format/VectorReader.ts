import type { JavaClass } from "../../codegen-hooks/manifest/derive.js";
import { parseKey } from "../../codegen-hooks/manifest/keys.js";
import type { MemberKind } from "../../codegen-hooks/manifest/schema.js";
import { LocatedError } from "../../codegen-hooks/UsageError.js";
import {
  ANY,
  type ArrayValue,
  type Callee,
  type Case,
  type Form,
  isArrayValue,
  OBJECT,
  RESULT_INDEX,
  type Step,
  type Value,
  VOID,
} from "./model.js";
import { Damage, Scanner } from "./Scanner.js";

export const FORMAT_VERSION = 1;

const HEADER = ["strictfp-vectors", "jdk", "seed"];
const MEMBER_KINDS: readonly string[] = ["field", "constructor", "static", "method"];
const CLASS_KINDS: readonly string[] = ["concrete", "abstract", "interface"];
const DECLARATION = /^[ \t]*(class|member|omit|form|end)(?=[ \t]|$)/;

export interface VectorListener {
  /** Returns whether its cases are wanted. Those that are not are passed over unread. */
  member(member: Callee): boolean;
  case(steps: Case, text: string, line: number): void;
}

/** Reads a vector file or stream a line at a time, keeping only its declarations. */
export class VectorReader {
  readonly classes: JavaClass[] = [];
  /** The header's values, in the order of `HEADER`. */
  private readonly header: string[] = [];
  private readonly forms = new Map<string, Form>();
  private readonly callees = new Map<string, Callee>();
  private readonly scanner: Scanner = new Scanner(this.forms);
  private member: Callee | undefined;
  private wanted: boolean = false;
  private ended: boolean = false;
  private line: number = 0;

  constructor(
    readonly file: string,
    private readonly listener: VectorListener,
  ) {}

  /** The build of the JDK that recorded the cases, such as `25.0.3+9-LTS`. */
  get jdk(): string {
    return this.header[1];
  }

  readLine(text: string): void {
    this.line++;
    try {
      this.interpret(text);
    } catch (error) {
      throw error instanceof Damage ? this.located(error.message) : error;
    }
  }

  /** Call it after the last line. */
  finish(): void {
    if (this.header.length === 0) throw this.located("not a vector file: it is empty");
    if (!this.ended) throw this.located('the file is cut short: its last line must be "end"');
  }

  private located(cause: string): LocatedError {
    return new LocatedError(`${this.file}:${Math.max(this.line, 1)}: ${cause}`);
  }

  private interpret(text: string): void {
    const scanner = this.scanner.start(text);
    if (scanner.atEnd() || scanner.accept("//")) return;
    if (this.header.length < HEADER.length) this.readHeader();
    else if (this.ended) throw new Damage('text after "end"');
    else if (text.charCodeAt(0) !== 35 && DECLARATION.test(text)) this.readDeclaration();
    else if (this.member === undefined) scanner.fail('"class", "member", "omit", "form" or "end"');
    else if (!this.wanted) return;
    else return this.listener.case(this.readCase(this.member), text, this.line);
    if (!scanner.atEnd()) scanner.fail("the end of the line");
  }

  private readHeader(): void {
    const name = HEADER[this.header.length];
    if (!this.scanner.accept(name)) {
      this.scanner.fail(this.header.length === 0 ? `a vector file, which starts with "${name}"` : `the "${name}" line`);
    }
    const value = this.scanner.word(`the value of "${name}"`);
    if (this.header.length === 0 && value !== `${FORMAT_VERSION}`) {
      throw new Damage(`format version ${value} is unknown to this release, which reads version ${FORMAT_VERSION}`);
    }
    this.header.push(value);
  }

  private readDeclaration(): void {
    const keyword = this.scanner.word("a keyword");
    if (keyword === "form") return this.readForm();
    this.member = undefined;
    if (keyword === "end") this.ended = true;
    else if (keyword === "class") this.readClass();
    else this.readMember(keyword === "omit");
  }

  private remainingWords(): string[] {
    const words: string[] = [];
    while (!this.scanner.atEnd()) words.push(this.scanner.word("a name"));
    return words;
  }

  private readClass(): void {
    const kind = this.scanner.word("the kind of class") as JavaClass["kind"];
    if (!CLASS_KINDS.includes(kind)) throw new Damage(`a class is ${CLASS_KINDS.join(", ")}, not "${kind}"`);
    const [name, typeParameters] = this.scanner.word("the class's name").split(/(<.*)/);
    this.classes.push({ name, kind, typeParameters, supertypes: this.remainingWords(), members: [] });
  }

  private readMember(isOmitted: boolean): void {
    const { scanner } = this;
    const member: Callee = {
      ...this.readCallee(),
      varargs: scanner.accept("varargs"),
      signature: scanner.accept("generic") ? scanner.word("a generic signature") : undefined,
      omitted: isOmitted ? scanner.string() : undefined,
    };
    const owner = this.classes.at(-1);
    if (owner?.name !== member.className) throw new Damage(`${member.key} is not under a "class" line of its class`);
    owner.members.push(member);
    if (isOmitted) return;
    this.member = member;
    this.wanted = this.listener.member(member);
  }

  private readCallee(): Callee {
    const kind = this.scanner.word("the kind of member");
    if (!MEMBER_KINDS.includes(kind)) throw new Damage(`a member is ${MEMBER_KINDS.join(", ")}, not "${kind}"`);
    return this.callee(this.scanner.word("a member's key"), kind as MemberKind);
  }

  /** Forms leave the kind to be inferred: `whenPlain` is that of a key that is no field or constructor. */
  private callee(key: string, whenPlain: MemberKind): Callee {
    const known = this.callees.get(key);
    if (known?.kind === whenPlain) return known;
    const parsed = parseKey(key);
    if (parsed === undefined) throw new Damage(`${JSON.stringify(key)} is not a key like java/lang/StrictMath.sin(D)D`);
    const kind = parsed.isField ? "field" : parsed.name === "<init>" ? "constructor" : whenPlain;
    const inputs = kind === "method" ? [`L${parsed.className};`, ...parsed.parameters] : parsed.parameters;
    const callee = { ...parsed, kind, inputs };
    this.callees.set(key, callee);
    return callee;
  }

  private readForm(): void {
    const name = this.scanner.word("the form's name");
    const className = this.scanner.word("the form's class");
    const word = this.scanner.word('the key of its maker, or "-"');
    const maker = word === "method" ? this.scanner.word("the key of its maker") : word;
    this.forms.set(name, {
      name,
      className,
      maker: maker === "-" ? undefined : this.callee(maker, word === "method" ? "method" : "static"),
      observers: this.remainingWords().map((key) => this.callee(key, key.includes("()") ? "method" : "static")),
    });
  }

  private readCase(member: Callee): Case {
    const first = this.readStep(member, undefined);
    const steps = [first];
    while (!this.scanner.atEnd()) {
      if (!this.scanner.accept(";")) this.scanner.fail('";" or the end of the line');
      steps.push(this.readStep(this.readCallee(), first));
    }
    return steps;
  }

  private readStep(callee: Callee, first: Step | undefined): Step {
    const { scanner } = this;
    const inputs: Value[] = [];
    for (const type of callee.inputs) {
      const input = scanner.value(type, true);
      if (typeof input === "object") checkReferences(input, first?.inputs.length ?? inputs.length, first !== undefined);
      inputs.push(input);
    }
    scanner.expect("->");
    const outcome = this.readOutcome(callee.result);
    let changes: Map<number, ArrayValue> | undefined;
    while (scanner.accept("$")) {
      const index = scanner.integer("C");
      scanner.expect("=");
      const contents = scanner.value(OBJECT, false);
      if (!isArrayValue((first?.inputs ?? inputs)[index] ?? null) || !isArrayValue(contents)) {
        throw new Damage(`$${index}= must give new contents to an input that is an array`);
      }
      (changes ??= new Map()).set(index, contents);
    }
    return { callee, inputs, outcome, changes };
  }

  private readOutcome(type: string): Value {
    const { scanner } = this;
    if (scanner.accept("throws")) {
      const className = scanner.word("the exception's class");
      const message = scanner.accept("*") ? undefined : scanner.accept("null") ? null : scanner.string();
      return { kind: "thrown", className, message };
    }
    if (scanner.accept("*")) return ANY;
    if (type !== "V") return scanner.value(type, false);
    scanner.expect("void");
    return VOID;
  }
}

function checkReferences(input: Value, available: number, hasResult: boolean): void {
  if (typeof input !== "object" || input === null) return;
  if ("items" in input) input.items.forEach((item) => checkReferences(item, available, hasResult));
  if (input.kind === "reference" && (input.index === RESULT_INDEX ? !hasResult : input.index >= available)) {
    throw new Damage(`$${input.index === RESULT_INDEX ? "r" : input.index} stands for nothing here`);
  }
}
