/**
 * Says how Node, Bun and Deno print the instances of a class. Call it as the pure initializer of a static field:
 * bundlers can then drop an unused class, which they never do when a member's key is a registered symbol.
 */
export function inspectAs<T>(type: { prototype: T }, print: (value: T) => string): true {
  function value(this: T): string {
    return print(this);
  }
  Object.defineProperty(type.prototype, Symbol.for("nodejs.util.inspect.custom"), {
    value,
    writable: true,
    configurable: true,
  });
  return true;
}
