// The rule that gives each Java member and class its name in the runtime. docs/types.md states it for users.
import { isPrimitive, type ParsedKey, PRIMITIVE_NAMES, simpleName } from "./keys.js";

const JAVASCRIPT_GLOBALS = new Set(
  "Array Boolean Error Function Iterable Iterator Map Math Number Object Set String".split(" "),
);
/** The first of these that an overload takes gets it the plain name. */
const PLAIN_TYPES = ["D", "I"];

/** A nested class joins its name to the outer one's: `strictfp/java/util/MapEntry` for `java/util/Map$Entry`. */
export function classModule(className: string): string {
  return `strictfp/${className.replaceAll("$", "")}`;
}

export function classExportName(className: string): string {
  const name = simpleName(classModule(className));
  return JAVASCRIPT_GLOBALS.has(name) ? `Java${name}` : name;
}

/** What JavaScript can see of an overload. */
function shape({ name, parameters }: ParsedKey): string {
  return `${name}(${parameters.map((type) => (isPrimitive(type) ? "primitive" : type)).join()})`;
}

/** @param peers the class's methods of the same kind, static or not, with `method` among them */
export function methodName(method: ParsedKey, peers: readonly ParsedKey[]): string {
  const rivals = peers.filter((peer) => peer.name === method.name && shape(peer) === shape(method));
  const position = method.parameters.findIndex((type, i) => rivals.some((rival) => rival.parameters[i] !== type));
  if (position < 0) return method.name;
  const type = method.parameters[position];
  if (type === PLAIN_TYPES.find((plain) => rivals.some((rival) => rival.parameters[position] === plain))) {
    return method.name;
  }
  return method.name + PRIMITIVE_NAMES[type].replace(/^./, (initial) => initial.toUpperCase());
}
