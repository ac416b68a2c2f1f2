/** Gives the instances of a class these properties, all `true` and none enumerable. */
export function mark(type: { prototype: object }, names: readonly string[]): true {
  for (const name of names) Object.defineProperty(type.prototype, name, { value: true });
  return true;
}
