// The runtime's side of conformance/oracle/fixtures/Groups.java, which describes these functions.
import type { Implementation } from "../../codegen-hooks/manifest/link.js";
import { withComponent } from "../../runtime/java/lang/arrayClasses.js";
import { getClass } from "../../runtime/java/lang/Class.js";
import { classNameOf } from "../../runtime/java/lang/classNames.js";
import { valueOf as boxDouble } from "../../runtime/java/lang/Double.js";
import { Enum } from "../../runtime/java/lang/Enum.js";
import { valueOf as boxInteger } from "../../runtime/java/lang/Integer.js";
import { valueOf as boxLong } from "../../runtime/java/lang/Long.js";
import { stringHashCode, stringOf } from "../../runtime/java/lang/objectMethods.js";
import { RuntimeException } from "../../runtime/java/lang/RuntimeException.js";
import { asList } from "../../runtime/java/util/Arrays.js";
import type { Collection } from "../../runtime/java/util/Collection.js";
import { isMap } from "../../runtime/java/util/maps/entries.js";
import { Int64 } from "../../runtime/primitives/Int64.js";

function enumOf(simpleName: string, names: readonly string[]): readonly Enum[] {
  class Constant extends Enum {
    static override readonly className: string = `oracle.fixtures.Groups$${simpleName}`;
    static values = (): Enum[] => [...constants];
  }
  const constants = names.map((name, ordinal) => new Constant(name, ordinal));
  return constants;
}

const SMALL = enumOf("Small", [..."ABCDEF"]);
const LARGE = enumOf(
  "Large",
  [..."ABCDEFG"].flatMap((letter) => [..."0123456789"].map((digit) => letter + digit)),
);

const FAMILIES: Record<string, (n: number) => unknown> = {
  int: (n) => boxInteger(n),
  wide: (n) => boxInteger(Math.imul(n, 0x9e3779b1)),
  double: (n) => boxDouble(n / 4),
  word: (n) => `w${n}`,
  bin: (n) => boxInteger(n * 32),
  hash: (n) => boxLong(Int64.from((BigInt(n) << 32n) | BigInt(n ^ ((n % 3) * 128)))),
  clash: (n) => (n + 256).toString(2).replaceAll("0", "Aa").replaceAll("1", "BB"),
  mixed: (n) => (n === 1 ? null : n % 4 === 0 ? boxInteger(n * 16) : FAMILIES[n % 4 === 1 ? "double" : "hash"](n)),
  Small: (n) => SMALL[n % SMALL.length],
  Large: (n) => LARGE[n % LARGE.length],
};

function removeAt(keys: Collection<unknown>, index: number): void {
  const iterator = keys.iterator();
  for (let i = 0; i <= index; i++) iterator.next();
  iterator.remove();
}

function churn(target: unknown, family: string, range: number, seed: number, calls: number): unknown {
  const map = isMap(target) ? target : null;
  const keys = map?.keySet() ?? (target as Collection<unknown>);
  for (let call = 0, state = seed; call < calls; call++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    const choice = state >>> 28;
    const n = ((state >>> 8) & 0xfffff) % range;
    const key = FAMILIES[family](n);
    if (choice < 9 && map === null) keys.add(key);
    else if (choice < 8) map?.put(key, boxInteger(call % 100));
    else if (choice === 8) map?.merge(key, boxInteger(call % 100), (_, value) => value);
    else if (choice < 14) keys.remove(key);
    else if (choice === 14) map?.get(key);
    else if (!keys.isEmpty()) removeAt(keys, n % Math.min(keys.size(), 40));
  }
  return target;
}

function text(value: unknown): string {
  let whole: string;
  try {
    whole = stringOf(value);
  } catch (error) {
    if (error instanceof RuntimeException) return `throws ${classNameOf(error)}`;
    throw error;
  }
  return whole.length <= 60 ? whole : `${whole.slice(0, 24)}...${whole.length}#${stringHashCode(whole)}`;
}

function sorted(group: unknown): string {
  const texts = Array.from(isMap(group) ? group.entrySet() : (group as Collection<unknown>), stringOf);
  return text(asList(texts.sort()));
}

const OBJECT = "Ljava/lang/Object;";
const STRING = "Ljava/lang/String;";

export const GROUP_FIXTURES: Readonly<Record<string, Implementation>> = {
  [`fixtures/Groups.key(${STRING}I)${OBJECT}`]: (family, n) => FAMILIES[family as string](n as number),
  [`fixtures/Groups.keys(${STRING}[I)Ljava/util/List;`]: (family, numbers) =>
    asList(Array.from(numbers as Int32Array, FAMILIES[family as string])),
  [`fixtures/Groups.churn(${OBJECT}${STRING}III)${OBJECT}`]: churn as Implementation,
  [`fixtures/Groups.text(${OBJECT})${STRING}`]: text,
  [`fixtures/Groups.sorted(${OBJECT})${STRING}`]: sorted,
  [`fixtures/Groups.classOf(${OBJECT})Ljava/lang/Class;`]: getClass,
  [`fixtures/Groups.className(${OBJECT})${STRING}`]: classNameOf as Implementation,
  [`fixtures/Groups.arrayLike(${OBJECT}[${OBJECT})[${OBJECT}`]: (model, elements) =>
    withComponent([...(elements as unknown[])], getClass(model)),
};
