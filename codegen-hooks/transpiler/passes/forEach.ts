// A for-each loop becomes a plain one, over an index or an iterator.
import type { Hooks } from "../../hooks/index.js";
import { call, chain, declare, literal, local, nonNull } from "../tree/build.js";
import type { Expression, For, ForEach } from "../tree/code.js";
import { isArray } from "../tree/keys.js";
import type { Program } from "../tree/Program.js";
import { rewrite } from "../tree/walk.js";

const ITERATOR = "java/lang/Iterable.iterator()Ljava/util/Iterator;";
const HAS_NEXT = "java/util/Iterator.hasNext()Z";
const NEXT = "java/util/Iterator.next()Ljava/lang/Object;";

type Traversal = Pick<For, "start" | "test" | "update"> & { element: Expression };

function overArray(program: Program, stem: string, source: Expression): Traversal {
  const { at, type } = source;
  const [array, index] = [program.variable(`${stem}$array`, type), program.variable(`${stem}$index`, "int")];
  return {
    start: [declare(array, at, nonNull(source)), declare(index, at, literal("int", 0, at))],
    test: chain("boolean", "<", local(index, at), { kind: "length", type: "int", at, array: local(array, at) }),
    update: [{ kind: "update", type: "int", at, operator: "++", target: local(index, at) }],
    element: { kind: "element", type: type.slice(0, -2), at, array: local(array, at), index: local(index, at) },
  };
}

function overIterator(program: Program, stem: string, { source, element }: ForEach): Traversal {
  const { at } = source;
  const iterator = program.variable(`${stem}$iterator`, "java.util.Iterator");
  return {
    start: [declare(iterator, at, call(ITERATOR, at, [], source))],
    test: call(HAS_NEXT, at, [], local(iterator, at)),
    update: [],
    element: { ...call(NEXT, at, [], local(iterator, at)), type: element },
  };
}

export function lowerForEach(program: Program, hooks: Hooks): void {
  for (const { statements } of program.methods()) {
    rewrite(statements, (node) => {
      if (node.kind !== "forEach") return undefined;
      const { at, end, variable, source, body } = node;
      const stem = hooks.propertyName(variable.name);
      const { element, ...head } = isArray(source.type)
        ? overArray(program, stem, source)
        : overIterator(program, stem, node);
      body.statements.unshift(declare(variable, source.at, element));
      return { kind: "for", at, end, ...head, body };
    });
  }
}
