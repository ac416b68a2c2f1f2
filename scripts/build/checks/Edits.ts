// The changes that the checks make to the runtime's modules, and the modules that they add.
import MagicString from "magic-string";
import type { Source } from "../Sources.js";
import { CheckWriter } from "./CheckWriter.js";
import type { Kinds } from "./Kinds.js";
import type { Form } from "./signatures.js";

/** By file; then by `name` for a function and `Class.name` for a member: the positions at which it takes any `long`. */
export type LongParameters = Map<string, Map<string, Set<number>>>;

export class Edits {
  readonly longs: LongParameters = new Map();
  private readonly edited = new Map<Source, { code: MagicString; writer: CheckWriter }>();
  private readonly added = new Map<string, string>();

  constructor(readonly kinds: Kinds) {}

  of(source: Source): { code: MagicString; writer: CheckWriter } {
    const edit = this.edited.get(source) ?? { code: new MagicString(source.code), writer: new CheckWriter(this.kinds) };
    this.edited.set(source, edit);
    return edit;
  }

  add(file: string, code: string): void {
    this.added.set(file, code);
  }

  /** Whether any argument can be wrong. */
  needsCheck(forms: readonly Form[]): boolean {
    return forms.flat().some((type) => !this.kinds.isAnything(type.replace(/^\.\.\.\[/, "")));
  }

  noteLongs({ file }: Source, owner: string | undefined, name: string, forms: readonly Form[]): void {
    const positions = forms.flatMap((form) =>
      form.flatMap((type, i) => (/^(J|LanyLong;|\.\.\.\??\[J)$/.test(type) ? i : [])),
    );
    if (positions.length === 0) return;
    const members = this.longs.get(file) ?? new Map<string, Set<number>>();
    const key = owner === undefined ? name : `${owner}.${name}`;
    this.longs.set(file, members.set(key, new Set([...(members.get(key) ?? []), ...positions])));
  }

  /** The code of every module that is changed or new, by file. */
  modules(): Map<string, string> {
    const changed = [...this.edited].map(
      ([{ file }, { code, writer }]) => [file, `${code}\n${writer.additions()}`] as const,
    );
    return new Map([...changed, ...this.added, ...this.kinds.modules]);
  }
}
