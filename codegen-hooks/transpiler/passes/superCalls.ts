// JavaScript's `super` works only in the class's own methods. From an inner class, or from a constructor, which may
// become a static function, the call goes through a method that is added for it.
import { call, evaluate, exit, hiddenMethod, local, self } from "../tree/build.js";
import type { Call } from "../tree/code.js";
import type { Class } from "../tree/declarations.js";
import { CONSTRUCTOR, signatureOf } from "../tree/keys.js";
import type { Program } from "../tree/Program.js";
import { rewrite } from "../tree/walk.js";

function throughMethod(program: Program, home: Class, node: Call): Call {
  const { at } = home;
  const { parameters, result } = signatureOf(node.key);
  const variables = parameters.map((type, i) => program.variable(`$given${i + 1}`, type));
  const args = variables.map((variable) => local(variable, at));
  const inner = { ...call(node.key, at, args, self(home.type, at)), superType: node.superType };
  const body = [result === "void" ? evaluate(inner) : exit("return", inner)];
  const { key } = program.add(home, hiddenMethod(home, `super$${home.members.length}`, variables, result, body));
  return { ...node, key, superType: undefined };
}

export function routeSuperCalls(program: Program): void {
  for (const { owner, method, statements } of program.methods()) {
    rewrite(statements, (node) => {
      if (node.kind !== "call" || node.superType === undefined || node.isStatic) return undefined;
      const home = program.classes.get(node.receiver?.type ?? owner.type) as Class;
      return home === owner && method.name !== CONSTRUCTOR ? undefined : throughMethod(program, home, node);
    });
  }
}
