import type { Fragment, Hooks } from "../../hooks/index.js";
import type { Expression, Variable } from "../tree/code.js";
import type { Class, Method } from "../tree/declarations.js";
import type { Position, Type } from "../tree/types.js";
import { assignedIn } from "../tree/walk.js";
import type { Context } from "./Context.js";
import { TypeScope } from "./signatures.js";

/** What a `return` or a `yield` belongs to. */
export interface Frame {
  readonly result: Type;
  readonly returnsWords?: boolean;
  /** What a constructor that is no constructor in JavaScript returns. */
  readonly returnsSelf?: boolean;
  /** Final fields can be assigned here, by TypeScript's rules too. */
  readonly isConstructor?: boolean;
  /** The results of the innermost `switch` expression. */
  readonly yields?: { readonly type: Type; readonly results: Fragment[] };
}

/** The state of translating one method. */
export class Scope {
  readonly hooks: Hooks;
  types: TypeScope;
  frame: Frame;
  /** The object that the code belongs to. */
  self = "this";
  /** Constants are written as values, not by name. Nobody reads plain JavaScript, and a literal spares the engine a load. */
  inlinesConstants: boolean;
  /** Variables that the current statement is sure to dereference. There is no list in code that may be skipped. */
  dereferenced?: number[];
  readonly assigned: Set<number>;
  private readonly variables = new Map<number, { variable: Variable; code: string }>();
  private readonly nonNull = new Set<number>();
  /** The same, in the order in which they became known. */
  private readonly nonNullOrder: number[] = [];
  private unnamedCount = 0;

  constructor(
    readonly context: Context,
    readonly owner: Class,
    readonly method?: Method,
  ) {
    this.hooks = context.hooks;
    this.types = TypeScope.of(context, owner, method);
    this.frame = { result: method?.result ?? "void" };
    this.assigned = assignedIn(method?.body ?? []);
    this.inlinesConstants = !context.isTyped;
  }

  /** What `translate` gives, or code that throws if the hooks refuse it. */
  attempt(at: Position, type: Type, translate: () => Fragment): Fragment {
    return this.context.attempt(this.context.program.unitOf(this.owner), at, type, this.method, translate);
  }

  unsupported(at: Position, message: string, type: Type = "void"): Fragment {
    return this.context.unsupported(this.context.program.unitOf(this.owner), at, message, type, this.method);
  }

  inFrame<T>(frame: Frame, work: () => T): T {
    const outer = this.frame;
    this.frame = frame;
    try {
      return this.branch(() => this.maybe(work));
    } finally {
      this.frame = outer;
    }
  }

  /** For statements that later ones can be reached without. */
  branch<T>(work: () => T): T {
    const mark = this.nonNullOrder.length;
    try {
      return work();
    } finally {
      for (const id of this.nonNullOrder.splice(mark)) this.nonNull.delete(id);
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

  /** Gives the variable its name in the output. */
  declare(variable: Variable): string {
    const { id, name } = variable;
    const wish = variable.code ?? (name === "_" ? `_$${++this.unnamedCount}` : this.hooks.variableName(name));
    const code = this.context.names.classCodes.has(wish) ? `${this.hooks.propertyName(name)}$local` : wish;
    this.variables.set(id, { variable, code });
    return code;
  }

  find(id: number): { variable: Variable; code: string } {
    return this.variables.get(id) as { variable: Variable; code: string };
  }

  /** Until the end of the block or the branch. */
  assumeNonNull(id: number): void {
    if (this.assigned.has(id) || this.nonNull.has(id)) return;
    this.nonNull.add(id);
    this.nonNullOrder.push(id);
  }

  isNonNull(id: number): boolean {
    return this.nonNull.has(id);
  }

  /** Notes that the statement fails unless this operand is non-null, so that later ones need not check it. */
  noteDereference(operand: Expression): void {
    if (operand.kind === "local") this.dereferenced?.push(operand.id);
  }

  /** Code that never changes and is never null, such as `this` or a class. */
  fixed(type: Type, code: string): Fragment {
    return this.hooks.expression(type, code, { fixed: true, nonNull: true });
  }

  /** The call that initializes a class, unless this code can only run once that has begun. */
  initialization(target: Class): Fragment | undefined {
    const { names } = this.context;
    const hasBegun = target === this.owner && (target.kind !== "interface" || this.method?.isStatic);
    if (target.initializedAfter === undefined || hasBegun) return undefined;
    return this.hooks.invoke({ code: `${names.ofClass(target)}.$init`, result: "void" }, []);
  }
}
