// The declarations of fields, and the accessors by which JavaScript reads those that it cannot read directly.
import type { Class, Field } from "../tree/declarations.js";
import { fieldsOf } from "../tree/Program.js";
import { literalValue } from "../passes/constants.js";
import type { Context } from "./Context.js";
import { converted } from "./expressions.js";
import { braced } from "./lines.js";
import { initializing } from "./methods.js";
import { declareParameters, displayName } from "./parameters.js";
import { Scope } from "./Scope.js";
import { TypeScope } from "./signatures.js";

function accessors(scope: Scope, field: Field, name: string): string[] {
  const { context, hooks, owner } = scope;
  const { type, generic, isStatic } = field;
  const { code } = context.names.of(field);
  const holder = scope.fixed(owner.type, isStatic ? context.names.ofClass(owner) : "this");
  const first = isStatic && !field.constant ? initializing(context, owner) : [];
  const hidden = context.program
    .lineage(owner)
    .slice(1)
    .flatMap(fieldsOf)
    .filter((each) => each.isStatic && each.name === field.name);
  // TypeScript wants a static to have the type of the one that it hides.
  const declared = isStatic && hidden.some((each) => !hooks.isSubtype(type, each.type) || each.generic) ? "?" : generic;
  const modifier = isStatic ? "static " : "";
  const read = hooks.inFunction(() => hooks.returnStatements(type, hooks.property(holder, type, code)));
  const getter = braced(`${modifier}get ${name}()${scope.types.annotation(type, declared)}`, [...first, ...read]);
  if (field.isFinal) return getter;
  let list = "";
  const write = hooks.inFunction(() => {
    const variable = { id: 0, name: "value", type, generic: declared };
    const parameters = declareParameters(scope, [variable], { checkedAs: displayName(owner, field) });
    list = parameters.list;
    return [
      ...parameters.unpacking,
      ...first,
      ...hooks.statements(hooks.assign("=", hooks.property(holder, type, code), parameters.values[0])),
    ];
  });
  return [...getter, ...braced(`${modifier}set ${name}(${list})`, write)];
}

export function fieldLines(context: Context, owner: Class, field: Field): string[] {
  const { hooks } = context;
  const { type, generic, isStatic, initializer, constant } = field;
  const scope = new Scope(context, owner);
  // No other class may exist yet.
  scope.inlinesConstants = true;
  if (isStatic) scope.types = new TypeScope(context, []);
  const value =
    isStatic && constant ? literalValue(hooks, constant) : initializer && converted(scope, initializer, type);
  const { code, accessors: names = [] } = context.names.of(field);
  const slots = hooks.slots(type, code, value);
  const privacy = field.access === "private" ? context.typed("private ") : "";
  const finality = field.isFinal ? context.typed("readonly ") : "";
  const declarations = slots.flatMap(({ name, annotation, initial }) => {
    const declared = name + (slots.length > 1 ? annotation : scope.types.annotation(type, generic));
    // A bundler can then drop the class, if nothing uses it.
    const pure =
      isStatic && context.hasFacades && /^(array|newArray)$/.test(initializer?.kind ?? "") ? "/* @__PURE__ */ " : "";
    if (isStatic || !context.constructionOf(owner).callsOverrides) {
      return `${privacy}${isStatic ? "static " : ""}${finality}${declared} = ${pure}${initial};`;
    }
    // An override that the superclass's constructor calls must find the default, and what it assigns must stay.
    const shared = `static { ${context.isTyped ? "(this.prototype as any)" : "this.prototype"}.${name} = ${initial}; }`;
    return context.isTyped ? [`declare ${privacy}${finality}${declared};`, shared] : shared;
  });
  return [...names.flatMap((name) => accessors(scope, field, name)), ...declarations];
}
