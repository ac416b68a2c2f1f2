// A lambda is an object of its interface, whose one abstract method is an arrow function.
import { type Fragment, Precedence } from "../../hooks/index.js";
import { interfacesWithCode } from "../passes/initializers.js";
import type { Lambda } from "../tree/code.js";
import { isPrimitive, signatureOf } from "../tree/keys.js";
import type { Type } from "../tree/types.js";
import { converted } from "./expressions.js";
import { braced } from "./lines.js";
import { declareParameters } from "./parameters.js";
import type { Scope } from "./Scope.js";
import { statements } from "./statements.js";

/** What callers know the lambda's method by. */
function propertyOf({ context, hooks }: Scope, { methods, type }: Lambda): string {
  const own = methods.map((key) => context.program.method(key)).find(Boolean);
  if (own !== undefined) return context.names.calledBy(own);
  return hooks.lookUp(methods[0], type)?.property ?? signatureOf(methods[0]).name;
}

function arrow(scope: Scope, node: Lambda): string {
  const { hooks } = scope;
  const told = (type: Type): string => (isPrimitive(type) ? type : scope.types.ofErased(type));
  return scope.inFrame({ result: node.result }, () => {
    const parameters = node.parameters.map((variable) => ({ ...variable, generic: told(variable.type) }));
    const { list, unpacking } = declareParameters(scope, parameters);
    const lines = hooks.inFunction(() => [
      ...unpacking,
      ...statements(scope, node.body, { at: node.at, end: node.at }),
    ]);
    return braced(`(${list})${hooks.annotation(told(node.result))} =>`, lines).join("\n");
  });
}

export function lambda(scope: Scope, node: Lambda): Fragment {
  const { hooks, context } = scope;
  const { type, bound, copies = [], markers = [] } = node;
  const held = bound && hooks.requireNonNull(converted(scope, bound.value, bound.variable.type));
  const args = [...(held ? [held] : []), ...copies.map(({ id, type }) => hooks.local(type, scope.find(id).code))];
  const kept = [...(bound ? [{ ...bound.variable, generic: "?" }] : []), ...copies];
  const { list } = declareParameters(scope, kept, { asWords: true });
  // Only the runtime's class has the default methods of one of its interfaces.
  const [face, ...others] = [type, ...markers].map(
    (each) => hooks.classCode(each) ?? (hooks.typeToken(each) as string),
  );
  const parts = [face, context.quoted(propertyOf(scope, node)), arrow(scope, node), ...others];
  const code = hooks.snippet("lambda", "").replace("()", () => `${context.typed("<any>")}(${parts.join(", ")})`);
  const made =
    kept.length === 0
      ? hooks.expression(type, code, { precedence: Precedence.primary })
      : hooks.invoke({ code: `((${list}) => ${code})`, result: type, words: true }, args);
  const faces = interfacesWithCode(
    context.program,
    [type, ...markers].flatMap((each) => context.program.classes.get(each) ?? []),
  );
  const first = faces.flatMap((each) => scope.initialization(each) ?? []);
  return first.reduceRight((rest, step) => hooks.thereafter(step, rest), hooks.assumeNonNull(made));
}
