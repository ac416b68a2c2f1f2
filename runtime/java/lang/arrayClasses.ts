// The class that an array of references was made for. It is kept in a private field of the array itself, which costs no
// more than a property, and which no comparison, copy or printer of JavaScript's can see.
import type { JavaType } from "./classNames.js";

/** Its subclass's constructor gets `target` as `this`, and so adds its fields to that. */
class Lender {
  constructor(target: object) {
    return target;
  }
}

class Tagged extends Lender {
  readonly #component: JavaType;

  constructor(array: object, component: JavaType) {
    super(array);
    this.#component = component;
  }

  static componentOf(array: object): JavaType | undefined {
    return #component in array ? array.#component : undefined;
  }
}

/** The class of an array's elements. An array that JavaScript made has none, and may hold anything. */
export function componentOf(array: object): JavaType | undefined {
  return Tagged.componentOf(array);
}

/** Gives a new array the class of its elements. */
export function withComponent<T extends object>(array: T, component: JavaType): T {
  return new Tagged(array, component) as object as T;
}

/** Gives a new copy the class of the original, if that has one. */
export function likeArray<T extends object>(original: object, copy: T): T {
  const component = componentOf(original);
  return component === undefined ? copy : withComponent(copy, component);
}

export { checkStore } from "./arrayStores.js";
