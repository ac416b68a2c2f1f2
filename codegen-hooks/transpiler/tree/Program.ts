import type { Lambda, Statement, Variable } from "./code.js";
import type { Class, Field, Method, Tree, Unit } from "./declarations.js";
import { CONSTRUCTOR, erased, signatureOf } from "./keys.js";
import type { Key, Type } from "./types.js";
import { visit } from "./walk.js";

export function methodsOf({ members }: Class): Method[] {
  return members.filter((member) => member.kind === "method");
}

export function fieldsOf({ members }: Class): Field[] {
  return members.filter((member) => member.kind === "field");
}

export function constructorsOf(owner: Class): Method[] {
  return methodsOf(owner).filter(({ name }) => name === CONSTRUCTOR);
}

/** The statements of a method or a lambda. */
export interface FunctionBody {
  readonly owner: Class;
  readonly method: Method;
  readonly lambda?: Lambda;
  readonly statements: Statement[];
}

/** A tree, with its classes and members indexed. */
export class Program {
  readonly classes = new Map<Type, Class>();
  /** Each class after all that are above it. */
  readonly ordered: Class[] = [];
  private readonly units = new Map<Class, Unit>();
  private readonly members = new Map<Key, Field | Method>();
  private readonly above = new Map<Class, Class[]>();
  private readonly below = new Map<Class, Class[]>();
  /** No pass adds a lambda. */
  private readonly withoutLambdas = new Set<Method>();
  private variableCount = 0;

  constructor(readonly tree: Tree) {
    for (const unit of tree.units) {
      for (const each of unit.classes) {
        this.classes.set(each.type, each);
        this.units.set(each, unit);
        for (const member of each.members) if (member.kind !== "initializer") this.members.set(member.key, member);
      }
    }
    for (const each of this.classes.values()) this.ancestors(each);
  }

  unitOf(owner: Class): Unit {
    return this.units.get(owner) as Unit;
  }

  /** The superclass, if it is the program's. */
  parentOf(owner: Class): Class | undefined {
    return this.classes.get(erased(owner.superclass));
  }

  outerOf({ outer }: Class): Class | undefined {
    return outer === undefined ? undefined : this.classes.get(outer);
  }

  /** The direct supertypes that are the program's, the superclass first. */
  supertypesOf({ superclass, interfaces }: Class): Class[] {
    return [superclass, ...interfaces].flatMap((type) => this.classes.get(erased(type)) ?? []);
  }

  /** The class, and its superclasses that are the program's. */
  lineage(owner: Class | undefined): Class[] {
    return owner === undefined ? [] : [owner, ...this.lineage(this.parentOf(owner))];
  }

  /** The class, and all classes and interfaces of the program above it. */
  ancestors(owner: Class): readonly Class[] {
    let found = this.above.get(owner);
    if (found === undefined) {
      found = [...new Set([owner, ...this.supertypesOf(owner).flatMap((each) => this.ancestors(each))])];
      this.above.set(owner, found);
      this.below.set(owner, []);
      this.ordered.push(owner);
      for (const each of found) this.below.get(each)?.push(owner);
    }
    return found;
  }

  /** The class, and all below it. */
  descendants(owner: Class): readonly Class[] {
    return this.below.get(owner) as Class[];
  }

  method(key: Key): Method | undefined {
    return this.members.get(key) as Method | undefined;
  }

  field(key: Key): Field | undefined {
    return this.members.get(key) as Field | undefined;
  }

  /** Of a member of the program. */
  ownerOf({ key }: Field | Method): Class {
    return this.classes.get(signatureOf(key).owner) as Class;
  }

  add<T extends Field | Method>(owner: Class, member: T, position = owner.members.length): T {
    owner.members.splice(position, 0, member);
    this.members.set(member.key, member);
    return member;
  }

  /** A variable that Java does not name. */
  variable(code: string, type: Type): Variable {
    return { id: --this.variableCount, name: code, code, type };
  }

  /** Each method that has code. Initializers must have become methods. */
  *methods(): Generator<FunctionBody> {
    for (const owner of this.classes.values()) {
      for (const method of methodsOf(owner))
        if (method.body) yield { owner, method, statements: method.body.statements };
    }
  }

  /** Each method, after the lambdas in it, inner ones first. */
  *functions(): Generator<FunctionBody> {
    for (const body of this.methods()) {
      const lambdas: Lambda[] = [];
      if (!this.withoutLambdas.has(body.method))
        visit(body.statements, (node) => node.kind !== "lambda" || lambdas.push(node));
      if (lambdas.length === 0) this.withoutLambdas.add(body.method);
      for (const lambda of lambdas.reverse()) yield { ...body, lambda, statements: lambda.body };
      yield body;
    }
  }
}
