// Pairs the runtime's JavaScript classes, hidden ones included, with the Java types whose members they implement.
import { resolve } from "node:path";
import type { ArrayExpression, Identifier, Literal, MethodDefinition, Node, PropertyDefinition } from "acorn";
import type { Manifest } from "../../../codegen-hooks/manifest/schema.js";
import { type ClassBinding, isClass, type Sources } from "../Sources.js";
import { addForms, type ClassSignatures, CONSTRUCTOR, type Signatures } from "./signatures.js";

/** The source of a module of the manifest, if it is that of a class. */
export function fileOfModule(module: string): string | undefined {
  return /^strictfp\/(java|com)\//.test(module) ? resolve(`runtime/${module.slice("strictfp/".length)}.ts`) : undefined;
}

function member(type: ClassBinding, name: string, isStatic: boolean, nodeType: string): Node | undefined {
  const key = name === CONSTRUCTOR ? "constructor" : name;
  return type.node.body.body.find(
    (each) =>
      each.type === nodeType &&
      each.type !== "StaticBlock" &&
      each.static === isStatic &&
      !each.computed &&
      (each.key as Identifier).name === key,
  );
}

export function methodOf(type: ClassBinding, name: string, isStatic: boolean = false): MethodDefinition | undefined {
  const found = member(type, name, isStatic, "MethodDefinition") as MethodDefinition | undefined;
  return found?.kind === "method" || found?.kind === "constructor" ? found : undefined;
}

export function staticField(type: ClassBinding, name: string): PropertyDefinition | undefined {
  return member(type, name, true, "PropertyDefinition") as PropertyDefinition | undefined;
}

export class Hierarchy {
  private readonly classes = new Map<string, ClassBinding>();
  private readonly names = new Map<Node, string>();

  constructor(
    readonly manifest: Manifest,
    readonly sources: Sources,
    readonly signatures: ReadonlyMap<string, ClassSignatures>,
  ) {
    for (const [name, entry] of Object.entries(manifest.classes)) {
      const file = fileOfModule(entry.module);
      const binding = file === undefined ? undefined : sources.exported(sources.get(file), entry.export);
      if (!isClass(binding)) continue;
      this.classes.set(name, binding);
      this.names.set(binding.node, name);
    }
  }

  classOf(javaName: string): ClassBinding | undefined {
    return this.classes.get(javaName);
  }

  /** Its name in the manifest, unless it is hidden. */
  nameOf(type: ClassBinding): string | undefined {
    return this.names.get(type.node);
  }

  /** The manifest's classes that its instances belong to, the nearest first. */
  typesOf(type: ClassBinding): string[] {
    const direct = this.sources.lineage(type).flatMap((each) => {
      const listed = (staticField(each, "interfaces")?.value as ArrayExpression | undefined)?.elements ?? [];
      const interfaces = listed.map((name) => `${(name as Literal).value}`.replaceAll(".", "/"));
      return [this.nameOf(each) ?? [], interfaces].flat();
    });
    return this.withSupertypes(direct);
  }

  /** The overloads of every method of these types, and of the constructor of `own`. */
  methodsOf(types: readonly string[], own?: string): Signatures {
    const methods: Signatures = new Map();
    for (const type of types) {
      for (const [name, signature] of this.signatures.get(type)?.methods ?? []) {
        if (name !== CONSTRUCTOR || type === own) addForms(methods, name, signature);
      }
    }
    return methods;
  }

  /** The methods that a class must bring to implement this interface, its own first. */
  abstractMethods(javaName: string): Signatures {
    const types = this.withSupertypes([javaName]);
    const bodies = types.flatMap((name) => this.classOf(name) ?? []).flatMap((type) => this.sources.lineage(type));
    const isAbstract = (name: string): boolean =>
      !["equals", "hashCode", "toString"].includes(name) && bodies.every((type) => !methodOf(type, name));
    return new Map([...this.methodsOf(types)].filter(([name]) => isAbstract(name)));
  }

  /** Whether the runtime has the bodies of its methods. Those of a functional interface are the user's own. */
  isPromised(type: ClassBinding): boolean {
    const name = this.nameOf(type);
    return (
      name === undefined || this.manifest.classes[name].kind !== "interface" || !name.startsWith("java/util/function/")
    );
  }

  private withSupertypes(names: readonly string[]): string[] {
    const all = [...names, ...names.flatMap((name) => this.manifest.classes[name]?.supertypes ?? [])];
    return [...new Set(all)].filter((name) => this.signatures.has(name));
  }
}
