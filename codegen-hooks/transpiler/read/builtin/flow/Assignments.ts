// Definite assignment through expressions (JLS 16).
import type { Field } from "../model/model.js";
import type { Node } from "../syntax/Node.js";
import { type Facts, isDirect, type Variable } from "../bodies/Scope.js";

/** Sets of variables, as bits. Both are empty where no path leads, so paths join by union. */
export interface State {
  readonly mayBeUnassigned: bigint;
  /** Only of final variables. */
  readonly mayBeAssigned: bigint;
}

export const NO_PATH: State = { mayBeUnassigned: 0n, mayBeAssigned: 0n };

export function join(a: State, b: State): State {
  return { mayBeUnassigned: a.mayBeUnassigned | b.mayBeUnassigned, mayBeAssigned: a.mayBeAssigned | b.mayBeAssigned };
}

export abstract class Assignments {
  protected state = NO_PATH;
  /** The final variables that have been assigned anywhere since this was last cleared. */
  protected everAssigned = 0n;
  protected bitCount = 0n;
  private readonly bits = new Map<Variable | Field, bigint>();

  constructor(
    protected facts: Facts,
    private readonly isSilent = false,
  ) {}

  protected report(node: Node, message: string): void {
    if (!this.isSilent) node.report(message);
  }

  protected abstract switchExpression(node: Node): void;

  /** Starts to follow a variable that has no value yet. */
  track(variable: Variable | Field): void {
    const bit = this.bits.get(variable) ?? 1n << this.bitCount++;
    this.bits.set(variable, bit);
    this.state = { mayBeUnassigned: this.state.mayBeUnassigned | bit, mayBeAssigned: this.state.mayBeAssigned & ~bit };
  }

  /** Stops following the variable that was tracked last, which keeps the sets small. */
  protected untrack(variable: Variable | Field): void {
    const bit = this.bits.get(variable) ?? 0n;
    this.state = { ...this.state, mayBeUnassigned: this.state.mayBeUnassigned & ~bit };
    this.bits.delete(variable);
    if (bit === 1n << (this.bitCount - 1n)) this.bitCount--;
  }

  mayBeUnassigned(variable: Variable | Field): boolean {
    return (this.state.mayBeUnassigned & (this.bits.get(variable) ?? 0n)) !== 0n;
  }

  assign(node: Node, variable: Variable | Field): void {
    const bit = this.bits.get(variable);
    if (variable.isFinal && bit === undefined && !("owner" in variable)) {
      this.report(node, `cannot assign a value to final variable ${variable.name}`);
    }
    if (bit === undefined) return;
    if (this.state.mayBeAssigned & bit) this.report(node, `variable ${variable.name} might already have been assigned`);
    const added = variable.isFinal ? bit : 0n;
    this.everAssigned |= added;
    this.state = {
      mayBeUnassigned: this.state.mayBeUnassigned & ~bit,
      mayBeAssigned: this.state.mayBeAssigned | added,
    };
  }

  private variableAt(node: Node): Variable | Field | undefined {
    return isDirect(node) ? this.facts.variables.get(node) : undefined;
  }

  /** The states after a boolean expression, when it is true and when it is false. */
  protected condition(outer: Node): [State, State] {
    const node = outer.bare;
    const constant = this.facts.conditions.get(node);
    if (constant !== undefined) return constant ? [this.state, NO_PATH] : [NO_PATH, this.state];
    if (node.name === "UnaryExpression" && node.first.text === "!")
      return this.condition(node.last).reverse() as [State, State];
    if (node.name === "TernaryExpression") {
      const [[a, b], [c, d]] = this.condition(node.first).map((state, i) =>
        this.conditionFrom(state, node.children[i + 2]),
      );
      return [join(a, c), join(b, d)];
    }
    if (node.name === "BinaryExpression") return this.chain(node);
    this.expression(node);
    return [this.state, this.state];
  }

  private conditionFrom(state: State, node: Node): [State, State] {
    this.state = state;
    return this.condition(node);
  }

  private chain(outermost: Node): [State, State] {
    const links: Node[] = [];
    let start = outermost;
    for (; start.name === "BinaryExpression" && !this.facts.conditions.has(start); start = start.first)
      links.push(start);
    let [whenTrue, whenFalse] = this.condition(start);
    for (const { children } of links.reverse()) {
      const operator = children[1].text;
      const from = operator === "&&" ? whenTrue : operator === "||" ? whenFalse : join(whenTrue, whenFalse);
      const [a, b] = this.conditionFrom(from, children[2]);
      if (operator === "&&") [whenTrue, whenFalse] = [a, join(whenFalse, b)];
      else if (operator === "||") [whenTrue, whenFalse] = [join(whenTrue, a), b];
      else whenTrue = whenFalse = join(a, b);
    }
    return [whenTrue, whenFalse];
  }

  expression(node: Node): void {
    const variable = this.variableAt(node);
    if (variable !== undefined) {
      if (this.mayBeUnassigned(variable))
        this.report(node, `variable ${variable.name} might not have been initialized`);
    } else if (node.name === "BinaryExpression" || node.name === "TernaryExpression") {
      this.state = join(...this.condition(node));
    } else if (node.name === "AssignmentExpression" || node.name === "UpdateExpression") {
      const target = (node.first.name === "UpdateOp" ? node.last : node.first).bare;
      const assigned = this.variableAt(target);
      if (assigned === undefined || node.children[1].text !== "=") this.expression(target);
      if (node.name === "AssignmentExpression") this.expression(node.last);
      if (assigned !== undefined) this.assign(target, assigned);
    } else if (node.name === "SwitchExpression") {
      this.switchExpression(node);
    } else {
      for (const child of node.children) this.expression(child);
    }
  }
}
