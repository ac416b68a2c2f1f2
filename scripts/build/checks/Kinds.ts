// The code that tests and converts an argument of each type.
import { resolve } from "node:path";
import { typeName } from "../../../codegen-hooks/manifest/keys.js";
import { type Hierarchy, staticField } from "./Hierarchy.js";
import { displayName, OBJECT } from "./signatures.js";

/** Imports a name into the module that is being written, and gives its name there. */
export type Use = (file: string, name: string) => string;

export interface KindCode {
  /** As a list of parameters spells it. */
  readonly name: string;
  /** Whether `convert` can give anything but the argument itself. */
  readonly converts: boolean;
  /** A condition under which the argument passes as it is. */
  test(argument: string, use: Use): string;
  /** An expression for its `Kind`. */
  kind(use: Use): string;
}

export const checksFile = (name: string): string => resolve(`runtime/checks/${name}.ts`);

const NUMBERS = checksFile("numbers");
const LONGS = checksFile("longs");
const REFERENCES = checksFile("references");

/** Interfaces with one method that Java code passes lambdas for only by exception, and we take no function for. */
const NOT_FUNCTIONS = /\/(Iterable|AutoCloseable|Closeable|Flushable|Readable|RandomGenerator)$/;
/** A string or a box implements these, and the runtime takes its JavaScript value for it. */
const ANYTHING = /^java\/(lang\/(Object|Comparable|constant\/\w+)|io\/Serializable)$/;

const TYPED_ARRAYS: Readonly<Record<string, [type: string, twin?: string] | undefined>> = {
  Z: ["Uint8Array"],
  B: ["Int8Array", "Uint8Array"],
  S: ["Int16Array"],
  C: ["Uint16Array"],
  I: ["Int32Array"],
  F: ["Float32Array"],
  D: ["Float64Array"],
};

const called = (file: string, name: string) => (argument: string, use: Use) => `${use(file, name)}(${argument})`;
const hasType = (type: string) => (argument: string) => `typeof ${argument} === "${type}"`;
const withArticle = (name: string): string => `${/^[AEIO]/i.test(name) ? "an" : "a"} ${name}`;

function primitive(name: string, file: string, kind: string, test: KindCode["test"]): KindCode {
  return { name, converts: true, test, kind: (use) => use(file, kind) };
}

const PRIMITIVES: Readonly<Record<string, KindCode | undefined>> = {
  Z: primitive("boolean", NUMBERS, "BOOLEAN", hasType("boolean")),
  B: primitive("byte", NUMBERS, "BYTE", called(NUMBERS, "isByte")),
  S: primitive("short", NUMBERS, "SHORT", called(NUMBERS, "isShort")),
  C: primitive("char", NUMBERS, "CHAR", called(NUMBERS, "isChar")),
  I: primitive("int", NUMBERS, "INT", called(NUMBERS, "isInt")),
  F: primitive("float", NUMBERS, "FLOAT", called(NUMBERS, "isFloat")),
  D: primitive("double", NUMBERS, "DOUBLE", hasType("number")),
  J: primitive("long", LONGS, "LONG", called(LONGS, "isLong")),
  "LanyLong;": primitive("long", LONGS, "ANY_LONG", called(LONGS, "isLong")),
  "LsafeInteger;": primitive("long", LONGS, "SAFE_INTEGER", called(NUMBERS, "isInt")),
};

/** The names, advice and conditions on `x` of the types that no class of the manifest describes. */
const SPECIAL: Readonly<Record<string, [name: string, advice: string, condition: string] | undefined>> = {
  [OBJECT]: ["Object", "anything", "true"],
  "Lbigint;": ["bigint", "a bigint", 'typeof x === "bigint"'],
  "Lundefined;": ["", "no further argument", "x === undefined"],
  "Lindex;": ["", "an index", "Number.isInteger(x) && x >= 0"],
  "Lten;": ["decimal", "no radix but 10", "x === undefined || x === 10"],
  "Lobject;": ["object", "an object", "x === null || Object(x) === x"],
  "Lreference;": [
    "Object",
    "an object of its own class",
    'x === null || Object(x) === x || typeof x === "string" || typeof x === "boolean"',
  ],
  "Ljava/lang/String;": ["String", "a string", 'typeof x === "string" || x === null'],
  "Ljava/lang/CharSequence;": [
    "CharSequence",
    "a string or a StringBuilder",
    'typeof x === "string" || x === null || typeof x?.charAt === "function"',
  ],
  "Ljava/lang/Throwable;": [
    "Throwable",
    "an Error",
    'x === null || x instanceof Error || typeof x?.message === "string"',
  ],
};

/** Collects the imports of a module that is being written. */
export class Imports {
  private readonly lines = new Map<string, string>();

  readonly use: Use = (file, name) => {
    this.lines.set(name, `import { ${name} as $${name} } from ${JSON.stringify(file)};\n`);
    return `$${name}`;
  };

  toString(): string {
    return [...this.lines.values()].join("");
  }
}

export class Kinds {
  /** Each type of reference gets a module, so that its test is a function of its own, which sees few shapes. */
  readonly modules = new Map<string, string>();
  private readonly known = new Map<string, KindCode>();
  private readonly identifiers = new Set<string>();

  constructor(private readonly hierarchy: Hierarchy) {}

  /** Whether it takes every value. */
  isAnything(type: string): boolean {
    return ANYTHING.test(type.slice(1, -1));
  }

  of(type: string): KindCode {
    const key = this.isAnything(type) ? OBJECT : type;
    const found = PRIMITIVES[key] ?? this.known.get(key) ?? this.create(key);
    this.known.set(key, found);
    return found;
  }

  private create(type: string): KindCode {
    if (type.startsWith("...")) {
      const array = this.of(type.slice(3));
      const each = this.of(
        type
          .replace(/^\.\.\.(\??)\[(?=\[)/, "$1")
          .replace(/^\.\.\.\?\[J/, "LanyLong;")
          .replace(/^\.\.\.\??\[/, ""),
      );
      const kind = (use: Use): string => `${use(REFERENCES, "varargs")}(${array.kind(use)}, ${each.kind(use)})`;
      return { name: `${each.name}...`, converts: true, test: array.test, kind };
    }
    if (/^\??\[/.test(type)) return this.array(type.replace("?", ""), type.startsWith("?"));
    const special = SPECIAL[type];
    return special ? this.define(special[0], special[1], () => special[2]) : this.reference(type.slice(1, -1));
  }

  private array(type: string, orPlain: boolean): KindCode {
    const name = typeName(type);
    const [typed, twin] = TYPED_ARRAYS[type.slice(1)] ?? [];
    const condition = (test: string): string => `${test} || x === null${orPlain ? " || Array.isArray(x)" : ""}`;
    const advice = (className: string): string =>
      `${withArticle(name)}: ${withArticle(className)}${orPlain ? " or an array" : ""}`;
    if (type === "[J") {
      const file = resolve("runtime/primitives/Int64Array.ts");
      return this.define(name, advice("Int64Array"), (use) => condition(`x instanceof ${use(file, "Int64Array")}`));
    }
    if (typed === undefined)
      return this.define(name, `${withArticle(name)}: an array`, () => "Array.isArray(x) || x === null");
    const rest = (): string => `${typed}, ${JSON.stringify(twin)}`;
    return this.define(name, advice(typed), () => condition(`x instanceof ${typed}`), "typedArray", rest);
  }

  private reference(className: string): KindCode {
    const name = displayName(className);
    const entry = this.hierarchy.manifest.classes[className];
    const type = this.hierarchy.classOf(className);
    if (type === undefined) return { ...this.of("Lobject;"), name };
    if (entry.kind === "interface") return this.face(className, name);
    if (staticField(type, "className") === undefined) return { ...this.of("Lobject;"), name };
    const text = JSON.stringify(className.replaceAll("/", "."));
    const bare = className === "java/lang/Boolean" ? ' || typeof x === "boolean"' : "";
    const exact = `x === null || x !== undefined && x.constructor?.className === ${text}${bare}`;
    // Nobody extends these, and their overloads are too quick to look above an object that is of another class.
    if (className.startsWith("java/math/"))
      return this.define(
        name,
        withArticle(name),
        () => exact,
        "orSubclass",
        () => text,
      );
    return this.define(name, withArticle(name), (use) => `${exact} || ${use(REFERENCES, "extendsClass")}(x, ${text})`);
  }

  /** Translated classes implement an interface without extending it, so one of its methods must do as the sign. */
  private face(className: string, name: string): KindCode {
    const methods = this.hierarchy.abstractMethods(className);
    const isCommon = (method: string): boolean => [Array, Map, Set, String].some((type) => method in type.prototype);
    const names = [...(methods.size > 0 ? methods : this.hierarchy.methodsOf([className])).keys()];
    const sign = names.find((method) => !isCommon(method)) ?? names[0];
    if (sign === undefined) return { ...this.of("Lobject;"), name };
    const condition = `typeof x?.${sign} === "function" && typeof x === "object" || x === null`;
    if (/^java\/(lang\/Iterable|util\/(Collection|Map))$/.test(className)) {
      const iterable = 'typeof x === "object" && Symbol.iterator in x';
      return this.define(
        name,
        `${withArticle(name)}, or an array or other iterable`,
        () => `${condition} || ${iterable}`,
      );
    }
    if (methods.size !== 1 || methods.get(sign)?.forms.length !== 1 || NOT_FUNCTIONS.test(className))
      return this.define(name, withArticle(name), () => condition);
    const advice = `${withArticle(name)}: a function, or an object with the method ${sign}`;
    // Only the sign of a comparator's result counts, so `(a, b) => a - b` is right for fractions too.
    const result = className === "java/util/Comparator" ? "" : (methods.get(sign)?.result ?? "");
    if (!/^[IJD]$/.test(result)) return this.define(name, advice, () => `typeof x === "function" || ${condition}`);
    return this.define(name, advice, () => condition, "callback", this.of(result === "J" ? "LanyLong;" : result).kind);
  }

  /** @param maker the function of references.ts that makes the `Kind`, and `rest` its further arguments */
  private define(
    name: string,
    advice: string,
    condition: (use: Use) => string,
    maker: string = "tested",
    rest?: (use: Use) => string,
  ): KindCode {
    let identifier = (name || "nameless")
      .replaceAll("[]", "Array")
      .replace(/\W/g, "")
      .replace(/^./, (initial) => initial.toUpperCase());
    while (this.identifiers.has(identifier)) identifier += "_";
    this.identifiers.add(identifier);
    const file = checksFile(`kinds/${identifier}`);
    const imports = new Imports();
    const args = [JSON.stringify(name), JSON.stringify(advice), `fits${identifier}`, rest?.(imports.use) ?? []].flat();
    const code = `export function fits${identifier}(x) { return ${condition(imports.use)}; }
export const ${identifier}Kind = /* @__PURE__ */ ${imports.use(REFERENCES, maker)}(${args.join(", ")});\n`;
    this.modules.set(file, imports + code);
    return {
      name,
      converts: maker !== "tested",
      test: called(file, `fits${identifier}`),
      kind: (use) => use(file, `${identifier}Kind`),
    };
  }
}
