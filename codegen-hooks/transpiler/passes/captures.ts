// Makes every class stand alone. An inner member class gets its outer instance, and a local or anonymous class whatever
// it uses of the code around it. Each comes as a parameter of the constructors, and stays in a field.
import type { Hooks } from "../../hooks/index.js";
import { field, hiddenField, local, nonNull, self } from "../tree/build.js";
import type { ConstructorCall, Expression, New, Variable } from "../tree/code.js";
import type { Class, Field, Method } from "../tree/declarations.js";
import { CONSTRUCTOR, OBJECT, signatureOf } from "../tree/keys.js";
import { methodsOf, type Program } from "../tree/Program.js";
import type { Position } from "../tree/types.js";
import { type Node, rewrite, variablesIn, visit } from "../tree/walk.js";
import { constructorCallOf, delegates, passFirst, passLast } from "./constructors.js";

/** A variable, or the instance of a class. */
type Thing = Variable | Class;

function isInnerMember({ outer, isLocal, isStatic, kind }: Class): boolean {
  return outer !== undefined && !isLocal && !isStatic && kind === "class";
}

class Captures {
  private readonly variables = new Map<number, Variable>();
  private readonly homes = new Map<Thing, Class>();
  /** What each class keeps in fields. */
  private readonly kept = new Map<Class, Map<Thing, Field>>();
  private hasGrown = false;

  constructor(
    private readonly program: Program,
    private readonly hooks: Hooks,
    private readonly classes: readonly Class[],
  ) {
    for (const owner of classes) {
      this.homes.set(owner, owner);
      this.kept.set(owner, new Map());
      if (isInnerMember(owner)) this.keep(owner, program.outerOf(owner) as Class);
      for (const variable of variablesIn(owner.members)) {
        this.variables.set(variable.id, variable);
        this.homes.set(variable, owner);
      }
    }
  }

  private keptBy(owner: Class | undefined): Map<Thing, Field> {
    return (owner && this.kept.get(owner)) ?? new Map();
  }

  private keep(owner: Class, thing: Thing): void {
    const kept = this.keptBy(owner);
    if (kept.has(thing)) return;
    const wish = "id" in thing ? `val$${this.hooks.propertyName(thing.name)}` : "this$0";
    const isTaken = [...kept.values()].some(({ code }) => code === wish);
    const made = hiddenField(owner, isTaken ? `${wish}$${kept.size}` : wish, thing.type);
    // A variable's type may be a type variable of the code around the class, which has no name here.
    const isOpen = "id" in thing && (thing.type === OBJECT || thing.generic?.[0] === "#");
    kept.set(thing, isOpen ? { ...made, generic: "?" } : made);
    this.hasGrown = true;
  }

  private need(owner: Class, thing: Thing): void {
    if (this.homes.get(thing) === owner) return;
    if (isInnerMember(owner)) this.need(this.program.outerOf(owner) as Class, thing);
    else this.keep(owner, thing);
  }

  private thingOf(node: Node): Thing | undefined {
    if (node.kind === "this") return this.program.classes.get(node.type);
    return node.kind === "local" ? this.variables.get(node.id) : undefined;
  }

  /** What the constructor that is called takes besides an outer instance. */
  private capturesOf({ key }: New | ConstructorCall): Thing[] {
    const target = this.program.classes.get(signatureOf(key).owner);
    return target?.isLocal ? [...this.keptBy(target).keys()] : [];
  }

  /** Making a local class needs all that it needs, so this goes on until nothing is added. */
  find(): void {
    do {
      this.hasGrown = false;
      for (const owner of this.classes) {
        visit(
          owner.members.map((member) => "body" in member && member.body),
          (node) => {
            const thing = node.kind === "local" && node.constant ? undefined : this.thingOf(node);
            if (thing !== undefined) this.need(owner, thing);
            if (node.kind !== "new" && node.kind !== "constructorCall") return;
            for (const each of this.capturesOf(node)) this.need(owner, each);
          },
        );
      }
    } while (this.hasGrown);
  }

  /** `read` gives one of the things that `owner` keeps. */
  private reach(thing: Thing, owner: Class, read: (kept: Thing) => Expression): Expression {
    if (this.keptBy(owner).has(thing)) return read(thing);
    const outer = this.program.outerOf(owner) as Class;
    const instance = read(outer);
    return this.reach(thing, outer, (kept) =>
      field((this.keptBy(outer).get(kept) as Field).key, instance.at, instance),
    );
  }

  private change(owner: Class, method: Method): void {
    const kept = this.keptBy(owner);
    const isConstructor = method.name === CONSTRUCTOR;
    const parameters = new Map(
      (isConstructor ? [...kept] : []).map(([thing, { name, type, generic }]) => [
        thing,
        { ...this.program.variable(name, type), generic },
      ]),
    );
    const valueOf = (thing: Thing, at: Position): Expression => {
      if (this.homes.get(thing) === owner) return "id" in thing ? local(thing, at) : self(owner.type, at);
      return this.reach(thing, owner, (each) =>
        isConstructor
          ? local(parameters.get(each) as Variable, at)
          : field((kept.get(each) as Field).key, at, self(owner.type, at)),
      );
    };
    const isDelegating = isConstructor && delegates(method);
    rewrite(method.body ?? [], (node) => {
      const thing = this.thingOf(node);
      if (thing !== undefined && this.homes.get(thing) !== owner) {
        return (node.kind === "local" && node.constant) || valueOf(thing, node.at);
      }
      if (node.kind !== "new" && node.kind !== "constructorCall") return undefined;
      const passesOwn = node.kind === "constructorCall" && isDelegating && isInnerMember(owner);
      const outer = passesOwn
        ? valueOf(this.program.outerOf(owner) as Class, node.at)
        : node.outer && nonNull(node.outer);
      if (outer !== undefined) passFirst(node, [outer]);
      delete node.outer;
      passLast(
        node,
        this.capturesOf(node).map((each) => valueOf(each, node.at)),
      );
      return undefined;
    });
    if (parameters.size === 0) return;
    method.parameters[isInnerMember(owner) ? "unshift" : "push"](...parameters.values());
    if (isDelegating) return;
    const call = constructorCallOf(method);
    const stores = [...parameters].map(([thing, variable]) => ({
      key: (kept.get(thing) as Field).key,
      value: local(variable, call.at),
    }));
    call.early = [...stores, ...(call.early ?? [])];
  }

  apply(): void {
    for (const owner of this.classes) {
      for (const method of methodsOf(owner)) this.change(owner, method);
      for (const each of this.keptBy(owner).values()) this.program.add(owner, each);
    }
  }
}

export function passCaptures(program: Program, hooks: Hooks): void {
  for (const unit of program.tree.units) {
    const captures = new Captures(program, hooks, unit.classes);
    captures.find();
    captures.apply();
  }
}
