import type { Node } from "../syntax/Node.js";
import type { ClassModel, Method } from "./model.js";

/** It keeps the time to transpile linear. */
const MAX_STEPS = 500;

function calledName(node: Node): string | undefined {
  if (node.name === "MethodName") return node.text;
  if (node.name !== "ObjectCreationExpression") return undefined;
  return node.children[node.children.length - 2]?.text.split(".").pop();
}

function calledNames(code: Node): string[] {
  return [...code.descendants()].flatMap((node) => calledName(node) ?? []);
}

/** What calls what, by name alone: a call may reach any method of its name, and a constructor has its class's name. */
export class CallGraph {
  private readonly callees = new Map<string, Set<string>>();
  private readonly answers = new Map<Node, boolean>();

  constructor(classes: Iterable<ClassModel>) {
    for (const model of classes) {
      for (const [name, overloads] of model.methods) for (const { node } of overloads) this.addCalls(name, node);
      for (const { node } of model.constructors) if (node !== model.node) this.addCalls(model.name, node);
    }
  }

  private addCalls(caller: string, code: Node): void {
    const names = this.callees.get(caller) ?? new Set();
    this.callees.set(caller, names);
    for (const name of calledNames(code)) names.add(name);
  }

  private reaches(names: Iterable<string>, goal: string): boolean {
    const reached = new Set(names);
    let steps = 0;
    for (const caller of reached) {
      for (const name of this.callees.get(caller) ?? []) {
        if (++steps > MAX_STEPS) return true;
        reached.add(name);
      }
    }
    return reached.has(goal);
  }

  /** Of a method, or of a class's constructors. In doubt, it may. */
  mayRecurse(code: Method | ClassModel): boolean {
    const { name, node } = code;
    const firstCalls = (): Iterable<string> => ("unit" in code ? (this.callees.get(name) ?? []) : calledNames(node));
    const answer = this.answers.get(node) ?? this.reaches(firstCalls(), name);
    this.answers.set(node, answer);
    return answer;
  }
}
