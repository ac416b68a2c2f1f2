// The runtime's members, for a transpiler whose compiler has resolved them already. Types are erased here.
import { atom, type Code, commaList, fill } from "../emit/code.js";
import type { Emitter } from "../emit/Emitter.js";
import { CALL, type Value } from "../emit/Value.js";
import type { JavaType } from "../Fragment.js";
import { refuse } from "../JavaTypeError.js";
import { readSignature } from "../types/signatures.js";
import { dotted, isArray, isReference, OBJECT, shown } from "../types/types.js";
import { typeScriptType } from "../types/typeScript.js";
import { cloneArray } from "./arrays.js";
import { assumeType, convert } from "./conversions.js";
import { applyMember, entryOf, fieldValue } from "./members.js";
import { describeMember, manifestKey, type Member } from "./memberTable.js";

function erasure(key: string): { owner: JavaType; name: string; parameters: readonly JavaType[]; result: JavaType } {
  const [, className, name, descriptor] = /^([^.]*)\.([^(:]*):?(.*)$/.exec(key) as string[];
  const { parameters, result } = readSignature(descriptor);
  return { owner: dotted(className), name, parameters, result: name === "<init>" ? dotted(className) : result };
}

const found = new WeakMap<Emitter, Map<string, Member | undefined>>();

/** It has the erased types of `key`, and the manifest's own key. It is absent if the manifest says nothing of it. */
export function lookUp(e: Emitter, key: string, through?: JavaType): Member | undefined {
  const cache = found.get(e) ?? new Map<string, Member | undefined>();
  const question = `${key} ${through}`;
  if (!cache.has(question)) {
    const listed = manifestKey(e, key, through);
    const { parameters, result } = erasure(key);
    found.set(
      e,
      cache.set(question, listed ? { ...describeMember(e, listed, OBJECT), parameters, result } : undefined),
    );
  }
  return cache.get(question);
}

function required(e: Emitter, key: string, through?: JavaType): Member {
  const member = lookUp(e, key, through);
  if (member !== undefined) return member;
  const { owner, name, parameters } = erasure(key);
  const list = key.includes("(") ? `(${shown(...parameters)})` : "";
  return refuse(`${name === "<init>" ? `new ${owner}` : `${owner}.${name}`}${list} is not supported`);
}

function converted(e: Emitter, member: Member, args: readonly Value[]): Value[] {
  if (args.length !== member.parameters.length) refuse(`${member.name} takes (${shown(...member.parameters)})`);
  return args.map((argument, i) => {
    const value = convert(e, argument, member.parameters[i]);
    // TypeScript's inference can go astray among the overloads of a generic class, and finds no common supertype.
    const isGeneric = argument.type !== value.type && e.classes.find(value.type)?.typeParameters.length;
    const isOneOfSeveral = value.type === OBJECT && member.parameters.filter((type) => type === OBJECT).length > 1;
    const misleads = member.bounds && (isGeneric || isOneOfSeveral);
    return misleads ? assumeType(e, value, value.type, "?") : value;
  });
}

export function resolvedMember(e: Emitter, key: string, args: readonly Value[], receiver?: Value): Value {
  if (receiver !== undefined && isArray(receiver.type) && key.includes(".clone()")) return cloneArray(e, receiver);
  const member = required(e, key, receiver?.type);
  if (!key.includes("(")) return fieldValue(e, member, receiver);
  const { result } = member;
  const value = applyMember(e, member, result, converted(e, member, args), receiver);
  if (member.name !== "<init>") {
    // TypeScript would infer arguments of its own, and the manifest may list the method with another result.
    const isOpen = member.bounds !== undefined || erasure(member.key).result !== result;
    return isOpen && isReference(result) ? assumeType(e, value, result, "?") : value;
  }
  if (!e.isTyped || !e.classes.find(result)?.typeParameters.length) return value;
  const text = value.text.text.replace(/^new [\w$]+(?=\()/, () => `new ${typeScriptType(e, result, true)}`);
  return value.with({ text: { ...value.text, text } });
}

/** `callee(...)` with what the constructor's own template would pass. */
export function superCall(e: Emitter, key: string, args: readonly Value[], callee: string): Value {
  const { owner } = erasure(key);
  const info = e.classes.find(owner);
  // The constructor of an abstract class is seldom public, and then not listed.
  const isImplicit = args.length === 0 && info?.kind === "abstract" && lookUp(e, key)?.kind === undefined;
  if (isImplicit) return e.combine(owner, [], CALL, (codes) => fill("{0}({1})", [atom(callee), commaList(codes)]));
  const member = required(e, key);
  const { template, imports } = entryOf(member);
  const [, list] = /^new \{\w+\}(\(.*\))$/.exec(template) ?? refuse(`extending ${shown(owner)} is not supported`);
  const call = (holes: Code[]): Code =>
    fill("{0}{1}", [atom(callee), atom(e.fill({ template: `f${list}`, imports }, holes).text.slice(1))]);
  return e.combine(owner, converted(e, member, args), CALL, call);
}
