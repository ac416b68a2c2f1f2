// Passes that respell the runtime for Closure Compiler, at any output level down to ECMAScript 5.
import type { AnyNode, AssignmentExpression, Identifier, Program } from "acorn";
import { full, recursive, simple } from "acorn-walk";
import { dottedName } from "../SourceFile.js";
import { bundledClass, type Pass } from "./edit.js";

/** Closure would lower `**` to `Math.pow`, which refuses a `bigint`. The runtime uses it on nothing else. */
export const POWER = `function bigintPower(base, exponent) {
  let result = 1n;
  for (const bit of exponent.toString(2)) result = bit === "1" ? result * result * base : result * result;
  return result;
}`;

export const callPower: Pass = (program, code) => {
  simple(program, {
    BinaryExpression({ start, end, operator, left }) {
      if (operator !== "**") return;
      const at = code.original.indexOf(operator, left.end);
      code.prependRight(start, "bigintPower(").appendLeft(end, ")");
      code.update(at, at + operator.length, ",");
    },
  });
};

/** Closure cannot lower a literal such as `1n`, and a call of `BigInt` in its place would parse on every use. */
export const hoistBigints: Pass = (program, code) => {
  const values = new Set<bigint>();
  simple(program, {
    Literal({ start, end, value }) {
      if (typeof value !== "bigint") return;
      values.add(value);
      code.overwrite(start, end, `BIGINT_${value}`);
    },
  });
  code.prepend([...values].map((value) => `const BIGINT_${value} = BigInt("${value}");\n`).join(""));
};

/** Closure follows a class only if it is declared under one name, with each static field as a statement after it. */
export const declareClasses: Pass = (program, code) => {
  for (const statement of program.body) {
    const { name, node } = bundledClass(statement) ?? {};
    if (name === undefined || node === undefined) continue;
    const innerName = node.id?.name;
    simple(node.body, {
      Identifier: (use) => void (use.name === innerName && code.overwrite(use.start, use.end, name)),
    });
    let fields = "";
    for (const member of node.body.body) {
      if (member.type !== "PropertyDefinition" || !member.static) continue;
      const { key, end, value } = member;
      if (value) fields += `\n${name}.${code.slice(key.start, end)}`;
      code.remove(member.start, end);
    }
    const heritage = node.superClass ? ` extends ${code.slice(node.superClass.start, node.superClass.end)}` : "";
    code.overwrite(statement.start, node.body.start, `class ${name}${heritage} `);
    code.overwrite(node.end, statement.end, fields);
  }
};

const ALWAYS_PRESENT = [Object, Function, Array, String, Number, BigInt, RegExp, Error];

/** Whether an object of the engine's may have a method of this name, given the globals that the code mentions. */
function isBuiltIn(name: string, globals: readonly unknown[]): boolean {
  const types = [...ALWAYS_PRESENT, ...globals] as { prototype?: object }[];
  return name in [].values() || types.some((type) => name in Object(type?.prototype));
}

/**
 * Closure never drops a method that shares its name with anything in a browser, as `sqrt` and `add` do. Nor can it
 * inline J2CL's methods while untyped code uses their names. So the runtime's methods get names of their own.
 */
export function renameMethods(usedOutside: ReadonlySet<string>): Pass {
  return (program, code) => {
    const [methods, quoted, globals] = [new Set<string>(), new Set<unknown>(), new Set<unknown>()];
    const uses: { key: Identifier; isShorthand?: boolean }[] = [];
    const global = (node: AnyNode): unknown =>
      node.type === "Identifier" && /^[A-Z]/.test(node.name) ? Reflect.get(globalThis, node.name) : undefined;
    const visit = (node: AnyNode): void => {
      globals.add(global(node));
      const named = node.type === "MemberExpression" ? node.property : node.type === "Property" ? node.key : undefined;
      if (named?.type === "Literal") quoted.add(named.value);
      if (node.type === "BinaryExpression" && node.operator === "in" && node.left.type === "Literal")
        quoted.add(node.left.value);
      if (node.type === "ObjectPattern") node.properties.forEach(visit);
      if (node.type === "MemberExpression" && !node.computed && global(node.object) === undefined) {
        uses.push({ key: node.property as Identifier });
      }
      if (!("key" in node && "computed" in node) || node.computed || node.key.type !== "Identifier") return;
      uses.push({ key: node.key, isShorthand: "shorthand" in node && node.shorthand });
      if (node.type === "MethodDefinition" && !node.static) methods.add(node.key.name);
    };
    full(program, visit);
    const isOurs = (name: string): boolean =>
      !quoted.has(name) && !usedOutside.has(name) && !isBuiltIn(name, [...globals]);
    const renamed = new Set([...methods].filter(isOurs));
    for (const { key, isShorthand } of uses.filter((use) => renamed.has(use.key.name))) {
      // The Maven plugin has Closure export every method whose name starts with `test`.
      const prefix = key.name.startsWith("test") ? "$" : "";
      code.overwrite(key.start, key.end, `${prefix}${key.name}$fp${isShorthand ? `: ${key.name}` : ""}`);
    }
  };
}

function initializers(statement: Program["body"][number]): AnyNode[] {
  if (statement.type === "VariableDeclaration") return statement.declarations.flatMap(({ init }) => init ?? []);
  const isField = statement.type === "ExpressionStatement" && statement.expression.type === "AssignmentExpression";
  return isField ? [(statement.expression as AssignmentExpression).right] : [];
}

/**
 * The runtime does nothing at import that an unused value would need, but Closure keeps every call that it cannot see
 * through. All its versions take a call of `valueOf` to be pure, where only recent ones have an annotation for that.
 */
export const markPure: Pass = (program, code) => {
  for (const value of program.body.flatMap(initializers)) {
    let calls = false;
    const noteCall = (): void => void (calls = true);
    recursive(value, undefined, { Function() {}, CallExpression: noteCall, NewExpression: noteCall });
    if (calls) code.prependRight(value.start, "{ valueOf: () => (").appendLeft(value.end, ") }.valueOf()");
  }
};

/** Turns the exports into those of a `goog.module`. Comments go, since Closure would read them as its own JSDoc. */
export const toGoogModule: Pass = (program, code, comments) => {
  for (const { start, end } of comments) code.remove(start, end);
  for (const statement of program.body) {
    if (statement.type !== "ExportNamedDeclaration") continue;
    const lines = statement.specifiers.map(
      ({ local, exported }) => `exports.${dottedName(exported)} = ${dottedName(local)};`,
    );
    code.overwrite(statement.start, statement.end, lines.join("\n"));
  }
};
