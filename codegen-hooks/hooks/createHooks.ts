import { atom } from "./emit/code.js";
import { Emitter } from "./emit/Emitter.js";
import { namesIn, propertyName, variableName } from "./emit/names.js";
import { Temporaries } from "./emit/Temporaries.js";
import { ANYTHING, Value } from "./emit/Value.js";
import { type HookOptions, type JavaType, type Operand, Precedence } from "./Fragment.js";
import type { Hooks, Traits } from "./Hooks.js";
import { arrayLength, arrayOf, element, newArray } from "./rules/arrays.js";
import { asOperand, caseLabel, choice, conditional, parenthesized, switchSelector } from "./rules/choices.js";
import { classLiteral, typeToken } from "./rules/classes.js";
import { constantValue, defaultValue } from "./rules/constants.js";
import { assumeType, cast, convert, instanceOf } from "./rules/conversions.js";
import { literal } from "./rules/literals.js";
import { byKey, call, chooseConstructor, construct, field, invoke, thereafter } from "./rules/members.js";
import { membersNamed } from "./rules/memberTable.js";
import { nonNull } from "./rules/nulls.js";
import { binary, unary } from "./rules/operators.js";
import { operatorEntry } from "./rules/operatorTable.js";
import { resolve } from "./rules/overloads.js";
import { assign, checkedPlace, compoundAssign, increment, local, property } from "./rules/places.js";
import { lookUp, resolvedMember, superCall } from "./rules/resolved.js";
import { declare, lower, returnStatements, slots, terminated } from "./rules/statements.js";
import { inheritsProperty, methodsOf } from "./types/properties.js";
import { OBJECT } from "./types/types.js";
import { aliasDeclarations, classCode, typeScriptType } from "./types/typeScript.js";

const NAME = /^(?!(true|false|null|this)$)[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

function expression(e: Emitter, type: JavaType, code: string, traits: Traits = {}): Value {
  const isFixed = traits.fixed === true || traits.constant !== undefined;
  const precedence = traits.precedence ?? (NAME.test(code) ? Precedence.primary : Precedence.comma);
  const text = isFixed ? atom(code) : { text: code, precedence, depth: 1 };
  const nonNull = traits.nonNull ?? traits.constant !== undefined;
  return e.value({ type, text, effects: isFixed ? 0 : ANYTHING, nonNull, constant: traits.constant });
}

function header(e: Emitter, code: string): string[] {
  const modules = new Map<string, string[]>();
  const names = namesIn(code);
  const longs = [...names].flatMap((name) => {
    const value = e.namedLongs?.get(name);
    return value === undefined ? [] : `const ${name} = /* @__PURE__ */ ${value.text};`;
  });
  for (const { module, name, local } of e.imports.usedIn([...names, ...longs].join(" "))) {
    modules.set(module, [...(modules.get(module) ?? []), `${name} as ${local}`]);
  }
  const imports = [...modules.keys()]
    .sort()
    .map((module) => `import { ${modules.get(module)?.join(", ")} } from "${module}";`);
  return [...imports, ...(e.isTyped ? aliasDeclarations(names) : []), ...longs];
}

/** One set of hooks can serve a whole program. */
export function createHooks(options: HookOptions = {}): Hooks {
  const e = new Emitter(options);
  const v = (operand: Operand): Value => {
    if (operand instanceof Value) return operand;
    const { type, code, precedence } = operand;
    return NAME.test(code) ? local(e, type, code) : expression(e, type, code, { precedence });
  };
  const all = (operands: readonly Operand[] = []): Value[] => operands.map(v);
  const initial = (type: JavaType, operand?: Operand): Value =>
    operand ? convert(e, v(operand), type) : defaultValue(e, type);
  return {
    literal: (source) => literal(e, source),
    constant: (type, value) => constantValue(e, type, value),
    defaultValue: (type) => defaultValue(e, type),
    expression: (type, code, traits) => expression(e, type, code, traits),
    assumeNonNull: (value) => v(value).with({ nonNull: true }),
    local: (type, name) => local(e, type, name),
    property: (owner, type, name, first) => property(e, v(owner), type, name, first && v(first)),

    checkedPlace: (place) => checkedPlace(e, v(place)),

    unary: (operator, operand) => unary(e, operator, v(operand)),
    binary: (operator, left, right) => binary(e, operator, asOperand(v(left)), asOperand(v(right))),
    conditional: (condition, whenTrue, whenFalse) => conditional(e, v(condition), v(whenTrue), v(whenFalse)),
    cast: (type, value, declared) => cast(e, asOperand(v(value)), type, declared),
    assumeType: (type, value, declared) => assumeType(e, v(value), type, declared),
    classLiteral: (type) => classLiteral(e, type),
    parenthesized: (value) => parenthesized(v(value)),
    convert: (type, value) => convert(e, v(value), type),
    instanceOf: (value, type) => instanceOf(e, v(value), type),
    assign: (operator, target, value) =>
      operator === "=" ? assign(e, v(target), v(value)) : compoundAssign(e, operator.slice(0, -1), v(target), v(value)),
    prefix: (operator, target) => increment(e, operator, v(target), false),
    postfix: (operator, target) => increment(e, operator, v(target), true),
    same: (left, right) => e.apply("boolean", operatorEntry("==", OBJECT, OBJECT), all([left, right])),
    thereafter: (first, value) => thereafter(e, v(first), v(value)),
    requireNonNull: (value) => nonNull(e, v(value)),
    reuse(value, use) {
      const saved = e.sequence([e.spill(v(value))]);
      return e.after(saved, v(use(saved.values[0])));
    },

    switchSelector: (selector) => switchSelector(e, v(selector)),
    caseLabel: (selectorType, label) => caseLabel(e, selectorType, v(label)),
    switchExpression: (results, build) =>
      choice(e, all(results), true, (arms, type) => v(build(arms, type)).with({ constant: undefined })),

    newArray: (type, lengths) => newArray(e, type, all(lengths)),
    arrayOf: (type, elements) => arrayOf(e, type, all(elements)),
    element: (array, index, actual) => element(e, v(array), v(index), actual),
    arrayLength: (array) => arrayLength(e, v(array)),

    call: (target, name, args) => call(e, typeof target === "string" ? target : v(target), name, all(args)),
    construct: (type, args) => construct(e, type, all(args)),
    field: (type, name) => field(e, type, name),
    member: (key, operands) => byKey(e, key, all(operands)),
    lookUp: (key, through) => lookUp(e, key, through),
    resolved: (key, args, receiver) => resolvedMember(e, key, all(args), receiver && v(receiver)),
    superCall: (key, args, callee = "super") => superCall(e, key, all(args), callee),
    members: (type, name) => membersNamed(e, type, name),
    resolve: (name, overloads, args) => resolve(e, name, overloads, all(args)),
    superArguments: (type, args) => chooseConstructor(e, type, all(args)).args,
    invoke: (callee, args, receiver) => invoke(e, callee, all(args), receiver && v(receiver)),

    declareClass: (declaration) => e.classes.declare(declaration),
    findClass(type) {
      const info = e.classes.find(type);
      return info && { kind: info.kind, typeParameterCount: info.typeParameters.length, lineage: info.lineage };
    },
    isSubtype: (type, supertype) => e.classes.isSubtype(type, supertype),
    commonSupertype: (types) => e.classes.commonSupertype(types),
    typeArgumentsAs: (type, supertype) => e.classes.argumentsAs(type, supertype),
    typeToken: (type) => typeToken(e, type)?.text,
    classType: (type) => typeScriptType(e, type, true),
    classCode: (type) => classCode(e, type),
    inheritsProperty: (type, name, isStatic) => inheritsProperty(e, type, name, isStatic),
    methodsOf: (type) => methodsOf(e, type),
    annotation: (type) => e.annotation(type),

    statements: (value) => terminated(e.statements(v(value))),
    lower: (value) => lower(e, v(value)),
    declare: (type, name, value, isFinal, declared = type) =>
      declare(e, isFinal ? "const" : "let", declared, name, initial(type, value)),
    slots: (type, name, value) => slots(e, type, name, initial(type, value)),
    returnStatements: (type, value, words = false) => returnStatements(e, convert(e, v(value), type), words),
    inFunction(translate) {
      const outer = e.temporaries;
      e.temporaries = new Temporaries();
      try {
        const lines = translate();
        return [...e.temporaries.declaration(namesIn(lines.join("\n"))), ...lines];
      } finally {
        e.temporaries = outer;
      }
    },
    inLoop(translate) {
      const outer = e.isInLoop;
      e.isInLoop = true;
      try {
        return translate();
      } finally {
        e.isInLoop = outer;
      }
    },
    releaseTemporaries: () => e.temporaries.release(),
    snippet: (name, ...operands) => e.snippet(name, ...operands.map(atom)).text,
    variableName,
    propertyName,
    namesIn,
    importsOf: (code) => e.imports.usedIn(code),
    header: (code) => header(e, code),
  };
}
