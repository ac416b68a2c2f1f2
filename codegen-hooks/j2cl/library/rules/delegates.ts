// `BigInteger`, `BigDecimal` and `Random`. Each class keeps its name, supertypes and public methods, and loses its
// state: an object now holds one of the runtime's, to which every method forwards.
import type { ModuleDeclaration, Statement } from "acorn";
import { simple } from "acorn-walk";
import { ADOPT, callInward, canCross, DELEGATE, outward, OWNER } from "../border.js";
import type { Linker } from "../Linker.js";
import { factoryName, isHidden, mangledName, moduleName } from "../mangling.js";
import { label, type Member, membersOf, pairMembers } from "../members.js";
import { IMPL, type Modules } from "../Modules.js";
import { calledName, dottedName, type Method, type SourceFile } from "../SourceFile.js";

/** What differs between the classes. */
export interface Delegation {
  readonly members: readonly Member[];
  /** The statements of a constructor. */
  construct(source: SourceFile, method: Method, member: Member): string;
  /** The statements of any other member. */
  forward(source: SourceFile, method: Method, member: Member): string;
}

const BRIDGE_METHOD = "m_compareTo__java_lang_Object__int";
/** J2CL's own machinery, which touches no state. */
const MACHINERY = ["$isInstance", "$loadModules", "$clinit", BRIDGE_METHOD];

/** The classes of `java.math` that are private to it, and served only the methods that are now gone. */
export function isMathInternal(module: string): boolean {
  return /^java\.math\.(?!(BigInteger|BigDecimal)(\$impl)?$|MathContext|RoundingMode)/.test(module);
}

function importsMathInternal(statement: Statement | ModuleDeclaration): boolean {
  let found = false;
  simple(statement, {
    CallExpression({ callee, arguments: [first] }) {
      found ||=
        /^goog\./.test(dottedName(callee) ?? "") && first?.type === "Literal" && isMathInternal(`${first.value}`);
    },
  });
  return found;
}

/** The static field that a statement after the class declares. */
function declaredField(source: SourceFile, statement: Statement | ModuleDeclaration): string | undefined {
  if (statement.type !== "ExpressionStatement") return undefined;
  const { expression } = statement;
  const [owner, field] =
    dottedName(expression.type === "AssignmentExpression" ? expression.left : expression)?.split(".") ?? [];
  return owner === source.self ? field : undefined;
}

function removeState(source: SourceFile, members: readonly Member[]): void {
  const constants = new Set(members.map(mangledName));
  source.remove(source.program.body, (statement) => {
    if (statement.type === "VariableDeclaration") return importsMathInternal(statement);
    const field = declaredField(source, statement);
    return field !== undefined && !constants.has(field);
  });
  source.remove(source.get("$loadModules").node.value.body.body, importsMathInternal);
  source.remove(
    source.get("$clinit").node.value.body.body,
    (statement) =>
      !/^\$(clinit|loadModules)$/.test(declaredField(source, statement) ?? lastPart(calledName(statement))),
  );
  const { body } = source.get("constructor", 0).node.value;
  source.overwrite(body, `{ super(); /** @type {?} */ this.${DELEGATE} = null; }`);
}

function lastPart(name: string = ""): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

/** Of the members that `strictfp j2cl-init` has added, those that convert their values in Java stay as they are. */
export function delegate({ additions }: Linker, source: SourceFile, { members, construct, forward }: Delegation): void {
  const pairs = pairMembers(source, members);
  const kept = new Set(["constructor", "$peer", ...MACHINERY]);
  for (const [method, member] of pairs) {
    if (kept.has(method.name)) continue;
    if (member.name !== "equals" && !canCross(member)) {
      kept.add(method.name);
      if (additions !== undefined) continue;
      source.refuse(`${label(member)} has a type that cannot pass between it and the runtime`, method.node);
    }
    const isConstructor = member.entry.kind === "constructor";
    source.replaceBody(method, (isConstructor ? construct : forward)(source, method, member), label(member));
    kept.add(method.name);
    if (isConstructor) kept.add(source.get(factoryName(member)).name);
  }
  if (![...pairs.values()].some(({ entry }) => entry.kind === "constructor")) {
    source.refuse("none of its constructors has the expected name");
  }
  const removed = source.methods.filter(({ name }) => !kept.has(name));
  // A static method or constructor that the JDK lacks is private, but only instance methods show that in their names.
  const stranger = removed.find(({ name, isStatic }) => !isStatic && !isHidden(name) && !name.startsWith("$ctor__"));
  if (stranger) source.refuse(`${stranger.name} is no member of JDK 25's class`, stranger.node);
  source.remove(source.declaration.body.body, (node) => removed.some((method) => method.node === node));
  removeState(source, members);
}

function bigNumber(linker: Linker, className: string): Delegation {
  return {
    members: membersOf(className),
    construct(source, { parameters }, member) {
      const made = callInward(linker, source, member, parameters);
      return `this.${DELEGATE} = ${made}; this.${DELEGATE}.${OWNER} = this;`;
    },
    forward(source, { parameters, isStatic }, member) {
      const receiver = isStatic ? [] : [`this.${DELEGATE}`];
      if (member.name === "equals") {
        const equal = linker.expand(source, member.entry, [...receiver, `${parameters[0]}.${DELEGATE}`]);
        return `return ${parameters[0]} instanceof ${source.self} && ${equal};`;
      }
      const call = callInward(linker, source, member, parameters, ...receiver);
      return `return ${outward(linker, source, member.result, call)};`;
    },
  };
}

function dropMathInternals(modules: Modules, header: SourceFile): void {
  header.remove(header.program.body, importsMathInternal);
  for (const module of modules.names.filter(isMathInternal)) modules.dropped.add(modules.fileOf(module));
}

export function replaceBigNumbers(linker: Linker): void {
  for (const className of ["java/math/BigInteger", "java/math/BigDecimal"]) {
    const name = moduleName(className);
    const source = linker.modules.get(name + IMPL);
    delegate(linker, source, bigNumber(linker, className));
    const { self } = source;
    const body = `${self}.$clinit(); const made = new ${self}(); made.${DELEGATE} = value; return made;`;
    source.insert(source.declaration.body.start + 1, ` /** @return {!${self}} */ static ${ADOPT}(value) { ${body} }`);
    dropMathInternals(linker.modules, linker.modules.get(name));
  }
}
