// Writes the statement that checks one function's arguments, and converts them in place.
import { inWords } from "../../../runtime/checks/overloads.js";
import { checksFile, Imports, type Kinds } from "./Kinds.js";
import type { Form } from "./signatures.js";

/** With esbuild's `dropLabels`, a bundle of generated code is rid of every check. */
export const LABEL = "STRICTFP_CHECK";

const KIND = checksFile("Kind");
const OVERLOADS = checksFile("overloads");
/** Where two overloads need as many conversions, the one with the earlier type wins, as it would in Java. */
const PREFERENCE = ["B", "S", "C", "I", "LsafeInteger;", "J", "LanyLong;", "F", "D", "Ljava/lang/String;"];

export interface Site {
  /** An expression for the member's name in messages. */
  readonly member: string;
  readonly forms: readonly Form[];
  /** One for each parameter of the longest form, unless there is `rest`. */
  readonly names: readonly string[];
  readonly rest?: string;
}

export const longest = (forms: readonly Form[]): number => Math.max(...forms.map(({ length }) => length));
export const shortest = (forms: readonly Form[]): number => Math.min(...forms.map(({ length }) => length));
export const hasVarargs = (forms: readonly Form[]): boolean => forms.some((form) => form.at(-1)?.startsWith("..."));

/** Each is the start of the longest. */
function isPositional(forms: readonly Form[]): boolean {
  const whole = forms.find(({ length }) => length === longest(forms)) as Form;
  return !hasVarargs(forms) && forms.every((form) => form.every((type, index) => type === whole[index]));
}

function byPreference(a: Form, b: Form): number {
  const index = a.findIndex((type, i) => type !== b[i]);
  const rank = (type: string): number => (PREFERENCE.includes(type) ? PREFERENCE.indexOf(type) : PREFERENCE.length);
  return a.length - b.length || (index < 0 ? 0 : rank(a[index]) - rank(b[index]));
}

/** For the checks of one module. */
export class CheckWriter {
  readonly imports: Imports = new Imports();
  /** Tests and tables stand outside the function, which would otherwise grow too large to be inlined. */
  private readonly helpers = new Map<string, string>();

  constructor(private readonly kinds: Kinds) {}

  /** What the module must add for the checks written so far. */
  additions(): string {
    return this.imports + [...this.helpers].map(([code, name]) => `function ${name}${code}\n`).join("");
  }

  /** Statements without a label. */
  check(site: Site): string {
    return isPositional(site.forms) && site.rest === undefined ? this.eachByItself(site) : this.allTogether(site);
  }

  /** The arguments of a call that has too many, without those that `map` or `reduce` added. */
  withoutSurplus({ member, forms }: Site, names: readonly string[]): string {
    return `${this.imports.use(OVERLOADS, "withoutSurplus")}(${member}, ${shortest(forms)}, [${names.join(", ")}])`;
  }

  private helper(prefix: string, code: string): string {
    const name = this.helpers.get(code) ?? `$${prefix}${this.helpers.size}`;
    this.helpers.set(code, name);
    return name;
  }

  private one(type: string, name: string, member: string): string {
    const { use } = this.imports;
    if (this.kinds.isAnything(type)) return "";
    const quick = { I: "asInt", F: "asFloat" }[type];
    if (quick !== undefined) return `${name} = ${use(checksFile("numbers"), quick)}(${name}, ${member}); `;
    const { test, kind } = this.kinds.of(type);
    const admit = type === "J" ? `${use(checksFile("longs"), "admitLong")}(` : `${use(KIND, "admit")}(${kind(use)}, `;
    return `if (!(${test(name, use)})) ${name} = ${admit}${name}, ${member}); `;
  }

  /** The parameters between two overloads' ends are checked if any argument from there on is present. */
  private eachByItself({ member, forms, names }: Site): string {
    const whole = forms.find(({ length }) => length === longest(forms)) as Form;
    const ends = [...new Set(forms.map(({ length }) => length))].sort((a, b) => a - b);
    const groups = ends.map((end, group) => {
      const start = ends[group - 1] ?? 0;
      const checks = whole.slice(start, end).map((type, i) => this.one(type, names[start + i], member));
      const present = names.slice(start, whole.length).map((name) => `${name} !== undefined`);
      return group === 0 || checks.join("") === ""
        ? checks.join("")
        : `if (${present.join(" || ")}) { ${checks.join("")}} `;
    });
    return groups.join("");
  }

  /** The condition that the arguments from `index` on fit one of the forms as they are. */
  private fits(forms: readonly Form[], index: number, count: number): string {
    const absent = Array.from({ length: count - index }, (_, i) => `a${index + i} === undefined`);
    const options = forms.some(({ length }) => length === index) ? [absent.join(" && ") || "true"] : [];
    const testsByTail = new Map<string, string[]>();
    for (const type of new Set(forms.flatMap((form) => form[index] ?? []))) {
      const tail = this.fits(
        forms.filter((form) => form[index] === type),
        index + 1,
        count,
      );
      const test = this.kinds.isAnything(type) ? "true" : this.kinds.of(type).test(`a${index}`, this.imports.use);
      testsByTail.set(tail, [...(testsByTail.get(tail) ?? []), test]);
    }
    for (const [tail, tests] of testsByTail) {
      const either = tests.length === 1 ? tests[0] : `(${[...new Set(tests)].join(" || ")})`;
      options.push(
        [tests.includes("true") ? "true" : either, tail].filter((part) => part !== "true").join(" && ") || "true",
      );
    }
    return options.includes("true") ? "true" : options.length === 1 ? options[0] : `(${options.join(" || ")})`;
  }

  /** Beside `remove(int)`, `remove(Object)` must not take a number that is no `int`. */
  private distinct(forms: readonly Form[]): Form[] {
    const isRival = (a: Form, b: Form, index: number): boolean =>
      a.length === b.length && /^[BSCI]$/.test(b[index]) && a.every((type, i) => i === index || type === b[i]);
    const hasDouble = (index: number): boolean => forms.some((form) => form[index] === "D");
    return forms.map((form) =>
      form.map((type, index) =>
        this.kinds.isAnything(type) && !hasDouble(index) && forms.some((other) => isRival(form, other, index))
          ? "Lreference;"
          : type,
      ),
    );
  }

  private allTogether({ member, forms: given, names, rest }: Site): string {
    const { use } = this.imports;
    const forms = this.distinct(given).sort(byPreference);
    const count = longest(forms) + (rest === undefined ? 0 : 1);
    const slots = Array.from({ length: count }, (_, i) => names[i] ?? `${rest}[${i - names.length}]`);
    // Varargs of any objects can be spelled out in any way, so only what comes before them needs a test.
    const isOpen = (form: Form): boolean => form.at(-1) === "...[Ljava/lang/Object;";
    const padded = forms.map((form) =>
      isOpen(form) ? [...form.slice(0, -1), ...Array(count - form.length + 1).fill("Ljava/lang/Object;")] : form,
    );
    const condition = this.fits(padded, 0, count);
    if (condition === "true") return "";
    const parameters = slots.map((_, i) => `a${i}`).join(", ");
    const fits = `${this.helper("fits", `(${parameters}) { return ${condition}; }`)}(${slots.join(", ")})`;
    const args = [member, ...names, ...(rest === undefined ? [] : [`...${rest}`])].join(", ");
    const kinds = forms.map((form) => form.map((type) => this.kinds.of(type)));
    if (!kinds.flat().some(({ converts }) => converts)) {
      const taken = JSON.stringify(inWords(kinds));
      const refuse = this.helper(
        "refuse",
        `(member, ...args) { ${use(OVERLOADS, "refuseCall")}(member, ${taken}, args); }`,
      );
      return `if (!${fits}) ${refuse}(${args}); `;
    }
    const table = `[${kinds.map((each) => `[${each.map(({ kind }) => kind(use)).join(", ")}]`).join(", ")}]`;
    const resolve = this.helper(
      "resolve",
      `(member, ...args) { return ${use(OVERLOADS, "resolve")}(member, ${table}, args); }`,
    );
    const assignments = names.map((name, i) => `${name} = $a[${i}]; `).join("");
    return `if (!${fits}) { const $a = ${resolve}(${args}); ${assignments}${rest === undefined ? "" : `${rest} = $a.slice(${names.length}); `}} `;
  }
}
