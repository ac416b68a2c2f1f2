import type { Dice } from "./Dice.js";
import type { Expressions } from "./Expressions.js";
import { binary, NUMERIC, primary, widening } from "./java.js";
import type { Variables } from "./Variables.js";

export interface Makers {
  readonly dice: Dice;
  readonly variables: Variables;
  readonly expressions: Expressions;
}

/** A statement that completes normally, as far as javac can tell. `loops` are the labels of those around it. */
export function statement(makers: Makers, depth: number, loops: readonly string[] = []): string {
  const { dice, variables, expressions } = makers;
  const inner = (): string => `{ ${statement(makers, depth - 1, loops)} }`;
  const test = (): string => expressions.operand("boolean", depth - 1).text;
  const effect = (below: number): string => expressions.update(expressions.anyType(), below).text;
  const nesting = (weight: number): number => (depth > 1 ? weight : 0);

  function shown(): string {
    const { text } = expressions.any(depth);
    if (!/^\(*switch/.test(text)) return `show(${text});`;
    // As an argument, a switch is matched arm by arm, which often makes the overloads ambiguous.
    const name = variables.freshName();
    return `var ${name} = ${text}; show(${name});`;
  }

  function declaration(): string {
    const [name, type] = [variables.freshName(), expressions.anyType()];
    const isInferred = dice.chance(0.3);
    const value = isInferred ? expressions.any(depth) : expressions.assignable(type, depth);
    return `${dice.pick(["", "final "])}${isInferred ? "var" : type} ${name} = ${value.text}; show(${name});`;
  }

  function loop(): string {
    const name = variables.freshName();
    const label = `${name}loop`;
    const body = `{ ${statement(makers, depth - 1, [...loops, label])} show(${name}); }`;
    const type = dice.pick(NUMERIC);
    const goesOn = (counter: string): string =>
      binary(primary(`${counter} < 3`), dice.pick(["&&", "&"]), expressions.operand("boolean", depth - 1)).text;
    return dice.choose(
      [2, () => `${label}: for (${type} ${name} = 0; ${goesOn(name)}; ${name}++, ${effect(depth - 2)}) ${body}`],
      [1, () => `${type} ${name} = 0; ${label}: while (${goesOn(`${name}++`)}) ${body}`],
      [1, () => `${type} ${name} = 0; ${label}: do ${body} while (${goesOn(`++${name}`)});`],
      [1, () => `${label}: for (${type} ${name} : ${expressions.array(dice.pick(widening(type)), 1).text}) ${body}`],
    );
  }

  function selection(): string {
    const [{ text }, [a, b, c]] = expressions.selection(depth - 1);
    return dice.chance(0.5)
      ? `switch (${text}) { case ${a}: ${inner()} default: show(0); case ${b}: ${inner()} break; case ${c}: show(1); }`
      : `switch (${text}) { case ${a}, ${b} -> ${inner()} case ${c} -> ${effect(depth - 2)}; }`;
  }

  function attempt(): string {
    const name = variables.freshName();
    const caught = dice.pick(["ArithmeticException", "NullPointerException | IndexOutOfBoundsException"]);
    return `try ${inner()} catch (${caught} ${name}) { show(${name}); } finally { ${effect(depth - 2)}; }`;
  }

  const jump = (): string => `${dice.pick(["break", "continue"])}${dice.pick(["", ` ${dice.pick(loops)}`])}`;
  return dice.choose(
    [24, shown],
    [10, () => `${effect(depth - 1)};`],
    [6, declaration],
    [nesting(2), () => `if (${test()}) ${inner()}${dice.chance(0.5) ? ` else ${inner()}` : ""}`],
    [nesting(2), loop],
    [nesting(2), selection],
    [nesting(1), attempt],
    [nesting(1), () => `if (${test()}) throw new IllegalStateException("" + (${expressions.any(depth - 1).text}));`],
    [loops.length > 0 ? 16 : 0, () => `if (${test()}) ${jump()};`],
  );
}
