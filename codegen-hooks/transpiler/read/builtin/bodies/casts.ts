// Casts and `instanceof`.
import type { JavaType } from "../../../../hooks/index.js";
import { typeNode } from "../model/typeNames.js";
import type { Node } from "../syntax/Node.js";
import { Inference, isSubtype } from "../types/Inference.js";
import {
  elementOf,
  isArray,
  isPrimitive,
  isReference,
  raw,
  shown,
  STRING,
  typeArguments,
  unboxed,
} from "../types/spelling.js";
import { expression } from "./expressions.js";
import type { Scope } from "./Scope.js";
import { operand, refuseConversion, type Value } from "./Value.js";

/** Whether a test for an interface, for type arguments or for an array of references is legal takes javac to tell. */
function checkTest(scope: Scope, node: Node, from: JavaType, to: JavaType): void {
  const { types } = scope;
  if (!isReference(from) || !isReference(to)) refuseConversion(scope, node, from, to);
  if (new Inference(types).accepts(from, to, false)) return;
  const parts = types.components(from).map(raw);
  const isBelow = parts.every((part) => isSubtype(types, raw(to), part));
  const hasInterface = [...parts, raw(to)].some((type) => types.isInterface(type.replaceAll("[]", "")));
  if (!isBelow && !hasInterface) refuseConversion(scope, node, from, to);
  const isClass = isArray(to) ? isPrimitive(elementOf(to)) : !types.isInterface(raw(to));
  if (!isBelow || !isClass || typeArguments(to).some((argument) => argument !== "?"))
    node.refuseBeyond(`a run-time test for ${shown(to)} is not supported`);
}

export function cast(scope: Scope, node: Node): Value {
  const { hooks, types } = scope;
  if (node.children.length > 2) node.refuseBeyond("casts to several types are not supported");
  const [type, value] = [scope.type(node.first), expression(scope, node.last)];
  const erased = types.erase(type);
  const tree = { kind: "cast", type: erased, at: node.at, operand: value.tree } as const;
  if (isPrimitive(type) && (isPrimitive(unboxed(types.erase(value.type))) || value.type === "null"))
    return { node, type, tree, constant: hooks.cast(type, operand(scope, value)).constant };
  if (isPrimitive(type)) {
    if (!types.components(value.type).every((part) => new Inference(types).accepts(type, raw(part), true)))
      refuseConversion(scope, node, value.type, type);
  } else if (!isPrimitive(value.type)) checkTest(scope, node, value.type, type);
  else if (!new Inference(types).accepts(value.type, type, true)) refuseConversion(scope, node, value.type, type);
  const constant = type === STRING ? value.constant : undefined;
  return { node, type, constant, tree: { ...tree, ...(type !== erased && { generic: type }) } };
}

export function instanceTest(scope: Scope, node: Node): Value {
  const value = expression(scope, node.first);
  const isBinding = node.last.name === "TypePattern";
  const type = scope.type(isBinding ? typeNode(node.last) : node.last);
  checkTest(scope, node, value.type, type);
  const variable = isBinding ? scope.create(node.last.last, type, node.last.hasModifier("final")) : undefined;
  const pattern = { type: scope.types.erase(type), ...(variable && { variable: scope.treeOf(variable) }) };
  const tree = { kind: "instanceOf", type: "boolean", at: node.children[1].at, operand: value.tree, pattern } as const;
  return { node, type: "boolean", tree, whenTrue: variable && [variable] };
}
