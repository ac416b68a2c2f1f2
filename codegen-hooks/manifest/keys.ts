// A key is a member's class, name and JVM descriptor: `java/lang/StrictMath.sin(D)D`, `java/lang/Double.NaN:D`.

export interface ParsedKey {
  readonly key: string;
  readonly className: string;
  readonly name: string;
  /** One descriptor each: `D`, `[I`, `Ljava/lang/String;`. A receiver is not among them. */
  readonly parameters: readonly string[];
  /** A field's type, or what a method returns. For a constructor it is the class. */
  readonly result: string;
  readonly isField: boolean;
}

export const PRIMITIVE_NAMES: Readonly<Record<string, string>> = {
  Z: "boolean",
  B: "byte",
  S: "short",
  C: "char",
  I: "int",
  J: "long",
  F: "float",
  D: "double",
};

const TYPE = String.raw`\[*(?:[ZBSCIJFD]|L[\w/$]+;)`;
const KEY = new RegExp(String.raw`^([\w/$]+)\.([\w$]+|<init>)(?::(${TYPE})|\(((?:${TYPE})*)\)(V|${TYPE}))$`);

/** `undefined` for text that is no key. */
export function parseKey(key: string): ParsedKey | undefined {
  const match = KEY.exec(key);
  if (match === null) return undefined;
  const [, className, name, fieldType, parameters = "", returned] = match;
  return {
    key,
    className,
    name,
    parameters: parameters.match(new RegExp(TYPE, "g")) ?? [],
    result: name === "<init>" ? `L${className};` : (fieldType ?? returned),
    isField: fieldType !== undefined,
  };
}

export function isPrimitive(descriptor: string): boolean {
  return descriptor.length === 1;
}

/** `Double` for `java/lang/Double`. */
export function simpleName(className: string): string {
  return className.slice(className.lastIndexOf("/") + 1);
}

/** A descriptor as Java source spells it, without packages: `double`, `String[]`. */
export function typeName(descriptor: string): string {
  if (descriptor.startsWith("[")) return `${typeName(descriptor.slice(1))}[]`;
  return isPrimitive(descriptor) ? (PRIMITIVE_NAMES[descriptor] ?? "void") : simpleName(descriptor.slice(1, -1));
}
