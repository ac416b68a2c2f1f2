import type { Constant, Hooks, JavaType } from "../../../../hooks/index.js";
import type { Variable as TreeVariable } from "../../../tree/code.js";
import { required } from "../attempt.js";
import type { Place } from "../model/access.js";
import type { ClassModel, Field, Method, Unit } from "../model/model.js";
import type { Program } from "../model/Program.js";
import { valueType } from "../model/typeNames.js";
import type { Node } from "../syntax/Node.js";
import type { Types } from "../types/Types.js";
import type { Value } from "./Value.js";

export interface Variable {
  readonly id: number;
  readonly name: string;
  type: JavaType | undefined;
  readonly isFinal: boolean;
  constant?: Constant;
}

/** What reading a function learns, for the check of its flow. */
export interface Facts {
  /** By the node that declares or names it. */
  readonly variables: Map<Node, Variable | Field>;
  readonly conditions: Map<Node, boolean>;
}

/** `x` or `this.x`: the only ways to name a final field that is yet to be assigned. */
export function isDirect(node: Node): boolean {
  return node.name === "Identifier" || (node.name === "FieldAccess" && node.first.name === "this");
}

/** The state of reading a method, a constructor, or the initializers of a class or of its instances. */
export class Scope implements Place {
  readonly hooks: Hooks;
  readonly types: Types;
  readonly unit: Unit;
  readonly facts: Facts = { variables: new Map(), conditions: new Map() };
  /** The test of each `if` and loop. */
  readonly tests = new Map<Node, Value | undefined>();
  /** The results of the innermost `switch` expression. */
  yields?: Value[];
  /** The left side of the latest plain assignment. */
  overwritten?: Node;
  private readonly visible = new Map<string, Variable>();
  /** What to forget at the end of each open block. */
  private readonly undo: (() => void)[] = [];
  private readonly earlierFailures: number;

  /** Initializers have no `method`. */
  constructor(
    readonly program: Program,
    readonly model: ClassModel,
    public isStatic: boolean,
    readonly method?: Method,
  ) {
    [this.hooks, this.types, this.unit] = [program.hooks, program.types, model.unit];
    this.earlierFailures = model.node.file.abandoned.length;
  }

  get abandoned(): Node[] {
    return this.model.node.file.abandoned.slice(this.earlierFailures);
  }

  /** Some of the code has been abandoned, so the facts have gaps. */
  get hasFailed(): boolean {
    return this.model.node.file.abandoned.length > this.earlierFailures;
  }

  type(node: Node): JavaType {
    return valueType(this.program, this, node);
  }

  /** `bindings` are the variables of patterns that have matched. */
  block<T>(work: () => T, bindings: readonly Variable[] = []): T {
    const mark = this.undo.length;
    try {
      for (const variable of bindings) this.show(variable);
      return work();
    } finally {
      for (const forget of this.undo.splice(mark).reverse()) forget();
    }
  }

  /** A variable that is not visible yet. */
  create(definition: Node, type: JavaType | undefined, isFinal: boolean): Variable {
    const name = definition.text;
    if (this.visible.has(name) && name !== "_") definition.report(`variable ${name} is already defined`);
    const variable = { id: this.unit.variableCount++, name, type, isFinal };
    this.facts.variables.set(definition, variable);
    return variable;
  }

  /** Until the end of the block. */
  show(variable: Variable): Variable {
    const { name } = variable;
    const hidden = this.visible.get(name);
    this.visible.set(name, variable);
    this.undo.push(() => (hidden === undefined ? this.visible.delete(name) : this.visible.set(name, hidden)));
    return variable;
  }

  hide({ name }: Variable): void {
    this.visible.delete(name);
  }

  declare(definition: Node, type: JavaType | undefined, isFinal: boolean): Variable {
    return this.show(this.create(definition, type, isFinal));
  }

  find(name: string): Variable | undefined {
    return this.visible.get(name);
  }

  /** `isSpelled` unless the source leaves the type to be inferred. */
  treeOf({ id, name, type: known, isFinal }: Variable, isSpelled = true): TreeVariable {
    const generic = required(known);
    const type = this.types.erase(generic);
    return { id, name, type, ...(isSpelled && generic !== type && { generic }), ...(isFinal && { isFinal }) };
  }
}
