import type { Constant, Fragment, Hooks, JavaType } from "../../../../hooks/index.js";
import { required } from "../attempt.js";
import { type ClassModel, enclosing, type Field, lineage, type Method } from "../model/model.js";
import type { Program } from "../model/Program.js";
import { valueType } from "../model/typeNames.js";
import type { Node } from "../syntax/Node.js";

export interface Variable {
  readonly name: string;
  readonly code: string;
  type: JavaType | undefined;
  readonly isFinal: boolean;
  /** Some assignment in the function has its name. */
  readonly isAssigned: boolean;
  readonly isBinding?: boolean;
  constant?: Constant;
  /** For an array that it holds for good, the element type that its initializer had, if that is not its own. */
  actualElement?: JavaType;
}

/** What the translation of a function learns, for the check of its flow. */
export interface Facts {
  /** By the node that declares or names it. */
  readonly variables: Map<Node, Variable | Field>;
  readonly conditions: Map<Node, boolean>;
}

/** `x` or `this.x`: the only ways to name a final field that is yet to be assigned. */
export function isDirect(node: Node): boolean {
  return node.name === "Identifier" || (node.name === "FieldAccess" && node.first.name === "this");
}

function assignedNames(nodes: readonly Node[]): Set<string> {
  const names = new Set<string>();
  for (const node of nodes.flatMap((each) => [...each.descendants()])) {
    if (node.name !== "AssignmentExpression" && node.name !== "UpdateExpression") continue;
    const target = (node.first.name === "UpdateOp" ? node.last : node.first).bare;
    if (target.name === "Identifier") names.add(target.text);
  }
  return names;
}

/** The state of translating one function. */
export class Scope {
  readonly hooks: Hooks;
  readonly facts: Facts = { variables: new Map(), conditions: new Map() };
  /** The method, if the code is in one. Constructors and initializers may assign final fields. */
  method?: Method;
  /** The results of the innermost `switch` expression. */
  yields?: Fragment[];
  /** Constants are written as values, not by name: the code runs before other classes exist. */
  inlinesConstants: boolean;
  /** Variables that the current statement is sure to dereference. There is no list in code that may be skipped. */
  dereferenced?: Variable[];
  /** The variables of patterns and of inlined methods, which are declared at the top of the function. */
  readonly bindings: Variable[] = [];
  /** The code may run many times in one call of the function. */
  isInLoop = false;
  /** The syntax nodes of all methods that were inlined into the function. */
  inlinedNodes = 0;
  private readonly visible = new Map<string, Variable>();
  private readonly nonNull = new Set<Variable>();
  /** The same, in the order in which they became known. */
  private readonly nonNullOrder: Variable[] = [];
  /** What to forget at the end of each open block. */
  private readonly undo: (() => void)[] = [];
  private readonly assigned: Set<string>;

  constructor(
    readonly program: Program,
    readonly owner: ClassModel,
    public isStatic: boolean,
    code: readonly Node[],
  ) {
    this.hooks = program.hooks;
    this.assigned = assignedNames(code);
    // Nobody reads plain JavaScript, and a literal spares the engine a load.
    this.inlinesConstants = !program.isTyped;
  }

  type(node: Node): JavaType {
    return valueType(this.program, this.owner, node);
  }

  block<T>(work: () => T): T {
    const mark = this.undo.length;
    try {
      return this.branch(work);
    } finally {
      for (const forget of this.undo.splice(mark).reverse()) forget();
    }
  }

  /** For statements that later ones can be reached without, as a `case` label skips what came before it. */
  branch<T>(work: () => T): T {
    const mark = this.nonNullOrder.length;
    try {
      return work();
    } finally {
      for (const variable of this.nonNullOrder.splice(mark)) this.nonNull.delete(variable);
    }
  }

  /** For an operand that may not be evaluated. */
  maybe<T>(work: () => T): T {
    const outer = this.dereferenced;
    this.dereferenced = undefined;
    try {
      return work();
    } finally {
      this.dereferenced = outer;
    }
  }

  looping<T>(work: () => T): T {
    const outer = this.isInLoop;
    this.isInLoop = true;
    try {
      return this.hooks.inLoop(work);
    } finally {
      this.isInLoop = outer;
    }
  }

  protected codeFor({ text, from }: Node): string {
    const wish = text === "_" ? `_$${from}` : this.hooks.variableName(text);
    return this.program.classCodes.has(wish) ? `${this.hooks.propertyName(text)}$local` : wish;
  }

  declare(definition: Node, type: JavaType | undefined, isFinal: boolean): Variable {
    const [name, code] = [definition.text, this.codeFor(definition)];
    const variable = { name, code, type, isFinal, isAssigned: this.assigned.has(name) };
    this.show(definition, variable);
    return variable;
  }

  /**
   * The variable of an `instanceof` pattern. Java shows it only where the test has passed. Here it is visible to the
   * end of the block, which is the same for any valid program unless it would hide a field.
   */
  bind(definition: Node, type: JavaType): Variable {
    const name = definition.text;
    const hidesField = enclosing(this.owner)
      .flatMap(lineage)
      .some(({ fields }) => fields.has(name));
    if (hidesField) definition.refuse("a pattern variable with the name of a field is not supported");
    const code = this.nextBinding(name);
    const variable = { name, code, type, isFinal: false, isAssigned: true, isBinding: true };
    this.bindings.push(variable);
    this.show(definition, variable);
    return variable;
  }

  /** A name for the next of `bindings`, which nothing else has. */
  nextBinding(name: string): string {
    return `${this.hooks.propertyName(name)}$v${this.bindings.length + 1}`;
  }

  private show(definition: Node, variable: Variable): void {
    const { name } = variable;
    const hidden = this.visible.get(name);
    if (hidden !== undefined && !hidden.isBinding && name !== "_")
      definition.report(`variable ${name} is already defined`);
    this.visible.set(name, variable);
    this.undo.push(() => (hidden === undefined ? this.visible.delete(name) : this.visible.set(name, hidden)));
    this.facts.variables.set(definition, variable);
  }

  find(name: string): Variable | undefined {
    return this.visible.get(name);
  }

  /** Until the end of the block or the branch. */
  assumeNonNull(variable: Variable): void {
    if (variable.isAssigned || this.nonNull.has(variable)) return;
    this.nonNull.add(variable);
    this.nonNullOrder.push(variable);
  }

  read(variable: Variable): Fragment {
    const type = required(variable.type);
    if (variable.constant !== undefined) return this.namedConstant(type, variable.code, variable.constant);
    const local = this.hooks.local(type, variable.code);
    return this.nonNull.has(variable) ? this.hooks.assumeNonNull(local) : local;
  }

  namedConstant(type: JavaType, code: string, constant: Constant): Fragment {
    // In words, no one name holds a `long`.
    const isInline = this.inlinesConstants || (type === "long" && this.program.usesWords);
    return isInline ? this.hooks.constant(type, constant) : this.hooks.expression(type, code, { constant });
  }

  self(node: Node, keyword: "this" | "super" = "this"): Fragment {
    if (this.isStatic)
      node.refuse(
        `non-static ${node.name === "this" || node.name === "super" ? "variable" : "member"} ${node.text} cannot be referenced from a static context`,
      );
    const type = keyword === "this" ? this.owner.type : this.owner.superclass;
    return this.hooks.expression(type, keyword, { fixed: true, nonNull: true });
  }
}
