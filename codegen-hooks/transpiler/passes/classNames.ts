// `Class.forName` with the name of one of the runtime's classes is a class literal. JTS's `Debug` starts with one.
import type { Hooks } from "../../hooks/index.js";
import { STRING } from "../tree/keys.js";
import type { Program } from "../tree/Program.js";
import { rewrite } from "../tree/walk.js";
import { constantOf } from "./constants.js";

const FOR_NAME = "java/lang/Class.forName(Ljava/lang/String;)Ljava/lang/Class;";

export function resolveClassNames(program: Program, hooks: Hooks): void {
  for (const { statements } of program.methods()) {
    rewrite(statements, (node) => {
      if (node.kind !== "call" || node.key !== FOR_NAME || node.receiver) return undefined;
      const name = constantOf(program, hooks, node.args[0], STRING)?.value ?? "";
      const isKnown = /^java\.[\w.$]+$/.test(name) && hooks.classCode(name) !== undefined;
      return isKnown ? { kind: "class", type: node.type, at: node.at, of: name } : undefined;
    });
  }
}
