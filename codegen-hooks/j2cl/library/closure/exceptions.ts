import type { AnyNode, ClassExpression } from "acorn";
import { simple } from "acorn-walk";
import { dottedName } from "../SourceFile.js";
import { bundledClass, type Pass } from "./edit.js";

/** How the runtime reaches the exceptions of its host. Each takes Java's names, from the class up to `Throwable`. */
export interface Exceptions {
  /** A function from a message to the value to throw. */
  factory(lineage: readonly string[]): string;
  /** For a class that has more than a message: a function from the runtime's own object to the value to throw. */
  adopter(lineage: readonly string[]): string | undefined;
  /** A function that tells whether a caught value is of this class. */
  test(lineage: readonly string[]): string;
}

function javaName({ body }: ClassExpression): string | undefined {
  const field = body.body.find((node) => node.type === "PropertyDefinition" && dottedName(node.key) === "className");
  return field && "value" in field && field.value?.type === "Literal" ? `${field.value.value}` : undefined;
}

/** Puts the host's exceptions wherever the runtime makes or tests one of its own. */
export function useHostExceptions(exceptions: Exceptions): Pass {
  return (program, code) => {
    const lineages = new Map<string, string[]>();
    for (const { name, node } of program.body.flatMap((statement) => bundledClass(statement) ?? [])) {
      const own = javaName(node);
      // A class comes after the one that it extends.
      const above = own === "java.lang.Throwable" ? [] : lineages.get(dottedName(node.superClass) ?? "");
      if (above !== undefined) lineages.set(name, own === undefined ? above : [own, ...above]);
    }
    // A class may be handed to a helper that throws it. `new` on a function that returns an object gives that object.
    const replaceValue = (node: AnyNode): void => {
      const lineage = lineages.get(dottedName(node) ?? "");
      if (lineage) code.overwrite(node.start, node.end, exceptions.factory(lineage));
    };
    simple(program, {
      CallExpression: ({ arguments: values }) => values.forEach(replaceValue),
      Function({ params }) {
        for (const each of params) if (each.type === "AssignmentPattern") replaceValue(each.right);
      },
      NewExpression({ start, end, callee }) {
        const lineage = lineages.get(dottedName(callee) ?? "");
        if (lineage === undefined) return;
        const adopter = exceptions.adopter(lineage);
        if (adopter === undefined) code.overwrite(start, callee.end, exceptions.factory(lineage));
        else code.prependRight(start, `${adopter}(`).appendLeft(end, ")");
      },
      BinaryExpression({ start, end, operator, left, right }) {
        const lineage = operator === "instanceof" ? lineages.get(dottedName(right) ?? "") : undefined;
        if (lineage) code.overwrite(start, end, `${exceptions.test(lineage)}(${code.slice(left.start, left.end)})`);
      },
    });
  };
}
