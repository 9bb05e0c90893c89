import { type Codec, refine, struct, u8, u64, vec } from "@bytetrail/core";
import { dependent, lengthOf } from "./dependent.js";
import { word } from "./word.js";

/** The value of `sparseMerklePath`. Its depth is the number of nodes and set bits together. */
export interface SparseMerklePath {
  /** Bit `n` is set if the node at depth `n + 1` is the root of an empty subtree. */
  empty_nodes_mask: bigint;
  /** The other nodes, the deepest first. */
  nodes: bigint[][];
}

const MAX_DEPTH = 64;
const TOO_DEEP = `a path has at most ${MAX_DEPTH} nodes`;
const depthByte = refine(u8, (depth) => depth <= MAX_DEPTH, TOO_DEEP);

/** What is no mask counts for nothing here, and is refused as a field. */
function emptyNodesIn(mask: bigint): number {
  return typeof mask === "bigint" ? mask.toString(2).split("1").length - 1 : 0;
}

/** `SparseMerklePath` of miden-crypto: a depth, a mask of the empty nodes, and the nodes that are not empty. */
export const sparseMerklePath: Codec<SparseMerklePath> = dependent<SparseMerklePath>("SparseMerklePath", {
  read(from) {
    const depth = from.field("depth", depthByte);
    const empty_nodes_mask = from.field("empty_nodes_mask", u64);
    if (empty_nodes_mask >> BigInt(depth)) from.fail(beyond(depth));
    return { empty_nodes_mask, nodes: from.many("nodes", word, depth - emptyNodesIn(empty_nodes_mask)) };
  },
  write(to, { empty_nodes_mask, nodes }) {
    const depth = lengthOf(to, "nodes", nodes) + emptyNodesIn(empty_nodes_mask);
    if (depth > MAX_DEPTH) to.fail(TOO_DEEP);
    to.field("depth", u8, depth);
    to.field("empty_nodes_mask", u64, empty_nodes_mask);
    to.many("nodes", word, nodes);
  },
  faultOf({ empty_nodes_mask, nodes }) {
    const depth = nodes.length + emptyNodesIn(empty_nodes_mask);
    if (depth > MAX_DEPTH) return TOO_DEEP;
    return empty_nodes_mask >> BigInt(depth) ? beyond(depth) : undefined;
  },
  plain: struct("SparseMerklePath", { empty_nodes_mask: u64, nodes: vec(word) }),
  minSize: 9,
});

function beyond(depth: number): string {
  return `the mask has an empty node beyond the path's depth of ${depth}`;
}
