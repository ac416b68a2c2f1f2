import type { Hooks, JavaType } from "../../../../hooks/index.js";
import { attempt } from "../attempt.js";
import type { Node } from "../syntax/Node.js";
import { MARKERS, OBJECT, THROWABLE } from "../types/spelling.js";
import { Types } from "../types/Types.js";
import { readMembers } from "./members.js";
import { accessOf, type ClassModel, type ImportModel, lineage, sourceFilesFor, type Unit } from "./model.js";
import { pathOf, qualifiedType, resolveType } from "./typeNames.js";

const UNSUPPORTED: Readonly<Record<string, string | undefined>> = {
  InterfaceDeclaration: "interfaces are not supported",
  EnumDeclaration: "enums are not supported",
  RecordDeclaration: "records are not supported",
  AnnotationTypeDeclaration: "declaring annotations is not supported",
};

const EXTENSIBLE = [THROWABLE, "java.util.Random"];

export function declaresType({ name }: Node): boolean {
  return name === "ClassDeclaration" || name in UNSUPPORTED;
}

function nameOfType(declaration: Node): string {
  return (declaration.find("Definition") ?? declaration.get("Identifier")).text;
}

function refusalOf(node: Node, isNested: boolean): string | undefined {
  if (node.name !== "ClassDeclaration") return UNSUPPORTED[node.name];
  if (node.find("TypeParameters")) return "declaring generics is not supported";
  return isNested && !node.hasModifier("static") ? "inner classes are not supported: make it static" : undefined;
}

/** Whether a file that is not among the sources lies at `relative` from the folder of the source `from`. */
export type UnreadTest = (from: string, relative: string) => boolean;

/** The classes of all the files. */
export class Program {
  readonly units: Unit[] = [];
  readonly classes = new Map<JavaType, ClassModel>();
  readonly types: Types;
  /** Types that were refused, whose uses are no news. */
  readonly refusedNames = new Set<string>();
  private readonly linked = new Set<ClassModel>();

  constructor(
    readonly hooks: Hooks,
    roots: readonly Node[],
    readonly hasUnread?: UnreadTest,
  ) {
    this.types = new Types(hooks);
    for (const root of roots) this.addUnit(root);
    const ordered = new Set([...this.classes.keys()].flatMap((type) => lineage(this.withSupertypes(type)).reverse()));
    for (const { type, superclass, interfaces } of ordered) this.types.declare(type, superclass, interfaces);
    for (const model of ordered) {
      this.checkSuperclass(model);
      readMembers(this, model);
    }
    for (const unit of this.units) for (const each of unit.imports) this.checkImport(unit, each);
  }

  hasClass(type: JavaType): boolean {
    return this.classes.has(type) || this.hooks.findClass(type) !== undefined;
  }

  /** Whether a qualified name may start with this. */
  hasPackage(name: string): boolean {
    return /^(javax?|com)$/.test(name) || this.units.some(({ packagePrefix }) => packagePrefix.startsWith(`${name}.`));
  }

  /** Whether the type names a class of which not all is known. */
  isIncomplete(type: JavaType): boolean {
    return type.split(/[<>, [\]]/).some((name) => lineage(this.classes.get(name)).some((model) => model.isIncomplete));
  }

  /** Whether the class of this qualified name has a source file that was not given. */
  isUnread(unit: Unit, path: readonly string[]): boolean {
    return this.hasUnread?.(unit.root.file.path, sourceFilesFor(unit, path).pop() as string) ?? false;
  }

  /** A class of the program, once those above it are known. Finding one's superclass may take another's nested classes. */
  withSupertypes(type: JavaType): ClassModel | undefined {
    const model = this.classes.get(type);
    if (model === undefined || this.linked.has(model)) return model;
    this.linked.add(model);
    this.findInterfaces(model);
    const clause = model.node.find("Superclass");
    if (clause && attempt(clause, () => this.findSuperclass(model, clause)) === undefined) model.isIncomplete = true;
    return model;
  }

  private addUnit(root: Node): void {
    const packageName = root.find("PackageDeclaration")?.last;
    const imports = root.all("ImportDeclaration").map((node) => ({
      node,
      path: pathOf(node.find("ScopedIdentifier") ?? node.get("Identifier")),
      isStatic: node.find("static") !== undefined,
      isWildcard: node.find("Asterisk") !== undefined,
    }));
    const packagePrefix = packageName === undefined ? "" : `${pathOf(packageName).join(".")}.`;
    const unit = { root, packagePrefix, imports, classes: [], variableCount: 0 };
    this.units.push(unit);
    for (const node of root.children) {
      if (declaresType(node)) this.addType(unit, node);
      else if (node.name === "ModuleDeclaration") node.report("modules are not supported");
      else if (node.name === "LocalVariableDeclaration") node.reportBeyond("fields outside a class are not supported");
      else if (!/^(Package|Import)Declaration$/.test(node.name)) node.report("a class is expected here");
    }
  }

  /** Its name, and those of the types in it, are then not reported as unknown. */
  refuseType(node: Node, message: string): void {
    node.reportBeyond(message);
    for (const part of node.descendants()) if (declaresType(part)) this.refusedNames.add(nameOfType(part));
  }

  private addType(unit: Unit, node: Node, outer?: ClassModel): void {
    const refusal = refusalOf(node, outer !== undefined);
    const name = nameOfType(node);
    if (refusal !== undefined) {
      outer?.refusedNested.add(name);
      return this.refuseType(node, refusal);
    }
    const type = outer === undefined ? unit.packagePrefix + name : `${outer.type}$${name}`;
    // The source of a library's class wins over the runtime's, as it does over a jar's.
    if (this.classes.has(type) || (type.startsWith("java.") && this.hasClass(type)))
      return node.report(`duplicate class: ${type}`);
    const model: ClassModel = {
      node,
      unit,
      type,
      name,
      access: accessOf(node),
      outer,
      nested: new Map(),
      refusedNested: new Set(),
      fields: new Map(),
      methods: new Map(),
      constructors: [],
      interfaces: [],
      superclass: OBJECT,
      isIncomplete: false,
    };
    this.classes.set(type, model);
    unit.classes.push(model);
    outer?.nested.set(name, model);
    for (const member of node.get("ClassBody").children.filter(declaresType)) this.addType(unit, member, model);
  }

  private findInterfaces(model: ClassModel): void {
    for (const each of model.node.find("SuperInterfaces")?.last.children ?? []) {
      const marker = MARKERS.find((type) => `.${type}`.endsWith(`.${pathOf(each).join(".")}`));
      if (marker !== undefined) model.interfaces.push(marker);
      else each.reportBeyond("implementing interfaces is not supported");
      model.isIncomplete ||= marker === undefined;
    }
  }

  private findSuperclass(model: ClassModel, clause: Node): JavaType {
    const superclass = resolveType(this, { unit: model.unit, model: model.outer }, clause.last);
    const parent = this.withSupertypes(superclass);
    if (lineage(parent).includes(model)) clause.refuse(`cyclic inheritance involving ${model.name}`);
    if (parent?.node.hasModifier("final")) clause.report(`cannot inherit from final ${parent.name}`);
    [model.superclass, model.parent] = [superclass, parent];
    return superclass;
  }

  private checkSuperclass(model: ClassModel): void {
    const above = this.types.lineage(model.type);
    if (model.superclass === OBJECT || EXTENSIBLE.some((base) => above.includes(base))) return;
    model.node.get("Superclass").reportBeyond("inheritance is supported only from exceptions and from Random");
    if (model.parent === undefined) [model.superclass, model.isIncomplete] = [OBJECT, true];
  }

  /** An import of the JDK's is refused only where it is used, since sources often keep imports that they do not need. */
  private checkImport(unit: Unit, { node, path, isStatic, isWildcard }: ImportModel): void {
    if (node.find("module")) return node.reportBeyond("module imports are not supported");
    const className = isStatic && !isWildcard ? path.slice(0, -1) : path;
    if (/^javax?$/.test(path[0]) || (isWildcard && !isStatic)) return;
    if (className.some((name) => this.refusedNames.has(name)) || qualifiedType(this, className) !== undefined) return;
    node.report(`cannot find symbol: class ${className.join(".")}`, { missing: sourceFilesFor(unit, className) });
  }
}
