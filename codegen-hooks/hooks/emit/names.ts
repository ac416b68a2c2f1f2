// Names in emitted code. Each `$` of a Java name is doubled, so a name with a lone `$` is never the user's.

const RESERVED = new Set(
  `arguments await debugger delete eval export function in let typeof var with yield undefined
   any asserts bigint infer keyof never number object readonly string symbol unique unknown as
   Infinity NaN Math Number Object Reflect String Symbol TypeError globalThis require exports module
   Int8Array Int16Array Int32Array Uint8Array Uint16Array Float32Array Float64Array`.split(/\s+/),
);

/** Java allows currency signs and some other characters in a name, where JavaScript does not. */
function spell(character: string): string {
  if (character === "$") return "$$";
  return /[\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}]/u.test(character) && /\p{ID_Continue}/u.test(character)
    ? character
    : `$u${character.codePointAt(0)?.toString(16)}_`;
}

/** A JavaScript property name for a Java name. */
export function propertyName(javaName: string): string {
  return javaName.replace(/\W/gu, spell);
}

/** A JavaScript variable, class or label name for a Java name. */
export function variableName(javaName: string): string {
  return RESERVED.has(javaName) ? `${javaName}$` : propertyName(javaName);
}

/** The names of the two words of a `long` variable or field. */
export function wordNames(name: string): [low: string, high: string] {
  // After a name that ends in a lone `$`, the suffix would double it.
  const stem = name.replaceAll("$$", "").endsWith("$") ? `${name}0` : name;
  return [`${stem}$lo`, `${stem}$hi`];
}

const TOKENS = /"[^"\\]*(?:\\.[^"\\]*)*"|\/\/.*|\/\*[^]*?\*\/|\.\.\.|\.?[\p{ID_Continue}$]+/gu;

/** The names that code uses, other than in its strings and comments or as properties. */
export function namesIn(code: string): Set<string> {
  const names = new Set<string>();
  for (const token of code.match(TOKENS) ?? []) if (!'"/.'.includes(token[0])) names.add(token);
  return names;
}

/** A string literal that stays text wherever the code is put, a page's `<script>` included. */
export function quote(text: string): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069\ufeff]|<(?=\/script|!--)/gi, escape);
}
