// Patterns become tests and assignments, and every `switch` one on an integer or a string.
import type { Hooks } from "../../hooks/index.js";
import * as make from "../tree/build.js";
import { assign, call, cast, chain, exit, literal, local, nothing, sequence } from "../tree/build.js";
import type { Case, Cases, Expression, InstanceOf, Pattern, Statement, Variable } from "../tree/code.js";
import { isPrimitive, signatureOf, STRING, THROWABLE } from "../tree/keys.js";
import type { Program } from "../tree/Program.js";
import type { Key, Position, Type } from "../tree/types.js";
import { rewrite } from "../tree/walk.js";
import { EQUALS } from "./equality.js";
import { Hoisted } from "./Hoisted.js";

const MATCH_EXCEPTION = "java/lang/MatchException.<init>(Ljava/lang/String;Ljava/lang/Throwable;)V";
const TO_STRING = "java/lang/Object.toString()Ljava/lang/String;";
const NAME = "java/lang/Enum.name()Ljava/lang/String;";
const PLAIN_SELECTORS = /^(byte|short|char|int|java\.lang\.(Byte|Short|Character|Integer|String))$/;

function failedMatch(message: Expression, cause: Expression): Statement {
  return exit("throw", make.construct(MATCH_EXCEPTION, cause.at, [message, cause]));
}

function all(at: Position, tests: Expression[]): Expression {
  return tests.length === 0 ? literal("boolean", true, at) : chain("boolean", "&&", tests[0], ...tests.slice(1));
}

class Lowering {
  constructor(
    private readonly program: Program,
    private readonly hooks: Hooks,
    private readonly hoisted: Hoisted,
  ) {}

  /** A test that stores a value, and always passes. */
  private store(variable: Variable, value: Expression): Expression {
    return sequence([assign(local(variable, value.at), value)], literal("boolean", true, value.at));
  }

  /** What an accessor throws becomes the cause of a `MatchException`. */
  private component(accessor: Key, type: Type, record: Expression): Expression {
    const { at } = record;
    const value = { ...call(accessor, at, [], record), type };
    if (this.program.method(accessor)?.isDerived) return value;
    const thrown = this.program.variable("$failure", THROWABLE);
    const handler = failedMatch(call(TO_STRING, at, [], local(thrown, at)), local(thrown, at));
    const body = [make.guarded(make.block(at, [exit("yield", value)]), thrown, [handler])];
    const cases: Case[] = [{ at, end: at, labels: [], isDefault: true, body }];
    return { kind: "switchExpression", type, at, end: at, selector: literal("int", 0, at), cases };
  }

  private valueOf(subject: Variable, type: Type, at: Position): Expression {
    return isPrimitive(type) ? local(subject, at) : cast(type, local(subject, at), true);
  }

  /** The test of the type, and the binding. Inside a record, a pattern of the component's own type takes null. */
  private shallow(
    subject: Variable,
    { type, variable, components }: Pattern,
    at: Position,
    takesNull: boolean,
  ): Expression[] {
    const isTotal = isPrimitive(type) || (takesNull && !components && this.hooks.isSubtype(subject.type, type));
    const isBound = variable !== undefined && variable.name !== "_";
    const binding = isBound ? [this.store(this.hoisted.adopt(variable), this.valueOf(subject, type, at))] : [];
    return [...(isTotal ? [] : [make.instanceOf(local(subject, at), type)]), ...binding];
  }

  /** As javac does, it tests the types of all components before it looks inside any. */
  private deep(subject: Variable, { type: record, components = [] }: Pattern, at: Position): Expression[] {
    const parts = components.map(({ accessor, type }) => this.hoisted.add(signatureOf(accessor).name, type));
    return [
      ...components.flatMap(({ accessor, type, pattern }, i) => [
        this.store(parts[i], this.component(accessor, type, this.valueOf(subject, record, at))),
        ...this.shallow(parts[i], pattern, at, true),
      ]),
      ...components.flatMap(({ pattern }, i) => this.deep(parts[i], pattern, at)),
    ];
  }

  /** The tests that `subject` must pass, in order. */
  private tests(subject: Variable, pattern: Pattern, at: Position, takesNull: boolean): Expression[] {
    return [...this.shallow(subject, pattern, at, takesNull), ...this.deep(subject, pattern, at)];
  }

  instanceOf({ operand, pattern, at }: InstanceOf): Expression | undefined {
    if (!pattern.variable && !pattern.components) return undefined;
    if (operand.kind === "local" && !operand.constant) {
      return all(at, this.tests({ id: operand.id, name: "_", type: operand.type }, pattern, at, false));
    }
    // Java does not check the operand against its own type, which erasure may have left wrong.
    const subject = this.hoisted.add("subject", "java.lang.Object");
    return sequence([assign(local(subject, at), operand)], all(at, this.tests(subject, pattern, at, false)));
  }

  private matches(subject: Variable, { labels, patterns = [], guard, at }: Case): Expression[] {
    const value = (): Expression => local(subject, at);
    const isLabel = (label: Expression): Expression => {
      if (label.type === STRING) return call(EQUALS, at, [value()], label);
      const isSame = chain("boolean", "==", value(), label);
      // An enum is not initialized for a value of another class.
      return isPrimitive(label.type) ? isSame : all(at, [make.instanceOf(value(), label.type), isSame]);
    };
    const choices = [
      ...labels.filter(({ type }) => type !== "null").map(isLabel),
      ...patterns.map((pattern) => all(at, this.tests(subject, pattern, at, true))),
    ];
    if (choices.length === 0) return [];
    return [all(at, [chain("boolean", "||", choices[0], ...choices.slice(1)), ...(guard ? [guard] : [])])];
  }

  /** The selector becomes the position of the first case that matches. */
  private byPosition(node: Cases): void {
    const { selector, cases } = node;
    const { at } = selector;
    const subject = this.hoisted.add("subject", selector.type);
    const ofNull = cases.findIndex(({ labels }) => labels.some(({ type }) => type === "null"));
    const tests = cases.flatMap((each, i) => this.matches(subject, each).map((test) => [test, i] as const));
    if (ofNull >= 0) tests.unshift([chain("boolean", "==", local(subject, at), nothing(at)), ofNull]);
    const position = tests.reduceRight<Expression>(
      (rest, [test, i]) => make.conditional(test, literal("int", i, at), rest),
      literal("int", -1, at),
    );
    node.selector = sequence([assign(local(subject, at), ofNull < 0 ? make.nonNull(selector) : selector)], position);
    node.cases = cases.map(({ at, end, isDefault, isRule, body }, i) => {
      return { at, end, isDefault, isRule, body, labels: isDefault ? [] : [literal("int", i, at)] };
    });
  }

  switch(node: Cases, isExpression: boolean): void {
    const { selector, cases } = node;
    const { at, type } = selector;
    const isEnum = type !== "java.lang.Enum" && this.hooks.isSubtype(type, "java.lang.Enum");
    const isEnhanced =
      !(isEnum || PLAIN_SELECTORS.test(type)) ||
      cases.some(({ labels, patterns }) => patterns?.length || labels.some((label) => label.type === "null"));
    if (isEnhanced) {
      this.byPosition(node);
    } else if (isEnum) {
      node.selector = call(NAME, at, [], selector);
      const nameOf = (label: Expression): string => (label.kind === "field" ? signatureOf(label.key).name : "");
      for (const each of cases) each.labels = each.labels.map((label) => literal(STRING, nameOf(label), label.at));
    }
    if (!(isEnhanced || isExpression) || cases.some(({ isDefault }) => isDefault)) return;
    // It goes first, where no other case can fall into it.
    const body = [failedMatch(nothing(at), nothing(at))];
    node.cases.unshift({ at, end: at, labels: [], isDefault: true, isRule: cases[0]?.isRule, body });
  }
}

export function lowerPatterns(program: Program, hooks: Hooks): void {
  for (const body of program.functions()) {
    const hoisted = new Hoisted(program, hooks, body);
    const lowering = new Lowering(program, hooks, hoisted);
    const lower = (root: object): void =>
      rewrite(
        root,
        (node) => {
          if (node.kind === "lambda" && node.bound) lower(node.bound);
          if (node.kind === "switch" || node.kind === "switchExpression") lowering.switch(node, node.kind !== "switch");
          return node.kind === "instanceOf" ? lowering.instanceOf(node) : undefined;
        },
        ({ kind }) => kind !== "lambda",
      );
    lower(body.statements);
    hoisted.finish();
  }
}
