// Turns a pattern into its graph of nodes.
//
// What a group captured inside a part that is matched by itself (a look-around, an atomic group, a round of a rigid or
// possessive repeat) is not undone if the match fails later on. Programs see that in the JDK, so it decides here which
// parts those are.
import { requireNonNull } from "../../../../primitives/nulls.js";
import type { int } from "../../../../primitives/types.js";
import { parse } from "../syntax/parse.js";
import { Scanner } from "../syntax/Scanner.js";
import { extentOf, isLoop, isOptional, type Repeat, type Tree, UNBOUNDED } from "../syntax/tree.js";
import { passCodePoint, run } from "./backtrack.js";
import {
  CAPTURE,
  DONE,
  EITHER,
  ENTER,
  GREEDY,
  GREEDY_LOOP,
  LAZY,
  LAZY_LOOP,
  MARK,
  type Node,
  POSSESSIVE,
  type Program,
  RUN,
  SET,
  STEP,
} from "./Node.js";
import type { Step } from "./Search.js";
import { endOfLookBehind, lookAhead, lookBehind } from "./steps.js";

type Group = Extract<Tree, { kind: "group" }>;

class Compiler {
  readonly nodes: Node[] = [];
  readonly done: Node = this.node(DONE, undefined);
  slotCount: int;
  /** Above 0, what follows a loop depends on more than the position. */
  private depth: int;

  constructor(s: Scanner) {
    this.slotCount = 2 * (s.groupCount + 1);
    this.depth = s.hasReferences ? 1 : 0;
  }

  node(kind: int, next: Node | undefined, fields: Partial<Node> = {}): Node {
    const { body, has, step, min = 0, max = 0, group = 0, slot = 0, remembers = false } = fields;
    const node = { kind, id: this.nodes.length, next, body, has, step, min, max, group, slot, remembers } as Node;
    this.nodes.push(node);
    return node;
  }

  /** The nodes that match `tree` and go on with `next`. */
  compile(tree: Tree, next: Node): Node {
    switch (tree.kind) {
      case "set":
        return this.node(SET, next, { has: tree.has });
      case "anchor":
      case "reference":
        return this.node(STEP, next, { step: tree.step });
      case "lineBreak":
        return this.compile(tree.body, next);
      case "sequence":
        return tree.items.reduceRight((after, item) => this.compile(item, after), next);
      case "choice":
        return tree.items
          .map((item) => this.compile(item, next))
          .reduceRight((second, first) => this.either(first, second));
      case "group":
        return tree.index === 0 ? this.compile(tree.body, next) : this.marked(tree, this.slotCount++, next);
      case "atomic":
        return this.node(STEP, next, { step: this.alone(tree.body) });
      case "ahead":
        return this.node(STEP, next, { step: lookAhead(this.alone(tree.body), tree.isNegated) });
      case "behind": {
        const end = this.node(STEP, this.done, { step: endOfLookBehind });
        const body = this.nested(() => this.compile(tree.body, end));
        return this.node(STEP, next, { step: lookBehind((search, at) => run(search, body, at), tree) });
      }
      case "repeat":
        return isLoop(tree) ? this.loop(tree, next) : this.nested(() => this.repeat(tree, next));
    }
  }

  private either(first: Node, second: Node): Node {
    return this.node(EITHER, second, { body: first });
  }

  private nested(make: () => Node): Node {
    this.depth++;
    const node = make();
    this.depth--;
    return node;
  }

  private marked({ body, index }: Group, slot: int, next: Node): Node {
    const end = index === 0 ? next : this.node(CAPTURE, next, { group: index, slot });
    return this.node(MARK, this.compile(body, end), { slot });
  }

  /** Matches `tree` by itself, in the first way that it can. As in the JDK, its end is where the next search starts. */
  private alone(tree: Tree): Step {
    const start = this.compile(tree, this.done);
    const isOneSet = start.kind === SET && start.next === this.done;
    return (search, at) => {
      const end = isOneSet ? passCodePoint(search, start.has, at) : run(search, start, at);
      if (end >= 0) search.end = end;
      return end;
    };
  }

  private loop({ body, min, max, mode }: Repeat, next: Node): Node {
    const slot = (this.slotCount += 2) - 2;
    const remembers = this.depth === 0 && max === UNBOUNDED;
    const loop = this.node(mode === "lazy" ? LAZY_LOOP : GREEDY_LOOP, next, { min, max, slot, remembers });
    loop.body = this.nested(() => this.marked(body as Group, slot, loop));
    return this.node(ENTER, loop);
  }

  private repeat(tree: Repeat, next: Node): Node {
    const { body, min, max, mode } = tree;
    if (mode === "possessive") return this.node(POSSESSIVE, next, { step: this.alone(body), min, max });
    if (isOptional(tree)) {
      const once = body.kind === "group" ? this.compile(body, next) : this.node(STEP, next, { step: this.alone(body) });
      return mode === "lazy" ? this.either(next, once) : this.either(once, next);
    }
    if (body.kind === "set" && mode === "greedy" && tree.isOpen) return this.node(RUN, next, { has: body.has, min });
    const [round, group] = body.kind === "group" ? [body.body, body.index] : [body, 0];
    return this.node(mode === "lazy" ? LAZY : GREEDY, next, { step: this.alone(round), min, max, group });
  }
}

function literalOf(tree: Tree): string | undefined {
  const texts = tree.kind === "sequence" ? tree.items.map((item) => (item.kind === "set" ? item.text : undefined)) : [];
  const text = texts.join("");
  // Half a surrogate pair is not found inside a whole one.
  return text === "" || texts.includes(undefined) || /[\ud800-\udfff]/.test(text) ? undefined : text;
}

function flattened(tree: Tree): Tree[] {
  if (tree.kind === "group") return flattened(tree.body);
  return tree.kind === "sequence" ? tree.items.flatMap(flattened) : [tree];
}

/**
 * A length that every match has. It counts only as far as the first loop, like the JDK's, because the places at which a
 * search has failed decide where the next one starts.
 */
function leastLength(tree: Tree): number {
  let length = 0;
  for (const item of flattened(tree)) {
    if (item.kind === "repeat" && isLoop(item)) break;
    if (item.kind === "repeat") length += item.min * leastLength(item.body);
    else if (item.kind === "choice") length += item.items.map(leastLength).reduce((a, b) => Math.min(a, b));
    else length += item.kind === "atomic" ? leastLength(item.body) : extentOf(item).min;
  }
  return length;
}

/** Throws `PatternSyntaxException` if the pattern is malformed. */
export function compile(regex: string | null, givenFlags: int): Program {
  const s = new Scanner(requireNonNull(regex), givenFlags);
  const tree = parse(s);
  const compiler = new Compiler(s);
  const end = compiler.node(STEP, compiler.done, {
    step: (search, at) => (search.mustReachEnd && at !== search.to ? -1 : at),
  });
  const start = compiler.compile(tree, end);
  const { nodes, slotCount } = compiler;
  const { groupCount, groupNames, isWide, flags } = s;
  return {
    start,
    nodes,
    groupCount,
    groupNames,
    slotCount,
    isWide,
    literal: literalOf(tree),
    margin: leastLength(tree),
    flags,
  };
}
