import type { Node } from "../syntax/Node.js";
import type { ClassModel, Method } from "./model.js";

/** It keeps the time to transpile linear. A call takes two. */
const MAX_STEPS = 1000;

function nameOf(code: Method | ClassModel): string {
  if ("unit" in code) return `new ${code.name}`;
  return `${code.name}/${code.varargs ? "any" : code.parameters.length}`;
}

function namesReachedBy(node: Node): string[] {
  if (node.name === "ObjectCreationExpression") {
    return [`new ${node.children[node.children.length - 2]?.text.split(".").pop()}`];
  }
  const name = node.find("MethodName")?.text;
  return name === undefined ? [] : [`${name}/${node.find("ArgumentList")?.children.length}`, `${name}/any`];
}

function calledNames(code: Node): string[] {
  return [...code.descendants()].flatMap(namesReachedBy);
}

/**
 * What calls what, without types: a call may reach any method of its name that takes as many arguments, and `new` any
 * constructor of its class.
 */
export class CallGraph {
  private readonly callees = new Map<string, Set<string>>();
  private readonly answers = new Map<Node, boolean>();

  constructor(classes: Iterable<ClassModel>) {
    for (const model of classes) {
      for (const method of [...model.methods.values()].flat()) this.addCalls(nameOf(method), method.node);
      for (const { node } of model.constructors) if (node !== model.node) this.addCalls(nameOf(model), node);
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
    const [name, node] = [nameOf(code), code.node];
    const firstCalls = (): Iterable<string> => ("unit" in code ? (this.callees.get(name) ?? []) : calledNames(node));
    const answer = this.answers.get(node) ?? this.reaches(firstCalls(), name);
    this.answers.set(node, answer);
    return answer;
  }
}
