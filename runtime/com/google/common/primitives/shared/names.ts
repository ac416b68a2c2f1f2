// Guava has a nested class of each kind for each primitive type, where one class here serves all four.
let subclasses: Map<string, unknown> | undefined;

/** The subclass of `base` that is known as this nested class of `Ints`, `Longs`, `Floats` or `Doubles`. */
export function nested<Base extends object>(base: Base, primitive: string, name: (title: string) => string): Base {
  const title = primitive[0].toUpperCase() + primitive.slice(1);
  const className = `com.google.common.primitives.${title}s$${name(title)}`;
  if (!(subclasses ??= new Map()).has(className)) {
    subclasses.set(className, Object.assign(class extends (base as new () => object) {}, { className }));
  }
  return subclasses.get(className) as Base;
}
