// Methods, and what constructors and initializers share with them.
import type { Fragment } from "../../../../hooks/index.js";
import { attempt } from "../attempt.js";
import { checkMethodFlow } from "../flow/check.js";
import { type ClassModel, initializes, type Method } from "../model/model.js";
import type { Program } from "../model/Program.js";
import { declaredName } from "../model/typeNames.js";
import { invokeMethod } from "./calls.js";
import { braced } from "./lines.js";
import { Scope } from "./Scope.js";
import { body } from "./statements.js";

/** A function's lines, after the declarations of the temporaries and bindings that they use. */
export function functionBody(scope: Scope, translate: () => string[]): string[] {
  const lines = scope.hooks.inFunction(translate);
  const bindings = scope.bindings.splice(0).flatMap(({ type, code }) => scope.hooks.declare(type as string, code));
  return [...bindings, ...lines];
}

export interface Parameters {
  readonly list: string;
  /** The statements that split each `long` that came as an object. */
  readonly unpacking: string[];
  readonly values: Fragment[];
}

export function declareParameters(scope: Scope, method: Method, asWords: boolean): Parameters {
  const { hooks } = scope;
  const list: string[] = [];
  const unpacking: string[] = [];
  const values = method.parameterNodes.map((node, i) => {
    const type = method.parameters[i];
    const { code } = scope.declare(declaredName(node), type === "?" ? undefined : type, node.hasModifier("final"));
    const slots = hooks.slots(type, code);
    if (asWords || slots.length === 1) {
      list.push(...slots.map(({ name, annotation }) => name + annotation));
    } else {
      list.push(code + hooks.annotation(type));
      unpacking.push(...hooks.declare(type, code, hooks.expression(type, code, { fixed: true })));
    }
    return hooks.local(type, code);
  });
  return { list: list.join(", "), unpacking, values };
}

function mainForm(program: Program, method: Method): string[] {
  const { node, owner, wordsCode } = method;
  const block = node.find("Block");
  if (!block && !node.hasModifier("abstract") && !node.hasModifier("native")) node.report("missing method body");
  const scope = new Scope(program, owner, method.isStatic, block ? [block] : []);
  scope.method = method;
  const { list, unpacking } = declareParameters(scope, method, wordsCode !== undefined);
  const lines = functionBody(scope, () =>
    block ? body(scope, block) : [`throw new TypeError("${method.code} is abstract");`],
  );
  if (block) checkMethodFlow(scope.facts, method, block);
  const result = program.hooks.annotation(wordsCode !== undefined && method.result === "long" ? "int" : method.result);
  const head = `${method.isStatic ? "static " : ""}${wordsCode ?? method.code}(${list})${result}`;
  return braced(head, [...(initializes(method) ? [`${owner.code}.$init();`] : []), ...unpacking, ...lines]);
}

/** The form that code outside the program calls, with an `Int64` for each `long`. */
function objectForm(program: Program, method: Method): string[] {
  const { hooks } = program;
  const scope = new Scope(program, method.owner, method.isStatic, []);
  const { list, unpacking, values } = declareParameters(scope, method, false);
  const lines = functionBody(scope, () => {
    const call = invokeMethod(scope, method, values, method.isStatic ? undefined : scope.self(method.node));
    return method.result === "void" ? hooks.statements(call) : hooks.returnStatements(method.result, call);
  });
  const head = `${method.isStatic ? "static " : ""}${method.code}(${list})${hooks.annotation(method.result)}`;
  return braced(head, [...unpacking, ...lines]);
}

export function methodLines(program: Program, method: Method): string[] {
  if (method.node.find("TypeParameters") || method.result === "?") return [];
  const translate = (): string[] => {
    const lines = mainForm(program, method);
    return method.wordsCode === undefined || method.isPrivate ? lines : [...objectForm(program, method), "", ...lines];
  };
  return attempt(method.node, translate) ?? [];
}

/** The runtime has one method for all overloads of a name, so overriding some of them takes one that tells them apart. */
export function dispatchers(program: Program, model: ClassModel): string[] {
  const any = program.isTyped ? ": any" : "";
  return [...model.methods.values()].flatMap((overloads) => {
    const overrides = overloads.filter(
      ({ overridden, code }) => overridden !== undefined && overridden.property !== code,
    );
    if (overrides.length === 0) return [];
    const name = overrides[0].overridden?.property;
    const tests = overrides.map(({ code, parameters }) => {
      return `if (args.length === ${parameters.length}) return this.${code}(${parameters.map((_, i) => `args[${i}]`).join(", ")});`;
    });
    return [
      "",
      ...braced(`${name}(...args${any && `${any}[]`})${any}`, [
        ...tests,
        `return Reflect.apply(super.${name}, this, args);`,
      ]),
    ];
  });
}
