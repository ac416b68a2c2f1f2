// Closure renames a property wherever it is written bare, and nowhere else. That breaks a table that is read by a
// computed key, and a property that some code names in a string. Those properties are quoted in all their uses.
import type { AnyNode, Program } from "acorn";
import { full, simple } from "acorn-walk";
import { dottedName } from "../SourceFile.js";
import type { Pass } from "./edit.js";

/** The words of a `long`, which the bridge reads, and what the engine's own objects have. */
const LEFT_BARE = ["low", "high", "constructor", "prototype", "length", "toString", "valueOf"];

/** Closure flattens a static member into a variable, even if `type.member` reads it from a class that was passed in. */
function staticsOfUnknownClasses(program: Program): string[] {
  const classes = program.body.filter((node) => node.type === "ClassDeclaration");
  const owners = new Set(classes.map(({ id }) => id.name));
  const [statics, others] = [new Set<string>(), new Set<string>()];
  simple(program, {
    MemberExpression({ object, property, computed }) {
      const isStatic = owners.has(dottedName(object) ?? "");
      if (!computed && (isStatic || !(object.type === "Identifier" && object.name in globalThis))) {
        (isStatic ? statics : others).add(dottedName(property) as string);
      }
    },
    MethodDefinition: (node) => void (node.static && statics.add(dottedName(node.key) as string)),
  });
  return [...statics].filter((name) => others.has(name));
}

function namedProperties(program: Program): Set<unknown> {
  const names = new Set<unknown>(staticsOfUnknownClasses(program));
  const tables = new Set<string>();
  const methods = new Set<unknown>();
  const passed: AnyNode[] = [];
  const addString = (node: AnyNode | undefined): void => void (node?.type === "Literal" && names.add(node.value));
  full(program, (node) => {
    if (node.type === "MemberExpression" && node.computed) {
      addString(node.property);
      if (node.object.type === "Identifier") tables.add(node.object.name);
      if (node.object.type === "ObjectExpression") addKeys(node.object);
    }
    if (node.type === "BinaryExpression" && node.operator === "in") addString(node.left);
    if (node.type === "Property") addString(node.key);
    if (node.type === "MethodDefinition" && node.key.type === "Identifier") methods.add(node.key.name);
    if (node.type === "CallExpression") passed.push(...node.arguments);
  });
  // As in `Object.hasOwn(type, "name")`. A quoted method is never dropped, and only a translated class's is called by name.
  for (const node of passed) if (node.type === "Literal" && !methods.has(node.value)) names.add(node.value);
  function addKeys(table: AnyNode): void {
    simple(table, {
      Property: ({ key, computed }) => void (!computed && key.type === "Identifier" && names.add(key.name)),
    });
  }
  simple(program, {
    VariableDeclarator({ id, init }) {
      // A table from another of the runtime's chunks is read under an alias.
      if (init?.type === "Identifier" && tables.has(dottedName(id) ?? "")) tables.add(init.name);
    },
  });
  simple(program, {
    VariableDeclarator({ id, init }) {
      if (init && id.type === "Identifier" && tables.has(id.name) && init.type === "ObjectExpression") addKeys(init);
    },
  });
  return names;
}

/** `usedOutside` are names that other modules write bare. */
export function quoteNamedProperties(usedOutside: ReadonlySet<string>): Pass {
  return (program, code) => {
    const names = namedProperties(program);
    for (const name of [...LEFT_BARE, ...usedOutside]) names.delete(name);
    const visit = (node: AnyNode): void => {
      if (node.type === "ObjectPattern") node.properties.forEach(visit);
      if (node.type === "MemberExpression" && !node.computed && node.property.type === "Identifier") {
        const { name, start, end } = node.property;
        const dot = code.original.lastIndexOf(".", start);
        if (names.has(name)) code.overwrite(node.optional ? dot + 1 : dot, end, `["${name}"]`);
      }
      if (!("key" in node && "computed" in node) || node.computed || node.key.type !== "Identifier") return;
      const { name, start, end } = node.key;
      if (!names.has(name)) return;
      const quoted = node.type === "MethodDefinition" && node.kind === "method" ? `["${name}"]` : `"${name}"`;
      code.overwrite(start, end, "shorthand" in node && node.shorthand ? `${quoted}: ${name}` : quoted);
    };
    full(program, visit);
  };
}
