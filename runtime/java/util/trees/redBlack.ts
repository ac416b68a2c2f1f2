// The red-black tree of Cormen, Leiserson and Rivest. Its exact shape shows: in the order of a hash table whose keys
// collide, and in what a sorted map does with an inconsistent comparator.

export interface TreeNode<N> {
  left: N | null;
  right: N | null;
  parent: N | null;
  red: boolean;
}

export interface Rooted<N> {
  root: N | null;
}

function child<N extends TreeNode<N>>(node: N, onRight: boolean): N | null {
  return onRight ? node.right : node.left;
}

function setChild<N extends TreeNode<N>>(node: N, onRight: boolean, below: N | null): void {
  if (onRight) node.right = below;
  else node.left = below;
  if (below !== null) below.parent = node;
}

function isRed<N extends TreeNode<N>>(node: N | null): boolean {
  return node !== null && node.red;
}

/** The last node, or the first. */
export function outermost<N extends TreeNode<N>>(root: N | null, onRight: boolean): N | null {
  let node = root;
  for (let next = root; next !== null; next = child(next, onRight)) node = next;
  return node;
}

/** The next node in order, or the previous. */
export function neighbour<N extends TreeNode<N>>(node: N, onRight: boolean): N | null {
  const below = child(node, onRight);
  if (below !== null) return outermost(below, !onRight);
  let from = node;
  while (from.parent !== null && child(from.parent, onRight) === from) from = from.parent;
  return from.parent;
}

function replace<N extends TreeNode<N>>(tree: Rooted<N>, node: N, replacement: N | null): void {
  if (node.parent !== null) return setChild(node.parent, node.parent.right === node, replacement);
  tree.root = replacement;
  if (replacement !== null) replacement.parent = null;
}

/** Rotates `node` into its parent's place. */
function lift<N extends TreeNode<N>>(tree: Rooted<N>, node: N): void {
  const parent = node.parent as N;
  const onRight = parent.right === node;
  setChild(parent, onRight, child(node, !onRight));
  replace(tree, parent, node);
  setChild(node, !onRight, parent);
}

/** Hangs a new red node below `parent`, or makes it the root. */
export function attach<N extends TreeNode<N>>(tree: Rooted<N>, added: N, parent: N | null, onRight: boolean): void {
  if (parent === null) tree.root = added;
  else setChild(parent, onRight, added);
  for (let node = added; isRed(node.parent);) {
    let above = node.parent as N;
    const top = above.parent as N;
    const side = top.right === above;
    const uncle = child(top, !side);
    top.red = true;
    if (!isRed(uncle)) {
      if (child(above, !side) === node) lift(tree, (above = node));
      above.red = false;
      lift(tree, above);
      break;
    }
    above.red = (uncle as N).red = false;
    node = top;
  }
  (tree.root as N).red = false;
}

/** Takes out a node that has at most one child. For one with two, take out its successor in its stead. */
export function detach<N extends TreeNode<N>>(tree: Rooted<N>, node: N): void {
  const only = node.left ?? node.right;
  if (only !== null) only.red = false;
  else if (!node.red) makeUpForLoss(tree, node);
  replace(tree, node, only);
  node.left = node.right = node.parent = null;
}

/** Rebalances as if each path through `lacking` had one black node too few. */
function makeUpForLoss<N extends TreeNode<N>>(tree: Rooted<N>, lacking: N): void {
  let node = lacking;
  for (let parent = node.parent; parent !== null && !node.red; node = parent, parent = node.parent) {
    const side = parent.right === node;
    let sibling = child(parent, !side) as N;
    if (sibling.red) {
      sibling.red = false;
      parent.red = true;
      lift(tree, sibling);
      sibling = child(parent, !side) as N;
    }
    if (isRed(sibling.left) || isRed(sibling.right)) {
      if (!isRed(child(sibling, !side))) lift(tree, (sibling = child(sibling, side) as N));
      sibling.red = parent.red;
      parent.red = (child(sibling, !side) as N).red = false;
      return lift(tree, sibling);
    }
    sibling.red = true;
  }
  node.red = false;
}
