// Reachability (JLS 14.22) and definite assignment (JLS 16) through statements.
import { initializerOf } from "../model/typeNames.js";
import { type Node, Reported } from "../syntax/Node.js";
import { forParts, groupsOf, isDefault } from "../syntax/shapes.js";
import type { Facts } from "../bodies/Scope.js";
import { Assignments, join, NO_PATH, type State } from "./Assignments.js";

/** A jump that has not met its target yet. */
interface Jump {
  readonly node: Node;
  readonly kind: string;
  readonly label?: string;
  readonly state: State;
}

export class Flow extends Assignments {
  /** Whether Java counts the next statement as reachable. */
  private isAlive = true;
  private jumps: Jump[] = [];
  private readonly labels: string[] = [];

  useFacts(facts: Facts): void {
    this.facts = facts;
  }

  /** Follows the body of a method or a constructor, or an initializer block, to its end and through its returns. */
  body(statements: readonly Node[], mayReturn: boolean): { completes: boolean } {
    this.isAlive = true;
    this.sequence(statements);
    const completes = this.isAlive;
    if (mayReturn) this.land(0, "return");
    for (const { node: jump, kind, label } of this.jumps.splice(0)) {
      this.report(jump, label ? `undefined label: ${label}` : `${kind} has no statement to leave here`);
    }
    return { completes };
  }

  /** How a statement can end: by completing, and by the `break`s that leave it, each with its label if it has one. */
  static endsOf(facts: Facts, statement: Node): { completes: boolean; breaks: (string | undefined)[] } {
    const flow = new Flow(facts, true);
    flow.statement(statement);
    const breaks = flow.jumps.filter(({ kind }) => kind === "break").map(({ label }) => label);
    return { completes: flow.isAlive, breaks };
  }

  private stop(): void {
    [this.state, this.isAlive] = [NO_PATH, false];
  }

  private jump(node: Node, kind: string, label?: string): void {
    this.jumps.push({ node, kind, label, state: this.state });
    this.stop();
  }

  /** Joins the jumps since `mark` that end here. */
  private land(mark: number, kind: string, labels: readonly (string | undefined)[] = [undefined]): void {
    for (const jump of this.jumps.splice(mark)) {
      if (jump.kind === kind && labels.includes(jump.label))
        [this.state, this.isAlive] = [join(this.state, jump.state), true];
      else this.jumps.push(jump);
    }
  }

  private sequence(statements: readonly Node[]): void {
    for (const statement of statements) this.statement(statement);
  }

  private loop(
    labels: readonly string[],
    test: Node | undefined,
    body: Node,
    update: readonly Node[],
    testsFirst: boolean,
  ): void {
    const mark = this.jumps.length;
    const constant = test === undefined ? true : this.facts.conditions.get(test.bare);
    const outside = (1n << this.bitCount) - 1n;
    const entry = this.state;
    let [exit, canExit] = [NO_PATH, false];
    const check = (): void => {
      [this.state, exit] = test === undefined ? [this.state, NO_PATH] : this.condition(test);
      canExit = this.isAlive && constant !== true;
    };
    const round = (): void => {
      this.isAlive = true;
      if (testsFirst) check();
      this.isAlive = !testsFirst || constant !== false;
      this.statement(body);
      this.land(mark, "continue", [undefined, ...labels]);
      for (const each of update) this.expression(each);
      if (!testsFirst) check();
    };
    round();
    // A final variable that one round assigns is already assigned in the next.
    const carried = this.state.mayBeAssigned & outside;
    if (carried & ~entry.mayBeAssigned) {
      this.state = { ...entry, mayBeAssigned: entry.mayBeAssigned | carried };
      round();
    }
    [this.state, this.isAlive] = [exit, canExit];
    this.land(mark, "break");
  }

  private cases(node: Node, isExpression: boolean): void {
    const mark = this.jumps.length;
    const groups = groupsOf(node);
    this.expression(node.get("ParenthesizedExpression"));
    let entry = this.state;
    this.stop();
    for (const { isRule, statements } of groups) {
      [this.state, this.isAlive] = [join(this.state, entry), true];
      const before = this.bitCount;
      for (const statement of statements) this.statement(statement, [], true);
      // A later case can skip this one's declarations.
      entry = { ...entry, mayBeUnassigned: entry.mayBeUnassigned | ((1n << this.bitCount) - (1n << before)) };
      if (!isRule || !this.isAlive) continue;
      if (isExpression && statements[0].name === "Block")
        this.report(statements[0], "switch rule completes without providing a value");
      this.jump(node, isExpression ? "yield" : "break");
    }
    if (isExpression && this.isAlive) this.report(node, "switch expression completes without providing a value");
    if (!isExpression && !groups.some(isDefault)) [this.state, this.isAlive] = [join(this.state, entry), true];
    this.land(mark, isExpression ? "yield" : "break");
    for (const { node: jump, kind } of isExpression ? this.jumps.splice(mark) : []) {
      this.report(jump, `attempt to ${kind} out of a switch expression`);
    }
  }

  protected override switchExpression(node: Node): void {
    const wasAlive = this.isAlive;
    this.cases(node, true);
    this.isAlive = wasAlive;
  }

  private tryStatement(node: Node): void {
    const [mark, entry, earlier] = [this.jumps.length, this.state, this.everAssigned];
    this.everAssigned = 0n;
    const interrupted = (): State => ({ ...entry, mayBeAssigned: entry.mayBeAssigned | this.everAssigned });
    this.statement(node.get("Block"));
    const caught = interrupted();
    let [end, completes] = [this.state, this.isAlive];
    for (const clause of node.all("CatchClause")) {
      [this.state, this.isAlive] = [caught, true];
      this.statement(clause.last);
      [end, completes] = [join(end, this.state), completes || this.isAlive];
    }
    const cleanup = node.find("FinallyClause");
    if (cleanup !== undefined) {
      const crossing = this.jumps.splice(mark);
      [this.state, this.isAlive] = [interrupted(), true];
      this.statement(cleanup.last);
      const { mayBeUnassigned, mayBeAssigned } = this.state;
      const through = (state: State): State => ({
        mayBeUnassigned: state.mayBeUnassigned & mayBeUnassigned,
        mayBeAssigned,
      });
      for (const jump of this.isAlive ? crossing : []) this.jumps.push({ ...jump, state: through(jump.state) });
      [end, completes] = [through(end), completes && this.isAlive];
    }
    [this.state, this.isAlive, this.everAssigned] = [end, completes, this.everAssigned | earlier];
  }

  private declaration(node: Node, isInSwitch: boolean): void {
    for (const declarator of node.all("VariableDeclarator")) {
      const [variable, value] = [this.facts.variables.get(declarator.first), initializerOf(declarator)];
      if (variable === undefined) continue;
      this.track(variable);
      if (value === undefined) continue;
      this.expression(value);
      if (isInSwitch && !variable.isFinal) this.assign(declarator, variable);
      else this.untrack(variable);
    }
  }

  private ifStatement([, test, whenTrue, , whenFalse]: readonly Node[]): void {
    const [onTrue, onFalse] = this.condition(test);
    this.state = onTrue;
    this.statement(whenTrue);
    const [end, completes] = [this.state, this.isAlive];
    [this.state, this.isAlive] = [onFalse, true];
    if (whenFalse !== undefined) this.statement(whenFalse);
    [this.state, this.isAlive] = [join(this.state, end), this.isAlive || completes];
  }

  private labelled(node: Node, labels: readonly string[]): void {
    const [label, mark] = [node.first.text, this.jumps.length];
    if (this.labels.includes(label)) this.report(node, `label ${label} already in use`);
    this.labels.push(label);
    this.statement(node.last, [...labels, label]);
    this.labels.pop();
    this.land(mark, "break", [label]);
  }

  /** `labels` are those that stand right before it. */
  private statement(node: Node, labels: readonly string[] = [], isInSwitch = false): void {
    if (!this.isAlive) this.report(node, "unreachable statement");
    this.isAlive = true;
    switch (node.name) {
      case ";":
      case "AssertStatement":
        return;
      case "Block":
        return this.sequence(node.children);
      case "LocalVariableDeclaration":
        return this.declaration(node, isInSwitch);
      case "ExpressionStatement":
        return this.expression(node.first);
      case "IfStatement":
        return this.ifStatement(node.children);
      case "LabeledStatement":
        return this.labelled(node, labels);
      case "WhileStatement":
        return this.loop(labels, node.children[1], node.last, [], true);
      case "DoStatement":
        return this.loop(labels, node.get("ParenthesizedExpression"), node.children[1], [], false);
      case "ForStatement": {
        const [start, [test], update] = forParts(node);
        for (const each of start) {
          if (each.name === "LocalVariableDeclaration") this.declaration(each, false);
          else this.expression(each);
        }
        return this.loop(labels, test, node.last, update, true);
      }
      case "EnhancedForStatement":
        // The header stands for a test that may go either way.
        return this.loop(labels, node.get("ForSpec"), node.last, [], true);
      case "SwitchStatement":
        return this.cases(node, false);
      case "SynchronizedStatement":
        this.expression(node.children[1]);
        return this.statement(node.last);
      case "TryStatement":
        return this.tryStatement(node);
      case "BreakStatement":
      case "ContinueStatement":
        return this.jump(node, node.first.text, node.find("Label")?.text);
      case "ReturnStatement":
      case "YieldStatement":
        this.expression(node.last);
        return this.jump(node, node.first.text);
      case "ThrowStatement":
        this.expression(node.last);
        return this.stop();
      default:
        // It has been refused, and what would follow from it is unknown.
        throw new Reported();
    }
  }
}
