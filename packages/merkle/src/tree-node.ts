import { err, ok, type Result } from "@bytetrail/core";
import type { Hasher } from "./hash/hasher.js";
import { MerkleError } from "./merkle-error.js";
import { checkNotRoot, LAYER_SIZES, NodeIndex, type Side } from "./node-index.js";
import { checkWord, type Word } from "./word.js";

/** A leaf, or a node with both children. Nodes never change, so trees share them and a refused change leaves no trace. */
export interface TreeNode {
  readonly value: Word;
  readonly children: readonly [left: TreeNode, right: TreeNode] | undefined;
}

export function leaf(value: Word): TreeNode {
  return { value, children: undefined };
}

export function ordered<T>(side: Side, near: T, sibling: T): [T, T] {
  return side ? [sibling, near] : [near, sibling];
}

export function parent(hasher: Hasher, children: [TreeNode, TreeNode]): TreeNode {
  return { value: hasher.merge(children[0].value, children[1].value), children };
}

/** Every node, ascending by depth and then position. */
export function breadthFirst(root: TreeNode | undefined): [NodeIndex, TreeNode][] {
  const nodes: [NodeIndex, TreeNode][] = root ? [[NodeIndex.ROOT, root]] : [];
  for (const [index, { children }] of nodes) {
    if (children) nodes.push([index.child(0), children[0]], [index.child(1), children[1]]);
  }
  return nodes;
}

/** A leaf, and the first of the 2^64 positions at the greatest depth that it covers. */
interface Span {
  readonly index: NodeIndex;
  readonly value: Word;
  readonly start: bigint;
}

/** How many positions at the greatest depth a node covers, by its depth. */
const WIDTHS = /* @__PURE__ */ [...LAYER_SIZES].reverse();

/** The tree of `leaves`, in any order. All is checked before anything is hashed, so a refusal is cheap. */
export function fromLeaves(
  hasher: Hasher,
  leaves: Iterable<readonly [NodeIndex, Word]>,
): Result<TreeNode | undefined, MerkleError> {
  const spans: Span[] = [];
  for (const [index, value] of leaves) {
    const checked = checkNotRoot(index);
    const error = checked.isErr() ? checked.error : checkWord(value);
    if (error) return err(error);
    spans.push({ index, value, start: index.position * WIDTHS[index.depth] });
  }
  spans.sort((a, b) => (a.start === b.start ? a.index.depth - b.index.depth : a.start < b.start ? -1 : 1));
  const error = findOverlap(spans) ?? findGap(spans);
  if (error) return err(error);

  // From left to right, two nodes of one depth on top of the stack are siblings.
  const stack: { depth: number; node: TreeNode }[] = [];
  for (const { index, value } of spans) {
    let top = { depth: index.depth, node: leaf(value) };
    for (let left = stack.at(-1); left?.depth === top.depth; left = stack.at(-1)) {
      top = { depth: top.depth - 1, node: parent(hasher, [left.node, top.node]) };
      stack.pop();
    }
    stack.push(top);
  }
  return ok(stack[0]?.node);
}

function findOverlap(spans: Span[]): MerkleError | undefined {
  for (let rank = 1; rank < spans.length; rank++) {
    const { index: upper, start } = spans[rank - 1];
    const { index } = spans[rank];
    if (spans[rank].start >= start + WIDTHS[upper.depth]) continue;
    return index.depth === upper.depth
      ? new MerkleError("DuplicateLeaf", `duplicate leaf ${index}`, index)
      : new MerkleError("LeafBeneathLeaf", `leaf ${index} lies beneath leaf ${upper}`, index);
  }
  return undefined;
}

/** Leaves that do not overlap make a tree exactly when they cover every position. */
function findGap(spans: Span[]): MerkleError | undefined {
  let covered = 0n;
  for (const { index, start } of spans) {
    if (start > covered) return missing(covered, start);
    covered += WIDTHS[index.depth];
  }
  return spans.length > 0 && covered < WIDTHS[0] ? missing(covered, WIDTHS[0]) : undefined;
}

/** Names the largest node that starts a gap. Its sibling has leaves, or it would not be the largest. */
function missing(from: bigint, to: bigint): MerkleError {
  const depth = WIDTHS.findIndex((width) => from % width === 0n && from + width <= to);
  const position = from / WIDTHS[depth];
  const message = `missing node (${depth}, ${position}), the sibling of (${depth}, ${position ^ 1n})`;
  return new MerkleError("MissingSibling", message, { depth, position });
}
