import { attempt } from "../attempt.js";
import { checkStaticFlow } from "../flow/check.js";
import { type ClassModel, type Field, OBJECT, STRING } from "../model/model.js";
import type { Program } from "../model/Program.js";
import type { Node } from "../syntax/Node.js";
import { constructorLines, instanceInitializers } from "./constructors.js";
import { fieldDeclaration, initializerLines, initializerNodes } from "./fields.js";
import { dispatchers, functionBody, methodLines } from "./functions.js";
import { braced } from "./lines.js";
import { Scope } from "./Scope.js";

function paragraph(lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : ["", ...lines];
}

/** `$init` runs the static initializers on the class's first use, as the JVM does. */
function staticInitializer(program: Program, model: ClassModel): string[] {
  const { hooks } = program;
  const scope = new Scope(program, model, true, initializerNodes(model, true));
  const lines = functionBody(scope, () => initializerLines(scope));
  checkStaticFlow(scope.facts, model);
  if (!model.isLazy) return [];
  const above = model.parent?.isLazy ? [`${model.parent.code}.$init();`] : [];
  const run = `if (!${model.code}.$ready) ${hooks.snippet("initializeClass", model.code, `${model.code}.$initializers`)};`;
  const noResult = hooks.annotation("void");
  return [
    `static $ready${hooks.annotation("boolean")} = false;`,
    ...paragraph(braced(`static $init()${noResult}`, [run])),
    ...paragraph(braced(`static $initializers()${noResult}`, [...above, ...lines])),
  ];
}

/** A class without its nested classes, which become classes of the module. */
export function classLines(program: Program, model: ClassModel, keyword: string): string[] {
  const { hooks } = program;
  const { comments } = model.unit;
  const body = model.node.get("ClassBody");
  const statics = staticInitializer(program, model);
  const initializers = instanceInitializers(program, model);
  const written = constructorLines(program, model, initializers);
  for (const method of [...model.methods.values()].flat()) written.set(method.node, methodLines(program, method));
  const member = (node: Node): string[] => {
    if (node.name !== "FieldDeclaration") return written.get(node) ?? [];
    const fields = node.all("VariableDeclarator").map(({ first }) => model.fields.get(first.text) as Field);
    return fields.flatMap((field) => attempt(field.node, () => fieldDeclaration(program, field)) ?? []);
  };
  const text = (name: string, value: string): string =>
    `static ${program.isTyped ? "readonly " : ""}${name}${hooks.annotation(STRING)} = ${hooks.constant(STRING, value).code};`;
  const superclass = model.superclass === OBJECT ? "" : ` extends ${hooks.classCode(model.superclass)}`;
  return braced(`${keyword} ${model.code}${superclass}`, [
    text("className", model.type),
    ...(model.name.includes("$") ? [text("$simpleName", model.name)] : []),
    ...paragraph(comments.weave(body.children, body.from, body.to, member)),
    ...paragraph(written.get(model.node) ?? []),
    ...paragraph(initializers.method ? initializers.lines : []),
    ...dispatchers(program, model),
    ...paragraph(statics),
  ]);
}

/** The text of every class, after the comments that stand before it. */
export function translateClasses(program: Program, keyword: string): Map<ClassModel, string> {
  const texts = new Map<ClassModel, string>();
  const translate = (model: ClassModel, siblings: readonly Node[], start: number): void => {
    const { node, unit } = model;
    const body = node.get("ClassBody");
    const before = unit.comments.take(siblings[siblings.indexOf(node) - 1]?.to ?? start, body.from);
    // Nested classes first, so that they take their own comments.
    for (const nested of model.nested.values()) translate(nested, body.children, body.from);
    texts.set(model, [...before, ...classLines(program, model, keyword)].join("\n"));
  };
  for (const model of program.classes.values()) {
    if (model.outer === undefined) translate(model, model.unit.root.children, 0);
  }
  return texts;
}
