import type { Hooks } from "../../hooks/index.js";
import { declare } from "../tree/build.js";
import type { Variable } from "../tree/code.js";
import type { Method } from "../tree/declarations.js";
import type { FunctionBody, Program } from "../tree/Program.js";
import type { Type } from "../tree/types.js";

/** How many each method has had, with its lambdas, which see its variables. */
const counts = new WeakMap<Method, number>();

/** The variables that a pass assigns inside expressions, and so declares at the top of the function. */
export class Hoisted {
  private readonly variables: Variable[] = [];

  constructor(
    private readonly program: Program,
    private readonly hooks: Hooks,
    private readonly body: FunctionBody,
  ) {}

  /** Gives it a name that nothing else in the function has. */
  adopt(variable: Variable): Variable {
    const count = (counts.get(this.body.method) ?? 0) + 1;
    counts.set(this.body.method, count);
    variable.code = `${this.hooks.propertyName(variable.name)}$v${count}`;
    variable.isHoisted = true;
    delete variable.isFinal;
    this.variables.push(variable);
    return variable;
  }

  add(name: string, type: Type): Variable {
    return this.adopt(this.program.variable(name, type));
  }

  finish(): void {
    const { statements, method } = this.body;
    statements.unshift(...this.variables.map((variable) => declare(variable, method.at)));
  }
}
