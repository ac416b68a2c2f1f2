// One problem must not hide the next, so a failure is reported where it happens and the work goes on around it.
import { JavaTypeError } from "../../../hooks/index.js";
import { type Node, Reported } from "./syntax/Node.js";

/** Gives an error of the hooks its place. */
export function at<T>(node: Node, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof JavaTypeError) node.refuse(error.message);
    throw error;
  }
}

/** `undefined` if the work had a problem. */
export function attempt<T>(node: Node, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof JavaTypeError) node.report(error.message);
    else if (!(error instanceof Reported)) throw error;
    return undefined;
  }
}

/** For a result whose problem has already been reported. */
export function required<T>(result: T | undefined): T {
  if (result === undefined) throw new Reported();
  return result;
}

/** Tries every node before it gives up. */
export function each<T>(nodes: readonly Node[], work: (node: Node) => T): T[] {
  return nodes.map((node) => attempt(node, () => work(node))).map(required);
}
