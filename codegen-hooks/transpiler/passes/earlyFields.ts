// A constructor may assign fields before it calls `super(...)`, when JavaScript has no `this` yet. It cannot read them
// there, so the values wait in variables.
import { declare, local } from "../tree/build.js";
import type { Variable } from "../tree/code.js";
import { constructorsOf, type Program } from "../tree/Program.js";
import type { Key } from "../tree/types.js";
import { rewrite } from "../tree/walk.js";
import { constructorCallOf } from "./constructors.js";

export function assignEarlyFields(program: Program): void {
  for (const owner of program.classes.values()) {
    for (const constructor of constructorsOf(owner)) {
      const statements = constructor.body?.statements ?? [];
      const call = constructorCallOf(constructor);
      const waiting = new Map<Key, Variable>();
      rewrite(statements.slice(0, statements.indexOf(call) + 1), (node) => {
        if (node.kind !== "assign" || node.target.kind !== "field") return undefined;
        const { key, receiver, type, at } = node.target;
        if (receiver?.kind !== "this" || receiver.type !== owner.type) return undefined;
        if (!waiting.has(key)) waiting.set(key, program.variable(`$early${waiting.size + 1}`, type));
        node.target = local(waiting.get(key) as Variable, at);
        return undefined;
      });
      if (waiting.size === 0) continue;
      statements.unshift(...[...waiting.values()].map((variable) => declare(variable, call.at)));
      call.early = [...waiting].map(([key, variable]) => ({ key, value: local(variable, call.at) }));
    }
  }
}
