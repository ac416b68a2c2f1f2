// `==` on strings. Libraries use it on strings that come from literals, of which equal ones are the same object on the
// JVM. This pass follows each operand back through variables, fields, arguments and results. Wherever a string of any
// other origin joins that flow, the runtime notes its text. Two equal strings whose text was never noted are literals.
import type { Hooks } from "../../hooks/index.js";
import type { Binary, Expression } from "../tree/code.js";
import type { Class, Method } from "../tree/declarations.js";
import { signatureOf, STRING } from "../tree/keys.js";
import { fieldsOf, type Program } from "../tree/Program.js";
import type { Key } from "../tree/types.js";
import { type Node, visit } from "../tree/walk.js";
import { constantOf } from "./constants.js";

/** Where an expression stands, so that it can be wrapped. */
interface Site {
  readonly owner: Class;
  readonly parent: object;
  readonly name: string | number;
}

function at({ parent, name }: Site): Expression {
  return (parent as Record<string, Expression>)[name];
}

/** What is stored in each holder of strings: a variable, a field, or the result of a method. */
class Flow {
  private readonly stores = new Map<string, Site[]>();
  /** Holders that get the values of others. */
  private readonly sources = new Map<string, string[]>();
  /** Holders that something else fills too, such as the runtime or a lambda. */
  private readonly opaque = new Set<string>();

  constructor(private readonly program: Program) {
    for (const owner of program.classes.values()) {
      for (const [face] of owner.adoptions ?? []) this.opaque.add(face);
      for (const field of fieldsOf(owner)) {
        if (field.code !== undefined) this.opaque.add(field.key);
        if (field.initializer) this.store(field.key, { owner, parent: field, name: "initializer" });
      }
    }
    const adopted = new Set(
      [...program.classes.values()].flatMap(({ adoptions = [] }) => adoptions.map(([, key]) => key)),
    );
    for (const { owner, method, lambda, statements } of program.functions()) {
      if (lambda === undefined) this.addMethod(owner, method, adopted.has(method.key));
      for (const key of lambda?.methods ?? []) this.opaque.add(key);
      for (const { id } of lambda?.parameters ?? []) this.opaque.add(this.variable(owner, id));
      visit(statements, (node) => {
        this.add(owner, lambda ? undefined : method.key, node);
        if (node.kind === "lambda" && node.bound) visit(node.bound, (part) => this.add(owner, undefined, part));
        return node.kind !== "lambda";
      });
    }
  }

  private variable(owner: Class, id: number): string {
    return `${this.program.unitOf(owner).path} ${id}`;
  }

  private store(holder: string, site: Site): void {
    if (!this.stores.has(holder)) this.stores.set(holder, []);
    this.stores.get(holder)?.push(site);
  }

  private link(holder: string, source: string): void {
    this.sources.set(holder, [...(this.sources.get(holder) ?? []), source]);
  }

  private addMethod(owner: Class, { key, overrides, parameters }: Method, isAdopted: boolean): void {
    for (const above of overrides) this.link(above, key);
    const isCalledUnseen = isAdopted || overrides.some((above) => this.program.method(above) === undefined);
    parameters.forEach(({ id }, i) => {
      if (isCalledUnseen) this.opaque.add(this.variable(owner, id));
      for (const callee of [key, ...overrides]) this.link(this.variable(owner, id), `${callee} ${i}`);
    });
  }

  private add(owner: Class, method: Key | undefined, node: Node): void {
    if (node.kind === "return" && node.value && method) this.store(method, { owner, parent: node, name: "value" });
    if (node.kind === "lambda" && node.bound) this.opaque.add(this.variable(owner, node.bound.variable.id));
    if (node.kind === "constructorCall") for (const { key } of node.early ?? []) this.opaque.add(key);
    if ("args" in node && this.program.method(node.key)) {
      node.args.forEach((_, i) => this.store(`${node.key} ${i}`, { owner, parent: node.args, name: i }));
    }
    for (const each of node.kind === "declare" ? node.declarators : []) {
      if (each.value) this.store(this.variable(owner, each.variable.id), { owner, parent: each, name: "value" });
    }
    const target = node.kind === "assign" ? this.holderOf(owner, node.target) : undefined;
    if (node.kind !== "assign" || target === undefined) return;
    if (node.operator === "=") this.store(target, { owner, parent: node, name: "value" });
    else this.opaque.add(target);
  }

  private holderOf(owner: Class, node: Expression): string | undefined {
    if (node.kind === "local") return this.variable(owner, node.id);
    const isOwn = (node.kind === "field" || node.kind === "call") && this.program.field(node.key) !== undefined;
    return isOwn && signatureOf(node.key).result === STRING ? node.key : undefined;
  }

  /** All that may be stored in what the site reads, unless that cannot be told. */
  storesInto(site: Site): Site[] | undefined {
    const first = at(site).type === STRING ? this.holderOf(site.owner, at(site)) : undefined;
    const holders = new Set(first === undefined ? [] : [first]);
    for (const holder of holders) for (const source of this.sources.get(holder) ?? []) holders.add(source);
    if (first === undefined || [...holders].some((holder) => this.opaque.has(holder))) return undefined;
    return [...holders].flatMap((holder) => this.stores.get(holder) ?? []);
  }
}

/** The literals that can reach the sites, and the sites at which other strings come in. */
function origins(program: Program, hooks: Hooks, flow: Flow, sites: Site[]): { literals: Set<string>; others: Site[] } {
  const [literals, others, seen] = [new Set<string>(), [] as Site[], new Set<Expression>()];
  const literalAt = (site: Site): string | undefined =>
    at(site).type === STRING ? constantOf(program, hooks, at(site), STRING)?.value : undefined;
  const isOther = (site: Site): boolean =>
    at(site).kind !== "conditional" && literalAt(site) === undefined && !flow.storesInto(site);
  for (const site of sites) {
    const node = at(site);
    if (seen.has(node) || node.type === "null") continue;
    seen.add(node);
    const [literal, stores] = [literalAt(site), flow.storesInto(site)];
    if (literal !== undefined) literals.add(literal);
    else if (node.kind === "conditional")
      sites.push(...["whenTrue", "whenFalse"].map((name) => ({ ...site, parent: node, name })));
    // A variable that holds no literal is noted as late as can be: the code may first sort out the texts of literals.
    else if (stores === undefined || (node.kind === "local" && stores.length > 0 && stores.every(isOther)))
      others.push(site);
    else sites.push(...stores);
  }
  return { literals, others };
}

export function traceStringIdentity(program: Program, hooks: Hooks): void {
  const comparisons: [Class, Binary][] = [];
  for (const { owner, statements } of program.methods()) {
    visit(statements, (node) => {
      if (node.kind !== "binary" || !/^[=!]=$/.test(node.rest[0].operator)) return;
      if (node.first.type === STRING && node.rest[0].operand.type === STRING) comparisons.push([owner, node]);
    });
  }
  if (comparisons.length === 0) return;
  const flow = new Flow(program);
  const noted = new Map<Expression, { site: Site; texts: Set<string> }>();
  for (const [owner, node] of comparisons) {
    const [link] = node.rest;
    const operands = [
      { owner, parent: node, name: "first" },
      { owner, parent: link, name: "operand" },
    ];
    const { literals, others } = origins(program, hooks, flow, operands);
    if (literals.size === 0) continue;
    link.identity = { literals: [...literals].sort(), isCertain: others.length === 0 };
    for (const site of others)
      noted.set(at(site), { site, texts: new Set([...(noted.get(at(site))?.texts ?? []), ...literals]) });
  }
  for (const [operand, { site, texts }] of noted) {
    const note = { kind: "computed", type: operand.type, at: operand.at, operand, literals: [...texts].sort() };
    Object.assign(site.parent, { [site.name]: note });
  }
}
