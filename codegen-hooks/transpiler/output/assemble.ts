// One module for each Java file, in the folder of its package.
import { suppliersOf, translateClasses } from "../emit/classes.js";
import type { Context } from "../emit/Context.js";
import { components } from "../tree/components.js";
import type { Class, Unit } from "../tree/declarations.js";
import type { Problem, Type } from "../tree/types.js";

export interface ExportedClass {
  readonly type: Type;
  /** Its name in Java, which is empty if it is anonymous. */
  readonly simpleName: string;
  /** A name under which the module exports it. */
  readonly name: string;
  /** It and all classes around it are public. */
  readonly isPublic: boolean;
}

/** The text still has its marks. */
export interface Module {
  /** Relative, with forward slashes. */
  readonly path: string;
  readonly text: string;
  readonly classes: readonly ExportedClass[];
}

function stemOf({ packageName, path }: Unit): string[] {
  return [...(packageName === "" ? [] : packageName.split(".")), path.replace(/^.*[/\\]|\.java$/gi, "")];
}

function specifier(from: Unit, to: Unit): string {
  const [source, target] = [stemOf(from).slice(0, -1), stemOf(to)];
  let shared = 0;
  while (shared < source.length && shared < target.length - 1 && source[shared] === target[shared]) shared++;
  return JSON.stringify(`${"../".repeat(source.length - shared) || "./"}${target.slice(shared).join("/")}.js`);
}

/**
 * The unit whose module holds each unit's classes. A module that is still loading has no classes yet, so a class cannot
 * extend one of a module that imports its own, however indirectly. Such classes share the module of the highest.
 */
function findHomes(context: Context, uses: ReadonlyMap<Class, readonly Class[]>): Map<Unit, Unit> {
  const { program } = context;
  const homes = new Map(program.tree.units.map((unit) => [unit, unit]));
  const unitsUsedBy = ({ classes }: Unit): Unit[] =>
    classes.flatMap((each) => uses.get(each) ?? []).map((each) => program.unitOf(each));
  const cycles = components(program.tree.units, unitsUsedBy);
  const homeOf = (unit: Unit): Unit => (homes.get(unit) === unit ? unit : homeOf(homes.get(unit) as Unit));
  for (const owner of program.ordered) {
    const needed = [program.parentOf(owner), ...suppliersOf(context, owner).map((type) => program.classes.get(type))];
    for (const above of needed.filter((each) => each !== undefined)) {
      const [own, other] = [program.unitOf(owner), program.unitOf(above)];
      if (cycles.get(own) === cycles.get(other)) homes.set(homeOf(own), homeOf(other));
    }
  }
  return new Map(program.tree.units.map((unit) => [unit, homeOf(unit)]));
}

function listsByModule(unit: Unit, keyword: string, entries: readonly [home: Unit, name: string][]): string[] {
  const lists = new Map<Unit, string[]>();
  for (const [home, name] of entries) lists.set(home, [...(lists.get(home) ?? []), name]);
  const from = (home: Unit): string => (home === unit ? "" : ` from ${specifier(unit, home)}`);
  return [...lists].map(([home, names]) => `${keyword} { ${names.sort().join(", ")} }${from(home)};`);
}

export function assembleModules(context: Context): { modules: Module[]; problems: Problem[] } {
  const { hooks, program, names } = context;
  const texts = translateClasses(context);
  const byCode = new Map(program.ordered.map((each) => [names.ofClass(each), each]));
  const uses = new Map(
    [...texts].map(([owner, text]) => [owner, [...hooks.namesIn(text)].flatMap((name) => byCode.get(name) ?? [])]),
  );
  const homes = findHomes(context, uses);
  const homeOf = (owner: Class): Unit => homes.get(program.unitOf(owner)) as Unit;
  const residents = new Map(program.tree.units.map((unit): [Unit, Class[]] => [unit, []]));
  for (const owner of program.ordered) residents.get(homeOf(owner))?.push(owner);
  const isPublic = (owner?: Class): boolean =>
    owner === undefined || (owner.access === "public" && isPublic(program.outerOf(owner)));
  const paths = new Set<string>();
  const problems: Problem[] = [];

  const modules = program.tree.units.map((unit): Module => {
    const own = residents.get(unit) as Class[];
    const code = own.map((each) => texts.get(each)).join("\n\n");
    const used = [...new Set(own.flatMap((each) => uses.get(each) ?? []))].filter((each) => homeOf(each) !== unit);
    const imports = listsByModule(
      unit,
      "import",
      used.map((each) => [homeOf(each), names.ofClass(each)]),
    );
    // A class that had to take a number is exported under its own name too, if that is free here.
    const taken = new Set([...own, ...unit.classes].map((each) => names.ofClass(each)));
    const exports: [Unit, string][] = [];
    const classes = unit.classes.map((each): ExportedClass => {
      const [actual, wish] = [names.ofClass(each), hooks.variableName(each.name)];
      const name = each.isLocal || taken.has(wish) ? actual : wish;
      if (homeOf(each) !== unit && !each.isLocal) exports.push([homeOf(each), actual]);
      if (name !== actual) exports.push([homeOf(each), `${actual} as ${name}`]);
      taken.add(name);
      return { type: each.type, simpleName: each.name, name, isPublic: isPublic(each) };
    });
    const path = `${stemOf(unit).join("/")}.${context.isTyped ? "ts" : "js"}`;
    // Some file systems ignore case.
    if (paths.has(path.toLowerCase()))
      problems.push({ path: unit.path, line: 1, column: 1, message: `another file is already written to ${path}` });
    paths.add(path.toLowerCase());
    const source = context.textOf(unit);
    const top = source.take(0, unit.classes[0]?.at ?? 0);
    const content = [[code].filter(Boolean), listsByModule(unit, "export", exports)];
    const parts = [
      top,
      [...imports, ...hooks.header(code)],
      ...(content.flat().length > 0 ? content : [["export {};"]]),
      source.take(0, unit.text.length),
    ];
    const text = parts.filter((lines) => lines.length > 0).map((lines) => lines.join("\n"));
    return { path, text: `${text.join("\n\n")}\n`, classes };
  });
  return { modules, problems };
}
