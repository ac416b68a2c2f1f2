import { parseKey } from "../../codegen-hooks/manifest/keys.js";
import type { MemberKind } from "../../codegen-hooks/manifest/schema.js";
import type { Callee } from "./model.js";
import { Damage, type Scanner } from "./Scanner.js";

const MEMBER_KINDS: readonly string[] = ["field", "constructor", "static", "method"];

const known = new Map<string, Callee>();

/** A key shows a field or a constructor by itself; `otherwise` is the kind of any other member. */
export function callee(key: string, otherwise: MemberKind): Callee {
  const earlier = known.get(key);
  if (earlier?.kind === otherwise) return earlier;
  const parsed = parseKey(key);
  if (parsed === undefined) throw new Damage(`${JSON.stringify(key)} is not a key like java/lang/StrictMath.sin(D)D`);
  const kind = parsed.isField ? "field" : parsed.name === "<init>" ? "constructor" : otherwise;
  const inputs = kind === "method" ? [`L${parsed.className};`, ...parsed.parameters] : parsed.parameters;
  const made = { ...parsed, kind, inputs };
  known.set(key, made);
  return made;
}

/** Reads `KIND KEY`. */
export function readCallee(scanner: Scanner): Callee {
  const kind = scanner.word("the kind of member");
  if (!MEMBER_KINDS.includes(kind)) throw new Damage(`a member is ${MEMBER_KINDS.join(", ")}, not "${kind}"`);
  return callee(scanner.word("a member's key"), kind as MemberKind);
}
