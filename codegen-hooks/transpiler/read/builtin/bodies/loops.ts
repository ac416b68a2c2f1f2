import type { JavaType } from "../../../../hooks/index.js";
import type { Declare, Evaluate, Expression, For, ForEach, While } from "../../../tree/code.js";
import { attempt, required } from "../attempt.js";
import { typeNode, withDimensions } from "../model/typeNames.js";
import { type Node, Reported } from "../syntax/Node.js";
import { forParts } from "../syntax/shapes.js";
import { boundsOf, elementOf, isArray, isReference, OBJECT } from "../types/spelling.js";
import { expression } from "./expressions.js";
import type { Scope } from "./Scope.js";
import { body, evaluation, isInferred, localVariables, testOf } from "./statements.js";
import { assigned, type Value } from "./Value.js";

const ITERABLE = "java.lang.Iterable";

export function whileLoop(scope: Scope, node: Node): While {
  const test = testOf(scope, node, node.children[1].first);
  const block = body(scope, node.last, test?.whenTrue);
  return { kind: "while", ...node.span, test: required(test).tree, body: block };
}

export function doLoop(scope: Scope, node: Node): While {
  const block = body(scope, node.children[1]);
  const test = testOf(scope, node, node.all("ParenthesizedExpression")[0].first);
  return { kind: "do", ...node.span, test: required(test).tree, body: block };
}

export function forLoop(scope: Scope, node: Node): For {
  const [first, [written], last] = forParts(node);
  const step = (part: Node): Declare | Evaluate | undefined =>
    attempt(part, () =>
      part.name === "LocalVariableDeclaration" ? localVariables(scope, part) : evaluation(scope, part, part),
    );
  return scope.block(() => {
    const start = first.flatMap((part) => step(part) ?? []);
    const test = written && testOf(scope, node, written);
    const readUpdate = (part: Node): Expression[] => attempt(part, () => [evaluation(scope, part, part).value]) ?? [];
    const update = scope.block(() => last.flatMap(readUpdate), test?.whenTrue);
    const block = body(scope, node.last, test?.whenTrue);
    return { kind: "for", ...node.span, start, ...(test && { test: test.tree }), update, body: block };
  });
}

function elementType({ types, program }: Scope, { node, type }: Value): JavaType {
  const [array] = types.components(type);
  if (isArray(array)) return elementOf(array);
  if (program.isIncomplete(type)) throw new Reported();
  if (!isReference(type) || !types.lineage(type).includes(ITERABLE)) node.refuse("for-each needs an array or a list");
  return boundsOf(types.argumentsAs(type, ITERABLE)[0] ?? OBJECT).upper;
}

export function forEachLoop(scope: Scope, node: Node): ForEach {
  const header = node.get("ForSpec");
  const written = typeNode(header);
  const source = attempt(header.last, () => expression(scope, header.last));
  const element = attempt(header.last, () => elementType(scope, required(source)));
  const type = attempt(written, () =>
    isInferred(written) ? scope.types.project(required(element)) : withDimensions(scope.type(written), header),
  );
  return scope.block(() => {
    const variable = scope.declare(header.get("Definition"), type, header.hasModifier("final"));
    if (source && element && type)
      attempt(header.last, () => assigned(scope, { node: header.last, tree: source.tree, type: element }, type));
    const block = body(scope, node.last);
    return {
      kind: "forEach",
      ...node.span,
      variable: scope.treeOf(variable, !isInferred(written)),
      source: required(source).tree,
      element: scope.types.erase(required(element)),
      body: block,
    };
  });
}
