// From a tree to what is written or run. Neither function changes the tree that it is given.
import { encode } from "@jridgewell/sourcemap-codec";
import { translateClasses } from "../emit/classes.js";
import { Context, type EmitOptions, type Unsupported } from "../emit/Context.js";
import { unmarked } from "../emit/lines.js";
import { CallGraph } from "../passes/CallGraph.js";
import type { Tree } from "../tree/declarations.js";
import type { Key } from "../tree/types.js";
import { assembleModules, type ExportedClass } from "./assemble.js";
import { type Outcome, refusals, script, type Script, startOfProgram } from "./script.js";

export type { EmitOptions, ExportedClass, Outcome, Script, Unsupported };

/** Version 3 of the format, with a mapping for each statement. The sources are the units' paths. */
export interface SourceMap {
  readonly version: 3;
  readonly sources: string[];
  readonly sourcesContent: string[];
  readonly names: string[];
  readonly mappings: string;
}

export interface EmittedModule {
  /** Relative, with forward slashes. */
  readonly path: string;
  readonly text: string;
  readonly map: SourceMap;
  readonly classes: readonly ExportedClass[];
}

export interface EmittedModules {
  /** One for each unit, in their order. */
  readonly modules: EmittedModule[];
  readonly unsupported: Unsupported[];
  /** For each method that may reach an unsupported place, those places. */
  reachable(): Map<Key, Set<Unsupported>>;
}

export interface EmittedScript extends Script {
  /** Of `body`. */
  readonly map: SourceMap;
  readonly unsupported: Unsupported[];
}

function sourceMap({ units }: Tree, origins: ReturnType<typeof unmarked>["origins"]): SourceMap {
  const used = [...new Set(origins.flat().map(([, unit]) => unit))];
  const positions = new Map(used.map((unit, position) => [unit, position]));
  const mappings = encode(
    origins.map((line) => line.map(([column, unit, ...place]) => [column, positions.get(unit) as number, ...place])),
  );
  return {
    version: 3,
    sources: used.map((i) => units[i].path),
    sourcesContent: used.map((i) => units[i].text),
    names: [],
    mappings,
  };
}

function copyOf(tree: Tree): Tree {
  // A reader may use one node in two places, which a pass must be able to change apart.
  return { ...tree, units: tree.units.map((unit) => ({ ...unit, classes: JSON.parse(JSON.stringify(unit.classes)) })) };
}

export function emitModules(tree: Tree, options: EmitOptions = {}): Outcome<EmittedModules> {
  const context = new Context(copyOf(tree), options, true);
  const { modules, problems } = assembleModules(context);
  problems.push(...refusals(context));
  if (problems.length > 0) return { problems };
  const unsupported = context.unsupportedPlaces;
  const reachable = (): Map<Key, Set<Unsupported>> => {
    const marks = new Map<Key, Unsupported[]>();
    for (const place of unsupported)
      if (place.within) marks.set(place.within, [...(marks.get(place.within) ?? []), place]);
    return new CallGraph(context.program, true).reachable(marks);
  };
  const finished = modules.map((module) => {
    const { text, origins } = unmarked(module.text);
    return { ...module, text, map: sourceMap(tree, origins) };
  });
  return { result: { modules: finished, unsupported, reachable } };
}

/** The whole program as one script, which starts at the first class that has a `main`. Each run starts afresh. */
export function emitScript(tree: Tree, options: EmitOptions = {}): Outcome<EmittedScript> {
  const context = new Context(copyOf(tree), { longs: "words", ...options, language: "javascript" }, false);
  const texts = translateClasses(context);
  const start = startOfProgram(context);
  const problems = refusals(context);
  if (problems.length > 0) return { problems };
  if (typeof start === "string")
    return { problems: [{ path: tree.units[0]?.path ?? "", line: 1, column: 1, message: start }] };
  const { origins, ...made } = script(
    context,
    context.program.ordered.map((each) => texts.get(each) as string),
    start,
  );
  return { result: { ...made, map: sourceMap(tree, origins), unsupported: context.unsupportedPlaces } };
}
