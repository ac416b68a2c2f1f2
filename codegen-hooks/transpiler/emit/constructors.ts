// Constructors, in the three styles of construction.ts.
import type { Fragment } from "../../hooks/index.js";
import { constructorCallOf, delegates } from "../passes/constructors.js";
import type { Block, ConstructorCall } from "../tree/code.js";
import type { Class, Field, Method, TypeParameter } from "../tree/declarations.js";
import { erased, OBJECT } from "../tree/keys.js";
import { constructorsOf } from "../tree/Program.js";
import { argumentsOf } from "./calls.js";
import type { Context } from "./Context.js";
import { expression } from "./expressions.js";
import { choice } from "./facades.js";
import { braced, paragraph } from "./lines.js";
import { initializing } from "./methods.js";
import { declareParameters, displayName, openAnnotation } from "./parameters.js";
import { Scope } from "./Scope.js";
import { selfType, TypeScope } from "./signatures.js";
import { body } from "./statements.js";

const MAKE = "$make";

function earlyStores(scope: Scope, { early = [] }: ConstructorCall): string[] {
  const { hooks, context } = scope;
  return early.flatMap(({ key, value }) => {
    const field = context.program.field(key) as Field;
    const self = scope.fixed(scope.owner.type, scope.self);
    const holder = field.isFinal && !scope.frame.isConstructor ? hooks.assumeType(self.type, self, "?") : self;
    return hooks.statements(
      hooks.assign("=", hooks.property(holder, field.type, context.names.of(field).code), expression(scope, value)),
    );
  });
}

/** The allocator to pass up, which also sets the early fields. */
function allocator(scope: Scope, { early = [] }: ConstructorCall): string {
  const { hooks, context } = scope;
  const entries = early.flatMap(({ key, value }) => {
    const slots = hooks.slots(
      value.type,
      context.names.of(context.program.field(key) as Field).code,
      expression(scope, value),
    );
    return slots.map(({ name, initial }) => `${name}: ${initial}`);
  });
  return entries.length === 0 ? MAKE : hooks.snippet("withFields", MAKE, `{ ${entries.join(", ")} }`);
}

/** `this(...)` or `super(...)`. */
export function constructorCall(scope: Scope, node: ConstructorCall): string[] {
  const { hooks, context, owner } = scope;
  const { style, callsOverrides } = context.constructionOf(owner);
  const target = context.program.method(node.key);
  const args = argumentsOf(scope, node);
  // TypeScript cannot follow how a constructor's own type variables, or an inner class's, are passed on.
  const passed = args.map((value, i) =>
    target?.parameters[i].generic?.includes("#") && owner.isLocal ? hooks.assumeType(value.type, value, "?") : value,
  );
  const invoke = (code: string, first: Fragment[] = []): Fragment =>
    hooks.invoke({ code, result: "void" }, [...first, ...passed]);
  const ofRuntime = (callee: string): Fragment =>
    scope.attempt(node.at, OBJECT, () => hooks.superCall(node.key, args, callee));
  if (callsOverrides && node.early) {
    const cause = "captured variables are not supported in a class whose superclass's constructor calls its methods";
    return [`throw ${scope.unsupported(node.at, cause).code};`];
  }
  if (style === "methods") {
    const above = target ? hooks.statements(invoke(`this.${context.names.of(target).code}`)) : [];
    return [...earlyStores(scope, node), ...above];
  }
  if (style === "native") {
    const isPlain = erased(owner.superclass) === OBJECT;
    const above = isPlain ? [] : hooks.statements(target ? invoke("super") : ofRuntime("super"));
    return [...above, ...earlyStores(scope, node)];
  }
  const make = allocator(scope, node);
  const { statements, code } = hooks.lower(
    target ? invoke(context.codeOf(target), [scope.fixed(OBJECT, make)]) : ofRuntime(make),
  );
  return [...statements, `const ${scope.self}${scope.types.annotation(owner.type, selfType(owner))} = ${code};`];
}

function typeParametersOf(owner: Class, constructor: Method): TypeParameter[] {
  return [
    ...new Map([...owner.typeParameters, ...constructor.typeParameters].map((each) => [each.name, each])).values(),
  ];
}

function nativeConstructor(context: Context, owner: Class, constructor: Method): string[] {
  const scope = new Scope(context, owner, constructor);
  scope.frame = { result: "void", isConstructor: true };
  // A constructor has no type variables of its own in TypeScript.
  scope.types = TypeScope.of(context, owner);
  const isEntry = context.hasFacades && (constructor.access === "public" || constructor.access === "protected");
  let list = "";
  const lines = context.hooks.inFunction(() => {
    const parameters = declareParameters(scope, constructor.parameters, {
      checkedAs: isEntry ? displayName(owner, constructor) : undefined,
    });
    list = parameters.list;
    return [...parameters.unpacking, ...initializing(context, owner), ...body(scope, constructor.body as Block)];
  });
  const isPrivate = constructor.access === "private" && context.program.descendants(owner).length === 1;
  if (lines.length === 0 && list === "" && !(isPrivate && context.isTyped)) return [];
  return braced(`${isPrivate ? context.typed("private ") : ""}constructor(${list})`, lines);
}

/** The method or the static function that holds the constructor's code. */
function initializer(context: Context, owner: Class, constructor: Method): string[] {
  const isFunction = context.constructionOf(owner).style === "functions";
  const scope = new Scope(context, owner, constructor);
  scope.frame = { result: "void", returnsSelf: true };
  // Its callers are constructors, whose type variables are not in step with these.
  scope.types = new TypeScope(context, isFunction ? [] : owner.typeParameters);
  if (isFunction) scope.self = "$this";
  let list = "";
  const lines = context.hooks.inFunction(() => {
    const parameters = declareParameters(scope, constructor.parameters);
    list = parameters.list;
    return [...parameters.unpacking, ...body(scope, constructor.body as Block), `return ${scope.self};`];
  });
  const { code } = context.names.of(constructor);
  if (!isFunction) return braced(`${code}(${list})${context.typed(": this")}`, lines);
  const make = MAKE + context.typed(": (...args: any[]) => any");
  return braced(`static ${code}(${list ? `${make}, ${list}` : make})${context.typed(": any")}`, lines);
}

function parameterName(context: Context, { code, name }: Method["parameters"][number]): string {
  const wish = code ?? context.hooks.variableName(name);
  return context.names.classCodes.has(wish) ? `${wish}$local` : wish;
}

function factory(context: Context, owner: Class, constructor: Method): string[] {
  const { hooks, names } = context;
  const variables = typeParametersOf(owner, constructor);
  const types = new TypeScope(context, variables);
  const [self, { code, factory: name }] = [names.ofClass(owner), names.of(constructor)];
  const args = constructor.parameters.map((variable) => parameterName(context, variable));
  const list = constructor.parameters.map((variable, i) => args[i] + types.ofVariable(variable));
  const blank = `new ${hooks.classType(owner.type).replace(/<.*/, (text) => context.typed(text))}(${context.hasFacades ? hooks.snippet("blank") : ""})`;
  const made =
    context.constructionOf(owner).style === "methods"
      ? `${blank}.${code}(${args.join(", ")})`
      : `${self}.${code}(${[hooks.snippet("allocator", self), ...args].join(", ")})`;
  const head = `static ${name}${types.declaration(variables)}(${list.join(", ")})${types.annotation(owner.type, selfType(owner))}`;
  return braced(head, [...initializing(context, owner), `return ${made};`]);
}

export function constructorLines(context: Context, owner: Class, constructor: Method): string[] {
  if (context.constructionOf(owner).style === "native")
    return context.from(owner, constructor.at, nativeConstructor(context, owner, constructor));
  const lines = context.from(owner, constructor.at, initializer(context, owner, constructor));
  return owner.isAbstract ? lines : [...factory(context, owner, constructor), "", ...lines];
}

/** The call of JavaScript's constructor above, with `args` after a `BLANK`. */
function blankSuperCall(context: Context, owner: Class): string[] {
  const { style, base } = context.constructionOf(owner);
  if (context.program.parentOf(owner)) {
    const blank = context.hooks.snippet("blank");
    return [style === "methods" ? `super(${blank});` : `super(...${context.isTyped ? "(args as [symbol])" : "args"});`];
  }
  if (base === OBJECT) return [];
  if (style === "methods") return ["super();"];
  const [first] = constructorsOf(owner).filter((each) => !delegates(each));
  const count = base === erased(owner.superclass) ? constructorCallOf(first).args.length : 0;
  return [
    `super(...${context.isTyped ? `(args.slice(1) as [${Array(count).fill("any").join(", ")}])` : "args.slice(1)"});`,
  ];
}

/** JavaScript's own constructor, where Java's are something else. For JavaScript's callers, it chooses among those. */
export function blankConstructor(context: Context, owner: Class): string[] {
  const { hooks, names, hasFacades } = context;
  const { style } = context.constructionOf(owner);
  const isRoot = context.program.parentOf(owner) === undefined;
  if (style === "native" || (!hasFacades && !(style === "functions" && isRoot))) return [];
  const head = `constructor(...args${context.typed(": any[]")})`;
  if (!hasFacades) return paragraph(braced(head, blankSuperCall(context, owner)));
  const self = names.ofClass(owner);
  const open = constructorsOf(owner).filter(({ access }) => access !== "private" && !owner.isLocal);
  const types = TypeScope.of(context, owner);
  const signatures = open.flatMap((each) => {
    const list = each.parameters.map(
      (variable) => parameterName(context, variable) + openAnnotation(context, types, variable),
    );
    return [...context.sourceOf(owner).docOf(each), `constructor(${list.join(", ")});`];
  });
  const isForCaller = `if (args[0] !== ${hooks.snippet("blank")})`;
  const lines =
    style === "methods"
      ? [...blankSuperCall(context, owner), `${isForCaller} ${self}.$construct(this, args);`]
      : [
          `${isForCaller} return ${self}.$construct(${hooks.snippet("allocator", `${self}, new.target`)}, args);`,
          ...blankSuperCall(context, owner),
        ];
  const options = open.map((each) => ({
    method: each,
    parameters: each.parameters.map(({ type }) => type),
    call: (args: string[]) =>
      style === "methods"
        ? `target.${names.of(each).code}(${args.join(", ")})`
        : `${context.codeOf(each)}(${["target", ...args].join(", ")})`,
  }));
  const choose = braced(
    `static $construct(target${context.typed(": any")}, args${context.typed(": any[]")})${context.typed(": any")}`,
    [...initializing(context, owner), ...choice(context, `new ${owner.name}`, options)],
  );
  const declared = context.isTyped
    ? [...signatures, "/** For translated code alone. */", "constructor(blank: symbol);"]
    : [];
  return [...paragraph([...declared, ...braced(head, lines)]), ...paragraph(choose)];
}
