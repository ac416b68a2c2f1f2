// Spells out the members that a record has without writing them.
import {
  assign,
  block,
  call,
  cast,
  chain,
  evaluate,
  exit,
  field,
  instanceOf,
  literal,
  local,
  self,
} from "../tree/build.js";
import type { Expression } from "../tree/code.js";
import type { Class, Field, Method } from "../tree/declarations.js";
import { isPrimitive, methodKey, OBJECT, STRING } from "../tree/keys.js";
import { fieldsOf, methodsOf, type Program } from "../tree/Program.js";
import type { Type } from "../tree/types.js";

const OBJECTS = "java.util.Objects";
const BOX_NAMES: Readonly<Record<Type, string | undefined>> = { int: "Integer", char: "Character" };

function boxOf(type: Type): Type {
  return `java.lang.${BOX_NAMES[type] ?? type[0].toUpperCase() + type.slice(1)}`;
}

function areEqual(a: Expression, b: Expression): Expression {
  const { type, at } = a;
  if (!isPrimitive(type)) return call(methodKey(OBJECTS, "equals", [OBJECT, OBJECT], "boolean"), at, [a, b]);
  if (type !== "float" && type !== "double") return chain("boolean", "==", a, b);
  const order = call(methodKey(boxOf(type), "compare", [type, type], "int"), at, [a, b]);
  return chain("boolean", "==", order, literal("int", 0, at));
}

function hashOf(value: Expression): Expression {
  const [owner, type] = isPrimitive(value.type) ? [boxOf(value.type), value.type] : [OBJECTS, OBJECT];
  return call(methodKey(owner, "hashCode", [type], "int"), value.at, [value]);
}

function derivedResult(owner: Class, components: readonly Field[], { name, parameters }: Method): Expression {
  const { at, type } = owner;
  const own = ({ key }: Field): Expression => field(key, at, self(type, at));
  if (name === "equals" && parameters.length === 1) {
    const other = (): Expression => local(parameters[0], at);
    const tests = components.map((each) => areEqual(own(each), field(each.key, at, cast(type, other(), true))));
    // The JDK starts at the last component.
    return chain("boolean", "&&", instanceOf(other(), type), ...tests.reverse());
  }
  if (name === "hashCode") {
    const times31 = (hash: Expression): Expression => chain("int", "*", hash, literal("int", 31, at));
    const [first = literal("int", 0, at), ...rest] = components.map((each) => hashOf(own(each)));
    return rest.reduce((hash, next) => chain("int", "+", times31(hash), next), first);
  }
  if (name === "toString") {
    const parts = components.flatMap((each, i) => [
      literal(STRING, `${i > 0 ? ", " : ""}${each.name}=`, at),
      own(each),
    ]);
    return chain(STRING, "+", literal(STRING, `${owner.name}[`, at), ...parts, literal(STRING, "]", at));
  }
  return own(components.find((each) => each.name === name) as Field);
}

export function expandRecords(program: Program): void {
  for (const owner of program.classes.values()) {
    if (owner.kind !== "record") continue;
    const { at, type } = owner;
    const components = fieldsOf(owner).filter(({ isStatic }) => !isStatic);
    for (const method of methodsOf(owner)) {
      if (method.isDerived) method.body = block(at, [exit("return", derivedResult(owner, components, method))]);
      if (!method.assignsFields) continue;
      const stores = components.map(({ key }, i) =>
        assign(field(key, at, self(type, at)), local(method.parameters[i], at)),
      );
      method.body?.statements.push(...stores.map(evaluate));
    }
  }
}
