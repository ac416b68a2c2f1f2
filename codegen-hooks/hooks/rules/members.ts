// Calls, constructors and fields of the runtime's classes, and calls of the program's own methods.
import { forConstantText } from "../../manifest/formats.js";
import { atom, type Code, commaList, fill } from "../emit/code.js";
import type { Emitter } from "../emit/Emitter.js";
import { applyEntry } from "../emit/entries.js";
import { CALL, IMPURE, type Value } from "../emit/Value.js";
import type { JavaType } from "../Fragment.js";
import { refuse } from "../JavaTypeError.js";
import type { MemberEntry } from "../../manifest/schema.js";
import { isArray, isPrimitive, isReference, OBJECT, shown, STRING, typeArguments, unboxed } from "../types/types.js";
import { typeScriptType } from "../types/typeScript.js";
import { cloneArray } from "./arrays.js";
import { withArrayClass } from "./classes.js";
import { run } from "./constants.js";
import { assumeType, convert } from "./conversions.js";
import { describeMember, type Member, memberEntry, membersNamed } from "./memberTable.js";
import { checkedReceiver } from "./nulls.js";
import { type Chosen, instantiate, resolve } from "./overloads.js";
import { property } from "./places.js";

/** Results that are the receiver or a new value, so that a chain of calls needs no null check. */
const NEVER_NULL = /^java\.(math\.Big|lang\.(StringBuilder|Class)$|io\.PrintStream$|util\.(stream\.|Optional))/;

/** The packages in which the manifest marks each result that may be null. */
const ALL_NULLS_MARKED = /^(java\.lang(?!\.ref\.)|java\.math|com\.google)\./;

const TAKES_PATTERN = /^java\/lang\/String\.(matches|split|replaceAll|replaceFirst)\(/;
const MATCHES = "java/lang/String.matches(Ljava/lang/String;)Z";

export function entryOf(member: Member): MemberEntry {
  const entry = memberEntry(member.key);
  if (entry !== undefined) return entry;
  const owner = shown(member.owner);
  const name = member.name === "<init>" ? `this constructor of ${owner}` : `${owner}.${member.name}`;
  return refuse(`${name} is not supported: ${member.omitted}`);
}

/** A regular expression that the runtime would refuse is refused now, if it is a constant. */
function checkPattern({ key }: Member, [pattern]: readonly Value[]): void {
  if (!TAKES_PATTERN.test(key) || pattern.constant === undefined) return;
  try {
    run(memberEntry(MATCHES) as MemberEntry, "", pattern.constant);
  } catch (error) {
    // A malformed one throws Java's own exception, which the program may catch.
    if ((error as Error).name === "java.lang.UnsupportedOperationException") refuse((error as Error).message);
  }
}

/** `value`, after evaluating `ignored` for its effects. */
export function thereafter(e: Emitter, ignored: Value, value: Value): Value {
  return ignored.allEffects & IMPURE
    ? e.after({ steps: e.statements(ignored), stepEffects: ignored.allEffects }, value).with({ constant: undefined })
    : value.with({ constant: undefined });
}

function isSuper(receiver?: Value): boolean {
  return receiver?.text.text === "super";
}

/** The code for `super.method(...)`. The word form of an inherited method would call the override again. */
function inheritedForm(entry: MemberEntry): MemberEntry {
  return { ...entry, ...(entry.inherited && { imports: undefined, ...entry.inherited }), words: undefined };
}

/** `args` are converted, and `type` is that of the result. */
export function applyMember(e: Emitter, member: Member, type: JavaType, args: Value[], receiver?: Value): Value {
  const entry = entryOf(member);
  checkPattern(member, args);
  const form = isSuper(receiver) ? inheritedForm(entry) : entry;
  let operands = args;
  if (entry.kind === "method") {
    if (receiver === undefined) refuse(`non-static method ${member.name} cannot be referenced from a static context`);
    const isDotted = form.template.includes("{0}.");
    if (isSuper(receiver) && !isDotted && entry.inherited === undefined)
      refuse(`super.${member.name} is not supported`);
    // A function that takes the receiver as an argument checks it itself.
    const self = isSuper(receiver) ? receiver.with({ text: atom("this") }) : receiver;
    operands = [isDotted ? checkedReceiver(e, receiver, args) : self, ...args];
  }
  const call = applyEntry(e, type, forConstantText(form, args[0]?.constant), operands, CALL);
  if (!isReference(type)) return call;
  const isBoxing = member.name === "valueOf" && unboxed(type) !== type;
  const isFresh = NEVER_NULL.test(type) && entry.signature === undefined && !entry.nullable;
  const nonNull = entry.kind === "constructor" || isBoxing || isFresh;
  // A declared type says what a reference holds, as in Java, whether or not the runtime's type adds `null`.
  const mayAddNull = !nonNull && !ALL_NULLS_MARKED.test(member.owner);
  const isAsserted = e.isTyped && (entry.nullable || mayAddNull);
  const text = !isAsserted
    ? call.text
    : isArray(type) && !entry.signature
      ? e.asserted(call.text, type)
      : fill("{0}!", [call.text]);
  const result = call.with({ text, nonNull });
  // An array of a type variable has the class of the one that was passed in.
  return /\[T\w+;$/.test(entry.signature ?? "") ? result : withArrayClass(e, result);
}

function emit(e: Emitter, { overload: member, args, bindings }: Chosen<Member>, receiver?: Value): Value {
  const open = instantiate(member.result, bindings, "null");
  const type = /^null(\[|$)/.test(open) ? open.replace("null", OBJECT) : open;
  const applied = applyMember(e, member, type, args, receiver);
  // These have fewer type variables in TypeScript, and so looser results.
  const isLoose = /^java\.util\.stream\.(Collectors|BaseStream)$/.test(member.owner) && isReference(type);
  const result = isLoose ? assumeType(e, applied, type, "?") : applied;
  return isReference(type) ? result.with({ inferred: member.result.includes("#") && type.endsWith(">") }) : result;
}

export function fieldValue(e: Emitter, member: Member, receiver?: Value): Value {
  const entry = entryOf(member);
  if (!member.isStatic) {
    if (receiver === undefined) refuse(`non-static variable ${member.name} cannot be referenced from a static context`);
    // The runtime's type for a reference may add `null`.
    const holder = isReference(member.result) ? assumeType(e, receiver, receiver.type, "?") : receiver;
    return property(e, holder, member.result, entry.template.slice("{0}.".length));
  }
  const isConstant = isPrimitive(member.result) || member.result === STRING;
  return e.value({
    type: member.result,
    text: e.fill(entry),
    nonNull: true,
    constant: isConstant ? run(entry) : undefined,
  });
}

export function field(e: Emitter, type: JavaType, name: string): Value {
  const member = membersNamed(e, type, name).find(({ key }) => !key.includes("("));
  return fieldValue(e, member ?? refuse(`cannot find symbol: ${shown(type)} has no supported field ${name}`));
}

/** `target` is the receiver, or the class of a static method. */
export function call(e: Emitter, target: Value | JavaType, name: string, args: readonly Value[]): Value {
  const [type, receiver] = typeof target === "string" ? [target, undefined] : [target.type, target];
  if (!isReference(type) || type === "null") refuse(`${type} cannot be dereferenced`);
  if (receiver !== undefined && isArray(type) && name === "clone" && args.length === 0) return cloneArray(e, receiver);
  const methods = membersNamed(e, type, name).filter(({ key }) => key.includes("("));
  if (methods.length === 0) refuse(`cannot find symbol: ${shown(type)} has no supported method ${name}`);
  const chosen = resolve(e, name, methods, args);
  const result = emit(e, chosen, receiver);
  return receiver !== undefined && chosen.overload.kind === "static" ? thereafter(e, receiver, result) : result;
}

export function chooseConstructor(e: Emitter, type: JavaType, args: readonly Value[]): Chosen<Member> {
  const constructors = membersNamed(e, type, "<init>");
  if (constructors.length === 0) refuse(`${shown(type)} has no supported constructor`);
  const chosen = resolve(e, shown(type), constructors, args);
  entryOf(chosen.overload);
  return chosen;
}

/** A generic class without type arguments has them inferred, as with Java's `<>`. */
export function construct(e: Emitter, type: JavaType, args: readonly Value[]): Value {
  if (e.classes.find(type)?.kind === "abstract") refuse(`${shown(type)} is abstract; cannot be instantiated`);
  const made = emit(e, chooseConstructor(e, type, args));
  if (typeArguments(type).length === 0) return made;
  // TypeScript would infer its own arguments from where the value goes, which may say nothing.
  const text = made.text.text.replace(/^new [\w$]+/, (plain) => (e.isTyped ? `new ${typeScriptType(e, type)}` : plain));
  return made.with({ type, text: { ...made.text, text }, inferred: false });
}

/** The operands are the receiver, if there is one, and then the arguments. */
export function byKey(e: Emitter, key: string, operands: readonly Value[]): Value {
  const entry = memberEntry(key) ?? refuse(`the manifest has no member ${key}`);
  const receiver = entry.kind === "method" ? operands[0] : undefined;
  const member = describeMember(e, key, receiver?.type ?? OBJECT);
  if (entry.kind === "field") return fieldValue(e, member, operands[0]);
  const chosen = resolve(e, member.name, [member], operands.slice(receiver ? 1 : 0));
  return emit(e, chosen, receiver && convert(e, receiver, member.owner));
}

/** A function or method of the program. */
export interface Callee {
  /** A method's name if there is a receiver, and otherwise any code that can be called: `Hash.mix`, `new Point`. */
  readonly code: string;
  readonly result: JavaType;
  /** It takes each `long` as two parameters, and returns one with `returnStatements`. */
  readonly words?: boolean;
}

export function invoke(e: Emitter, callee: Callee, args: readonly Value[], receiver?: Value): Value {
  const inWords = e.usesWords && callee.words === true;
  const passed = args.map((argument) => (inWords ? e.stored(argument) : e.single(argument)));
  const all = e.sequence(receiver === undefined ? passed : [checkedReceiver(e, receiver, passed), ...passed]);
  const codes = all.values.flatMap(({ text, high }): Code[] => (high === undefined ? [text] : [text, high]));
  const name = atom(callee.code);
  const target = receiver === undefined ? name : fill("{0}.{1}", [codes.shift() as Code, name]);
  const returnsWords = inWords && callee.result === "long";
  const text = fill("{0}({1})", [target, commaList(codes)]);
  const result = e.after(
    all,
    e.value({ type: returnsWords ? "int" : callee.result, text, effects: all.effects | CALL }),
  );
  return returnsWords ? e.returnedWords(result) : result;
}
