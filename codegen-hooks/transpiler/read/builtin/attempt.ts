// One problem must not hide the next, so a failure is reported where it happens and the work goes on around it.
import { JavaTypeError } from "../../../hooks/index.js";
import { type Node, Reported } from "./syntax/Node.js";

/** The Java may be valid, but takes more than this reader knows. */
export class BeyondSubset extends JavaTypeError {}

function report(node: Node, error: JavaTypeError): void {
  node.report(error.message, error instanceof BeyondSubset ? { needsJdk: true } : undefined);
}

/** Gives an error of the hooks its place. */
export function at<T>(node: Node, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof JavaTypeError)) throw error;
    report(node, error);
    throw new Reported();
  }
}

/** `undefined` if the work had a problem. */
export function attempt<T>(node: Node, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof JavaTypeError) report(node, error);
    else if (!(error instanceof Reported)) throw error;
    node.file.abandoned.push(node);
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
