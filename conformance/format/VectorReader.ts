import type { JavaClass } from "../../codegen-hooks/manifest/derive.js";
import { LocatedError } from "../../codegen-hooks/UsageError.js";
import { callee, readCallee } from "./callees.js";
import type { Callee, Form } from "./model.js";
import { Damage, Scanner } from "./Scanner.js";

export const FORMAT_VERSION = 1;

const HEADER = ["strictfp-vectors", "jdk", "seed"];
const CLASS_KINDS: readonly string[] = ["concrete", "abstract", "interface"];
const DECLARATION = /^[ \t]*(class|member|omit|absent|form|end)(?=[ \t]|$)/;

export interface VectorListener {
  /** Returns whether its cases are wanted. Those that are not are passed over. */
  member(member: Callee): boolean;
  /** A `CaseParser` reads the text. It may throw `Damage`, which gets its place here. */
  case(text: string, line: number): void;
}

/** Reads the structure of a vector file or stream a line at a time, keeping only its declarations. */
export class VectorReader {
  readonly classes: JavaClass[] = [];
  /** The keys of JDK 25 that the recording JDK does not have. */
  readonly absent: string[] = [];
  /** The forms declared so far. Each declaration makes a new array, so one that was handed out stays as it is. */
  forms: readonly Form[] = [];
  /** The header's values, in the order of `HEADER`. */
  private readonly header: string[] = [];
  private readonly scanner: Scanner = new Scanner(new Map());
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
    // The commonest lines by far start with a value's sign, quote or digit, or with a form's capital.
    const first = text.charCodeAt(0);
    if (this.member !== undefined && first > 32 && first < 97 && first !== 47) {
      return this.wanted ? this.listener.case(text, this.line) : undefined;
    }
    const scanner = this.scanner.start(text);
    if (scanner.atEnd() || scanner.accept("//")) return;
    if (this.header.length < HEADER.length) this.readHeader();
    else if (this.ended) throw new Damage('text after "end"');
    else if (DECLARATION.test(text)) this.readDeclaration();
    else if (this.member === undefined) scanner.fail('"class", "member", "omit", "form" or "end"');
    else if (!this.wanted) return;
    else return this.listener.case(text, this.line);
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
    else if (keyword === "absent") this.absent.push(callee(this.scanner.word("a member's key"), "static").key);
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
      ...readCallee(scanner),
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

  private readForm(): void {
    const name = this.scanner.word("the form's name");
    const className = this.scanner.word("the form's class");
    const word = this.scanner.word('the key of its maker, or "-"');
    const maker = word === "method" ? this.scanner.word("the key of its maker") : word;
    const form: Form = {
      name,
      className,
      maker: maker === "-" ? undefined : callee(maker, word === "method" ? "method" : "static"),
      observers: this.remainingWords().map((key) => callee(key, key.includes("()") ? "method" : "static")),
    };
    this.forms = [...this.forms, form];
  }
}
