import type { Hooks, JavaType } from "../../../../hooks/index.js";
import { attempt } from "../attempt.js";
import type { Comments } from "../syntax/Comments.js";
import type { Node } from "../syntax/Node.js";
import { ArrayStores } from "./ArrayStores.js";
import { CallGraph } from "./CallGraph.js";
import { readMembers } from "./members.js";
import {
  type ClassModel,
  type ImportModel,
  lineage,
  OBJECT,
  pathFrom,
  sourceFilesFor,
  THROWABLE,
  type Unit,
} from "./model.js";
import { pathOf, qualifiedType, resolveType } from "./typeNames.js";

const UNSUPPORTED: Readonly<Record<string, string | undefined>> = {
  InterfaceDeclaration: "interfaces are not supported",
  EnumDeclaration: "enums are not supported",
  RecordDeclaration: "records are not supported",
  AnnotationTypeDeclaration: "declaring annotations is not supported",
  ModuleDeclaration: "modules are not supported",
};

/** Interfaces without members. */
const MARKERS = /^((java\.io\.)?Serializable|(java\.lang\.)?Cloneable)$/;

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
  /** Each class after its superclass. */
  readonly ordered = new Set<ClassModel>();
  readonly arrayStores = new ArrayStores();
  readonly classCodes = new Set<string>();
  /** Types that were refused, whose uses are no news. */
  readonly refusedNames = new Set<string>();
  private calls?: CallGraph;

  constructor(
    readonly hooks: Hooks,
    readonly usesWords: boolean,
    readonly isTyped: boolean,
    files: readonly { root: Node; comments: Comments }[],
    private readonly hasUnread?: UnreadTest,
  ) {
    for (const { root, comments } of files) this.addUnit(root, comments);
    for (const model of this.classes.values()) attempt(model.node, () => this.findSuperclass(model));
    for (const model of this.classes.values()) {
      for (const each of lineage(model).reverse()) this.ordered.add(each);
    }
    for (const { type, code, superclass } of this.ordered) hooks.declareClass({ type, code, superclass });
    for (const model of this.ordered) {
      this.checkSuperclass(model);
      readMembers(this, model);
    }
    for (const unit of this.units) for (const each of unit.imports) this.checkImport(unit, each);
  }

  get callGraph(): CallGraph {
    return (this.calls ??= new CallGraph(this.ordered));
  }

  hasClass(type: JavaType): boolean {
    return this.classes.has(type) || this.hooks.findClass(type) !== undefined;
  }

  /** Whether the class of this qualified name has a source file that was not given. */
  isUnread(unit: Unit, path: readonly string[]): boolean {
    return this.hasUnread?.(unit.root.file.path, `${pathFrom(unit, path)}.java`) ?? false;
  }

  private addUnit(root: Node, comments: Comments): void {
    const packageName = root.find("PackageDeclaration")?.last;
    const imports = root.all("ImportDeclaration").map((node) => ({
      node,
      path: pathOf(node.find("ScopedIdentifier") ?? node.get("Identifier")),
      isStatic: node.find("static") !== undefined,
      isWildcard: node.find("Asterisk") !== undefined,
    }));
    const packagePrefix = packageName === undefined ? "" : `${pathOf(packageName).join(".")}.`;
    const unit = { root, comments, packagePrefix, imports, classes: [] };
    this.units.push(unit);
    for (const node of root.children) {
      if (!/^(Package|Import)Declaration$/.test(node.name) && !this.addType(unit, node))
        node.report("a class is expected here");
    }
  }

  /** False if the node declares no type. */
  private addType(unit: Unit, node: Node, outer?: ClassModel): boolean {
    const refusal = refusalOf(node, outer !== undefined);
    if (refusal !== undefined) {
      node.report(refusal);
      this.refusedNames.add(node.find("Definition")?.text ?? "");
    }
    if (refusal !== undefined || node.name !== "ClassDeclaration") return refusal !== undefined;
    const name = node.get("Definition").text;
    const type = outer === undefined ? unit.packagePrefix + name : `${outer.type}$${name}`;

    if (this.hasClass(type)) {
      node.report(`duplicate class: ${type}`);
      return true;
    }
    let code = this.hooks.variableName(name);
    for (let count = 2; this.classCodes.has(code); count++) code = `${this.hooks.propertyName(name)}$${count}`;
    this.classCodes.add(code);
    const members = {
      nested: new Map(),
      fields: new Map(),
      methods: new Map(),
      constructors: [],
      properties: new Set<string>(),
    };
    const model = {
      node,
      unit,
      type,
      name,
      code,
      outer,
      ...members,
      superclass: OBJECT,
      isLazy: false,
      usesFactories: false,
    };
    this.classes.set(type, model);
    unit.classes.push(model);
    outer?.nested.set(name, model);
    for (const member of node.get("ClassBody").children) this.addType(unit, member, model);
    return true;
  }

  private findSuperclass(model: ClassModel): void {
    for (const each of model.node.find("SuperInterfaces")?.last.children ?? []) {
      if (!MARKERS.test(each.text)) each.report("implementing interfaces is not supported");
    }
    const clause = model.node.find("Superclass");
    if (clause === undefined) return;
    const superclass = resolveType(this, model, clause.last);
    const parent = this.classes.get(superclass);
    if (lineage(parent).includes(model)) clause.refuse(`cyclic inheritance involving ${model.name}`);
    if (parent?.node.hasModifier("final")) clause.report(`cannot inherit from final ${parent.name}`);
    [model.superclass, model.parent] = [superclass, parent];
  }

  private checkSuperclass(model: ClassModel): void {
    if (
      model.superclass === OBJECT ||
      [THROWABLE, "java.util.Random"].some((base) => this.hooks.isSubtype(model.type, base))
    )
      return;
    model.node.get("Superclass").report("inheritance is supported only from exceptions and from Random");
    if (model.parent === undefined) model.superclass = OBJECT;
  }

  /** An import of the JDK's is refused only where it is used, since sources often keep imports that they do not need. */
  private checkImport(unit: Unit, { node, path, isStatic, isWildcard }: ImportModel): void {
    if (node.find("module")) return node.report("module imports are not supported");
    const className = isStatic && !isWildcard ? path.slice(0, -1) : path;
    if (/^javax?$/.test(path[0]) || (isWildcard && !isStatic) || qualifiedType(this, className) !== undefined) return;
    node.report(`cannot find symbol: class ${className.join(".")}`, sourceFilesFor(unit, className));
  }
}
