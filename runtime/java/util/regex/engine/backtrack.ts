// Matches a graph of nodes at one position. The engine's own `RegExp` would not do: it forgets captures at each round
// of a repeat, treats empty rounds and unmatched groups differently, and JavaScriptCore's gives up on long searches.
//
// The choices that are left lie on a stack of their own, so a long text cannot overflow the call stack. An entry is
// four numbers: the id of the node that left it, or one of the tags below, and three operands.
import { allocate } from "../../../../primitives/arrays.js";
import type { int } from "../../../../primitives/types.js";
import { MAX_CHAR } from "../../../lang/strings/codePoints.js";
import type { CodePointTest } from "../syntax/tree.js";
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
  RUN,
  SET,
  STEP,
} from "./Node.js";
import type { Search } from "./Search.js";

const ENTRY = 4;
/** A slot, and its earlier value. */
const UNDO = -1;
/** A position, and the id of the node to go on with. */
const RESUME = -2;
const SMALL_STACK = 1024;

// No code of the user's runs during a match, so all matches can share one stack.
let stack: Int32Array = /* @__PURE__ */ new Int32Array(0);
let top = 0;

function push(owner: int, a: int, b: int, c: int): void {
  if (top === stack.length) {
    const larger = allocate(Int32Array, Math.max(2 * top, SMALL_STACK));
    larger.set(stack);
    stack = larger;
  }
  stack[top] = owner;
  stack[top + 1] = a;
  stack[top + 2] = b;
  stack[top + 3] = c;
  top += ENTRY;
}

/** Empties the stack, and frees it if the last match made it large. */
export function resetStack(): void {
  top = 0;
  if (stack.length > SMALL_STACK) stack = new Int32Array(SMALL_STACK);
}

function assign(slots: Int32Array, slot: int, value: int): void {
  push(UNDO, slot, slots[slot], 0);
  slots[slot] = value;
}

/** Makes a failure restore the group, whatever `capture` does to it from now on. */
function guard(slots: Int32Array, group: int): void {
  if (group === 0) return;
  push(UNDO, 2 * group, slots[2 * group], 0);
  push(UNDO, 2 * group + 1, slots[2 * group + 1], 0);
}

function capture(slots: Int32Array, group: int, start: int, end: int): void {
  if (group === 0) return;
  slots[2 * group] = start;
  slots[2 * group + 1] = end;
}

/** The position after the code point at `at`, or -1 if that is not in the set or not wholly in the region. */
export function passCodePoint({ text, to }: Search, has: CodePointTest, at: int): int {
  if (at >= to) return -1;
  const codePoint = text.codePointAt(at) as int;
  const end = at + (codePoint > MAX_CHAR ? 2 : 1);
  return end <= to && has(codePoint) ? end : -1;
}

/** Leaves the entry (position, least position). Here alone, half a pair that the region cuts off is a code point. */
function passRun({ text, to }: Search, { id, has, min }: Node, start: int): int {
  let at = start;
  let least = start;
  let count = 0;
  while (at < to) {
    const codePoint = at + 1 < to ? (text.codePointAt(at) as int) : text.charCodeAt(at);
    if (!has(codePoint)) break;
    at += codePoint > MAX_CHAR ? 2 : 1;
    if (++count === min) least = at;
  }
  if (count < min) return -1;
  if (at > least) push(id, at, least, 0);
  return at;
}

/** The rounds that a repeat cannot do without. */
function passRequired(search: Search, { step, min, group }: Node, start: int): int {
  guard(search.slots, group);
  let at = start;
  for (let count = 0; count < min; count++) {
    const end = step(search, at);
    if (end < 0) return -1;
    capture(search.slots, group, at, end);
    at = end;
  }
  return at;
}

/**
 * Does all the rounds that it can, and leaves their ends on the stack, to be tried from the last. Rounds of one length
 * share the entry (position, least position, length), whose length is negative until it is first used.
 */
function stackRounds(search: Search, { id, next, step, min, max, group }: Node, start: int): void {
  for (let at = start, count = min; ;) {
    push(RESUME, at, next.id, 0);
    const least = at;
    let end = count < max ? step(search, at) : -1;
    const length = end - at;
    if (length <= 0) return;
    guard(search.slots, group);
    while (end === at + length) {
      capture(search.slots, group, at, end);
      at = end;
      end = ++count < max ? step(search, at) : -1;
    }
    push(id, at, least, -length);
    if (end < 0) return;
  }
}

function passPossessively(search: Search, { step, min, max }: Node, start: int): int {
  let at = start;
  for (let count = min; count < max; count++) {
    const end = step(search, at);
    if (end <= at) break;
    at = end;
  }
  return at;
}

function startRound(slots: Int32Array, loop: Node): Node {
  assign(slots, loop.slot + 1, slots[loop.slot + 1] + 1);
  return loop.body;
}

/** What a loop does next. It leaves the entry (position, whether a failure of the round is worth remembering). */
function decideRound(search: Search, loop: Node, at: int): Node {
  const count = search.slots[loop.slot + 1];
  if (count < loop.min) return startRound(search.slots, loop);
  const remembers = loop.remembers && count > 0;
  if (count >= loop.max || (remembers && search.failures?.has(failureKey(search, loop, at)))) return loop.next;
  push(loop.id, at, remembers ? 1 : 0, 0);
  return loop.kind === LAZY_LOOP ? loop.next : startRound(search.slots, loop);
}

function failureKey(search: Search, loop: Node, at: int): number {
  return at * search.program.nodes.length + loop.id;
}

/** Where `retreat` has left the position. */
let resumedAt = 0;

/** Takes the newest choice that is left above `base`, and returns the node to go on with. */
function retreat(search: Search, base: int): Node | undefined {
  const { slots, program } = search;
  while (top > base) {
    top -= ENTRY;
    const owner = stack[top];
    const a = stack[top + 1];
    const b = stack[top + 2];
    if (owner === UNDO) {
      slots[a] = b;
      continue;
    }
    resumedAt = a;
    if (owner === RESUME) return program.nodes[b];
    const node = program.nodes[owner];
    switch (node.kind) {
      case RUN:
        resumedAt -= a - 2 >= b && (search.text.codePointAt(a - 2) as int) > MAX_CHAR ? 2 : 1;
        if (resumedAt > b) push(owner, resumedAt, b, 0);
        return node.next;
      case GREEDY: {
        const length = Math.abs(stack[top + 3]);
        if (stack[top + 3] > 0) resumedAt -= length;
        if (resumedAt <= b) break;
        push(owner, resumedAt, b, length);
        capture(slots, node.group, resumedAt - length, resumedAt);
        return node.next;
      }
      case LAZY: {
        // The entry is (position, count of rounds).
        const end = b < node.max ? node.step(search, a) : -1;
        if (end <= a) break;
        capture(slots, node.group, a, end);
        push(owner, (resumedAt = end), b + 1, 0);
        return node.next;
      }
      case LAZY_LOOP:
        return startRound(slots, node);
      default:
        if (b === 1) (search.failures ??= new Set()).add(failureKey(search, node, a));
        return node.next;
    }
  }
  return undefined;
}

/** Drops the choices above `base`. A greedy rigid group that an outer loop entered often keeps its first capture. */
function commit({ slots, program }: Search, base: int): void {
  while (top > base) {
    top -= ENTRY;
    const length = stack[top + 3];
    if (length > 0) capture(slots, program.nodes[stack[top]].group, stack[top + 1] - length, stack[top + 1]);
  }
}

/** The end of the first match of the nodes from `start` on, or -1. */
export function run(search: Search, start: Node, position: int): int {
  const { slots } = search;
  const base = top;
  let node = start;
  for (let at = position; ;) {
    let { next } = node;
    switch (node.kind) {
      case DONE:
        commit(search, base);
        return at;
      case SET:
        at = passCodePoint(search, node.has, at);
        break;
      case STEP:
        at = node.step(search, at);
        break;
      case EITHER:
        push(RESUME, at, next.id, 0);
        next = node.body;
        break;
      case MARK:
        assign(slots, node.slot, at);
        break;
      case CAPTURE:
        guard(slots, node.group);
        capture(slots, node.group, slots[node.slot], at);
        break;
      case RUN:
        at = passRun(search, node, at);
        break;
      case ENTER:
        assign(slots, next.slot + 1, 0);
        next = decideRound(search, next, at);
        break;
      case GREEDY_LOOP:
      case LAZY_LOOP:
        // A round that matched nothing is the last.
        if (at > slots[node.slot]) next = decideRound(search, node, at);
        break;
      default:
        at = passRequired(search, node, at);
        if (at < 0) break;
        if (node.kind === LAZY) push(node.id, at, node.min, 0);
        else if (node.kind === POSSESSIVE) at = passPossessively(search, node, at);
        else {
          stackRounds(search, node, at);
          at = -1;
        }
    }
    if (at < 0) {
      const resumed = retreat(search, base);
      if (resumed === undefined) return -1;
      next = resumed;
      at = resumedAt;
    }
    node = next;
  }
}
