import {
  type ByteWriter,
  type Codec,
  err,
  ok,
  orThrow,
  type Result,
  type Serializable,
} from "@bytetrail/core";
import { keepName } from "./class-name.js";
import { checkHasher, type Hasher } from "./hash/hasher.js";
import { MerkleError } from "./merkle-error.js";
import { checkRoot, MerklePath } from "./merkle-path.js";
import { checkNotRoot, MAX_DEPTH, NodeIndex } from "./node-index.js";
import { treeCodec, writeTree } from "./tree-codec.js";
import { breadthFirst, fromLeaves, leaf, ordered, parent, type TreeNode } from "./tree-node.js";
import { checkWord, Word } from "./word.js";

/** A leaf with its proof. The leaf's depth is the path's. */
export type LeafPath = readonly [position: bigint, value: Word, path: MerklePath];

function notFound(index: NodeIndex): MerkleError {
  return new MerkleError("NodeNotFound", `node ${index} is not in the tree`, index);
}

/**
 * Miden's Merkle tree of which only some paths are known. Its bytes do not say which hash made it,
 * so every way to get one takes the hasher.
 */
export class PartialMerkleTree implements Serializable {
  static readonly MIN_DEPTH = 1;
  static readonly MAX_DEPTH: number = MAX_DEPTH;

  readonly hasher: Hasher;
  /** @internal */
  top: TreeNode | undefined;
  /** @internal */
  depth: number;

  private constructor(hasher: Hasher, top: TreeNode | undefined, depth: number) {
    this.hasher = hasher;
    this.top = top;
    this.depth = depth;
  }

  /** A tree with no leaves, whose root is `Word.ZERO`. */
  static empty(hasher: Hasher): PartialMerkleTree {
    return new PartialMerkleTree(checkHasher(hasher), undefined, 0);
  }

  /** The tree of `paths`, which must all lead to one root. */
  static withPaths(hasher: Hasher, paths: Iterable<LeafPath>): Result<PartialMerkleTree, MerkleError> {
    const tree = PartialMerkleTree.empty(hasher);
    for (const path of paths) {
      const added = tree.addPath(...path);
      if (added.isErr()) return err(added.error);
    }
    return ok(tree);
  }

  /** The tree of `leaves`, in any order. Each needs its sibling, as a leaf or through leaves beneath it. */
  static withLeaves(
    hasher: Hasher,
    leaves: Iterable<readonly [NodeIndex, Word]>,
  ): Result<PartialMerkleTree, MerkleError> {
    const list = [...leaves];
    const depth = list.reduce((deepest, [index]) => Math.max(deepest, index.depth), 0);
    return fromLeaves(checkHasher(hasher), list).map((top) => new PartialMerkleTree(hasher, top, depth));
  }

  /** Reads trees through `withLeaves`, whose `MerkleError` stays in the chain as the root cause. */
  static codec(hasher: Hasher): Codec<PartialMerkleTree> {
    checkHasher(hasher);
    return treeCodec((leaves) => PartialMerkleTree.withLeaves(hasher, leaves));
  }

  root(): Word {
    return this.top?.value ?? Word.ZERO;
  }

  /** The depth of the deepest leaf, or 0 if there is none. */
  maxDepth(): number {
    return this.depth;
  }

  getNode(index: NodeIndex): Result<Word, MerkleError> {
    const node = this.descend(index)[index.depth];
    return node ? ok(node.value) : err(notFound(index));
  }

  isLeaf(index: NodeIndex): boolean {
    const node = this.descend(index)[index.depth];
    return node !== undefined && node.children === undefined;
  }

  /** The path of any node but the root. */
  getPath(index: NodeIndex): Result<MerklePath, MerkleError> {
    return checkNotRoot(index).andThen(() => {
      const nodes = this.descend(index);
      if (!nodes[index.depth]) return err(notFound(index));
      return MerklePath.of(
        index
          .route()
          .map((side, depth) => nodes[depth].children?.[1 - side].value as Word)
          .reverse(),
      );
    });
  }

  /** Every leaf with its path, in the order of `leaves()` and the form that `withPaths` takes. */
  toPaths(): LeafPath[] {
    return this.leaves().map(([index, value]) => [index.position, value, orThrow(this.getPath(index))]);
  }

  /** Ascending by depth, then position. */
  leaves(): [NodeIndex, Word][] {
    return breadthFirst(this.top)
      .filter(([, node]) => !node.children)
      .map(([index, node]) => [index, node.value]);
  }

  /** The nodes that are not leaves, ascending by depth, then position. */
  innerNodes(): { index: NodeIndex; value: Word; left: Word; right: Word }[] {
    return breadthFirst(this.top).flatMap(([index, { value, children }]) =>
      children ? [{ index, value, left: children[0].value, right: children[1].value }] : [],
    );
  }

  /** Adds a leaf and its siblings. What is already known beneath them is kept. A refused path changes nothing. */
  addPath(position: bigint, value: Word, path: MerklePath): Result<void, MerkleError> {
    return NodeIndex.of(path.depth, position)
      .andThen(checkNotRoot)
      .andThen((index) =>
        path
          .climb(this.hasher, index, value)
          .andThrough(([root]) => checkRoot(this.top?.value ?? root, root))
          .map((values) => this.graft(index, values, path)),
      );
  }

  /**
   * Joins a verified path to the tree. `values` are those of the node at `index` and its ancestors, by depth.
   * @internal
   */
  graft(index: NodeIndex, values: Word[], path: MerklePath): void {
    const known = this.descend(index);
    this.top = index.route().reduceRight((below, side, depth): TreeNode => {
      const sibling = known[depth]?.children?.[1 - side] ?? leaf(path.nodes[path.depth - 1 - depth]);
      return { value: values[depth], children: ordered(side, below, sibling) };
    }, known[index.depth] ?? leaf(values[index.depth]));
    this.depth = Math.max(this.depth, index.depth);
  }

  /** Changes the leaf that covers `position` of the deepest layer, and returns its old value. */
  updateLeaf(position: bigint, value: Word): Result<Word, MerkleError> {
    return NodeIndex.of(this.depth, position).andThen((index) => {
      const ancestors = this.descend(index);
      const old = ancestors.pop();
      const error = old ? checkWord(value) : notFound(index);
      if (!old || error) return err(error as MerkleError);
      const route = index.route();
      this.top = ancestors.reduceRight(
        (below, { children }, depth) =>
          parent(this.hasher, ordered(route[depth], below, children?.[1 - route[depth]] as TreeNode)),
        leaf(value),
      );
      return ok(old.value);
    });
  }

  /** The root, then a line for each node present, indented by its depth. */
  print(): string {
    const lines = breadthFirst(this.top)
      .slice(1)
      .map(([index, node]) => `${"  ".repeat(index.depth)}${index}: ${node.value}\n`);
    return `root: ${this.root()}\n${lines.join("")}`;
  }

  /** An independent tree, in constant time. */
  clone(): PartialMerkleTree {
    return new PartialMerkleTree(this.hasher, this.top, this.depth);
  }

  /** Whether both have the same nodes with the same values. */
  equals(other: PartialMerkleTree): boolean {
    const same = (a: TreeNode | undefined, b: TreeNode | undefined): boolean =>
      a === b ||
      (!!a &&
        !!b &&
        a.value.equals(b.value) &&
        [0, 1].every((side) => same(a.children?.[side], b.children?.[side])));
    return same(this.top, other.top);
  }

  writeInto(target: ByteWriter): void {
    writeTree(target, this);
  }

  /** Exact: the count, then an index and a word for each leaf. */
  sizeHint(): number {
    const countLeaves = ({ children }: TreeNode): number =>
      children ? countLeaves(children[0]) + countLeaves(children[1]) : 1;
    return 8 + 41 * (this.top ? countLeaves(this.top) : 0);
  }

  /**
   * The nodes from the root towards `index`, by depth, as far as the tree has them.
   * @internal
   */
  descend(index: NodeIndex): TreeNode[] {
    const nodes = this.top ? [this.top] : [];
    for (const side of index.route()) {
      const next = nodes.at(-1)?.children?.[side];
      if (!next) break;
      nodes.push(next);
    }
    return nodes;
  }
}

keepName(PartialMerkleTree, "PartialMerkleTree");
