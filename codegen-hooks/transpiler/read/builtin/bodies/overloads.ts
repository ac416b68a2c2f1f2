// The choice among overloads (JLS 15.12.2). The hooks' own goes by erasures and knows no target type, which would
// now and then choose another method than javac does.
import type { JavaType, Overload } from "../../../../hooks/index.js";
import type { Expression, Invocation } from "../../../tree/code.js";
import type { Key } from "../../../tree/types.js";
import { signatureOf } from "../../../tree/keys.js";
import { type Node, Reported } from "../syntax/Node.js";
import { Inference, type Solution } from "../types/Inference.js";
import { elementOf, shown } from "../types/spelling.js";
import type { Scope } from "./Scope.js";
import { fits, settle, type Value } from "./Value.js";

/** A method or a constructor. Its own type variables are like `#T`. */
export interface Callable extends Overload {
  readonly key: Key;
  readonly result: JavaType;
  readonly bounds?: Readonly<Record<string, readonly JavaType[]>>;
}

export interface Choice<T> {
  readonly callee: T;
  readonly inference: Inference;
  /** These two with the variables of `inference` for the callee's own. */
  readonly parameters: readonly JavaType[];
  readonly result: JavaType;
  readonly spreads: boolean;
}

const PHASES = [
  { boxes: false, spreads: false },
  { boxes: true, spreads: false },
  { boxes: true, spreads: true },
];
const OWN_VARIABLE = /#[A-Za-z]\w*/g;

function instantiate<T extends Callable>(scope: Scope, callee: T, spreads: boolean): Choice<T> {
  const inference = new Inference(scope.types);
  const variables = new Map<string, JavaType>();
  const open = (type: JavaType): JavaType =>
    type.replace(OWN_VARIABLE, (name) => {
      if (!variables.has(name)) variables.set(name, inference.newVariable());
      return variables.get(name) as JavaType;
    });
  for (const [name, bounds] of Object.entries(callee.bounds ?? {}))
    for (const bound of bounds) inference.isSubtype(open(name), open(bound));
  return { callee, inference, parameters: callee.parameters.map(open), result: open(callee.result), spreads };
}

/** The type that the argument at `index` must have. */
function parameterAt(parameters: readonly JavaType[], index: number, spreads: boolean): JavaType {
  const last = parameters.length - 1;
  return spreads && index >= last ? elementOf(parameters[last]) : parameters[index];
}

function isAsSpecific(scope: Scope, a: Callable, b: Callable, spreads: boolean, count: number): boolean {
  const { inference, parameters } = instantiate(scope, b, spreads);
  const length = Math.max(count, a.parameters.length, b.parameters.length);
  const bounded = (type: JavaType): JavaType => type.replace(/^#\w+/, (name) => a.bounds?.[name]?.[0] ?? name);
  return Array.from({ length }).every((_, i) =>
    inference.isSubtype(bounded(parameterAt(a.parameters, i, spreads)), parameterAt(parameters, i, spreads)),
  );
}

/** `name` is for the messages. */
export function choose<T extends Callable>(
  scope: Scope,
  node: Node,
  name: string,
  candidates: readonly T[],
  args: readonly Value[],
): Choice<T> {
  for (const { boxes, spreads } of PHASES) {
    const applicable = candidates
      .filter(({ parameters: { length }, varargs }) =>
        spreads ? varargs && args.length >= length - 1 : args.length === length,
      )
      .map((callee) => instantiate(scope, callee, spreads))
      .filter(({ inference, parameters }) =>
        args.every((argument, i) => fits(scope, inference, argument, parameterAt(parameters, i, spreads), boxes)),
      );
    if (applicable.length === 0) continue;
    const best = applicable.filter((a) =>
      applicable.every((b) => a === b || isAsSpecific(scope, a.callee, b.callee, spreads, args.length)),
    );
    return best.length === 1 ? best[0] : node.refuse(`reference to ${name} is ambiguous`);
  }
  if (args.some(({ type }) => scope.program.isIncomplete(type))) throw new Reported();
  const sole = candidates.length === 1 ? `: it takes (${shown(...candidates[0].parameters)})` : "";
  return node.refuse(`no suitable overload found for ${name}(${shown(...args.map(({ type }) => type))})${sole}`);
}

/** What the tree says of a call, once its type arguments are known. */
export function invocation(
  scope: Scope,
  node: Node,
  { callee: { key }, parameters: open, spreads }: Choice<Callable>,
  given: readonly Value[],
  solution: Solution,
): Invocation {
  given.forEach((argument, i) => settle(scope, argument, parameterAt(open, i, spreads), solution));
  const parameters = open.map((type) => scope.types.erase(solution(type)));
  const args: Expression[] = given.map(({ tree }) => tree);
  const last = parameters.length - 1;
  if (spreads) args.push({ kind: "array", type: parameters[last], at: node.at, elements: args.splice(last) });
  const declared = signatureOf(key).parameters;
  return { key, args, ...(parameters.some((type, i) => type !== declared[i]) && { parameters }) };
}

export function solved(node: Node, { inference }: Choice<Callable>): Solution {
  return inference.solve() ?? node.refuseBeyond("the type arguments of this call cannot be inferred");
}
