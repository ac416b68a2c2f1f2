// Refuses what javac's flow analysis refuses, but for checked exceptions.
import { attempt } from "../attempt.js";
import { type ClassModel, type Field, initializersOf, type Method } from "../model/model.js";
import type { Node } from "../syntax/Node.js";
import type { Facts } from "../bodies/Scope.js";
import { Flow } from "./Flow.js";

export function checkMethodFlow(facts: Facts, method: Method, block: Node): void {
  if (attempt(block, () => new Flow(facts).body(block.children, true))?.completes && method.result !== "void") {
    block.file.report(block.to - 1, "missing return statement");
  }
}

/** Follows the initializers of a class or of its instances, and gives the final fields that they do not declare. */
function initialize(flow: Flow, model: ClassModel, isStatic: boolean): Field[] {
  const blanks = [...model.fields.values()].filter(
    (field) => field.isFinal && !field.initializer && field.isStatic === isStatic,
  );
  for (const field of blanks) flow.track(field);
  for (const step of initializersOf(model, isStatic)) {
    if ("owner" in step) flow.expression(step.initializer as Node);
    else if (!flow.body(step.children, false).completes) step.report("initializer must be able to complete normally");
  }
  return blanks;
}

export function checkStaticFlow(facts: Facts, model: ClassModel): void {
  const flow = new Flow(facts);
  for (const field of attempt(model.node, () => initialize(flow, model, true)) ?? []) {
    if (flow.mayBeUnassigned(field)) field.node.report(`variable ${field.name} might not have been initialized`);
  }
}

export function checkConstructorFlow(facts: Facts, { node, owner }: Method, initializerFacts: Facts): void {
  const statements = node.find("ConstructorBody")?.children ?? [];
  const call = statements[0]?.name === "ExplicitConstructorInvocation" ? statements[0] : undefined;
  attempt(node, () => {
    const flow = new Flow(initializerFacts);
    const blanks = initialize(flow, owner, false);
    flow.useFacts(facts);
    // The other constructor has assigned them all.
    if (call?.first.name === "this")
      for (const field of blanks) if (flow.mayBeUnassigned(field)) flow.assign(call, field);
    flow.body(statements.slice(call ? 1 : 0), true);
    for (const field of blanks) {
      if (flow.mayBeUnassigned(field)) node.report(`variable ${field.name} might not have been initialized`);
    }
  });
}

export function checkExpressionFlow(facts: Facts, node: Node): void {
  attempt(node, () => new Flow(facts).expression(node));
}
