// Java checks each store into an array of references against the class that the array was made with, which a
// JavaScript array does not know. The check can fail only if the program hands an array to a variable of a wider
// type, so stores through such a type are refused, but for those that the emitted code checks.
import type { Hooks, JavaType } from "../../../../hooks/index.js";
import type { Node } from "../syntax/Node.js";
import { erased } from "./model.js";

export class ArrayStores {
  /** For each element type, the narrower ones whose arrays may hide behind it. */
  private readonly hidden = new Map<JavaType, Set<JavaType>>();
  private readonly stores: { node: Node; element: JavaType; value: JavaType; isNarrower: boolean }[] = [];

  noteConversion(from: JavaType, to: JavaType): void {
    if (!from.endsWith("[]") || !to.endsWith("[]")) return;
    const [narrow, wide] = [erased(from).slice(0, -2), erased(to).slice(0, -2)];
    if (narrow === wide) return;
    this.hidden.set(wide, (this.hidden.get(wide) ?? new Set<JavaType>()).add(narrow));
    this.noteConversion(narrow, wide);
  }

  /** With `isNarrower`, the compiler has not made sure that the value suits `element` itself. */
  noteStore(node: Node, element: JavaType, value: JavaType, isNarrower: boolean): void {
    this.stores.push({ node, element: erased(element), value, isNarrower });
  }

  check(hooks: Hooks): void {
    for (const { node, element, value, isNarrower } of this.stores) {
      const possible = new Set(isNarrower ? [element] : this.hidden.get(element));
      for (const type of possible) for (const narrower of this.hidden.get(type) ?? []) possible.add(narrower);
      const misfit = [...possible].find((type) => !hooks.isSubtype(value, type));
      if (misfit !== undefined)
        node.report(`this array may be a ${misfit}[], and ArrayStoreException is not supported`);
    }
  }
}
