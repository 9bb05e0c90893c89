import {
  type ByteReader,
  type ByteWriter,
  err,
  inType,
  type JsonMapping,
  ok,
  prefixed,
  type ReadResult,
  type Result,
  type Serializable,
  u8,
  vec,
} from "@bytetrail/core";
import { keepName } from "./class-name.js";
import type { Hasher } from "./hash/hasher.js";
import { MerkleError } from "./merkle-error.js";
import { NodeIndex } from "./node-index.js";
import { ordered } from "./tree-node.js";
import { checkWord, Word } from "./word.js";

const MAX_LENGTH = 255;

/** A list and no struct, so that the path of an error is a node's index alone, as in JSON. */
const layout = prefixed(u8, vec(Word));

export function checkRoot(expected: Word, actual: Word): Result<void, MerkleError> {
  if (actual.equals(expected)) return ok(undefined);
  return err(
    new MerkleError("ConflictingRoots", `conflicting roots: expected ${expected}, computed ${actual}`),
  );
}

/** The siblings of a node and of its ancestors, from the node's own upwards. Immutable. */
export class MerklePath implements Serializable {
  /** In JSON a path is an array of words. */
  static readonly json: JsonMapping<MerklePath, Word[]> = {
    as: vec(Word),
    from: MerklePath.of,
    into: (path) => [...path.nodes],
  };

  readonly nodes: readonly Word[];

  private constructor(nodes: Word[]) {
    this.nodes = Object.freeze(nodes);
  }

  /** A path of up to 255 nodes, as many as its bytes can count. Only one of up to 64 can be verified. */
  static of(nodes: Iterable<Word>): Result<MerklePath, MerkleError> {
    const list = [...nodes];
    if (list.length > MAX_LENGTH) {
      return err(
        new MerkleError("InvalidDepth", `a path has ${list.length} nodes, expected at most ${MAX_LENGTH}`),
      );
    }
    const notAWord = list.map(checkWord).find(Boolean);
    return notAWord ? err(notAWord) : ok(new MerklePath(list));
  }

  static readFrom(source: ByteReader): ReadResult<MerklePath> {
    return layout
      .readFrom(source)
      .map((nodes) => new MerklePath(nodes))
      .mapErr(inType("merkle path"));
  }

  static minSerializedSize(): number {
    return 1;
  }

  /** The depth of the node that this path opens. */
  get depth(): number {
    return this.nodes.length;
  }

  writeInto(target: ByteWriter): void {
    layout.writeInto(target, this.nodes);
  }

  sizeHint(): number {
    return 1 + 32 * this.depth;
  }

  /** The root of a tree that has `value` at `position` and this path above it. */
  computeRoot(hasher: Hasher, position: bigint, value: Word): Result<Word, MerkleError> {
    return NodeIndex.of(this.depth, position)
      .andThen((index) => this.climb(hasher, index, value))
      .map((values) => values[0]);
  }

  /** Checks that the tree of `root` has `value` at `position`, at this path's depth. */
  verify(hasher: Hasher, position: bigint, value: Word, root: Word): Result<void, MerkleError> {
    const notAWord = checkWord(root);
    return notAWord
      ? err(notAWord)
      : this.computeRoot(hasher, position, value).andThen((actual) => checkRoot(root, actual));
  }

  equals(other: MerklePath): boolean {
    return this.depth === other.depth && this.nodes.every((node, level) => node.equals(other.nodes[level]));
  }

  /**
   * The values of the node at `index` and of its ancestors, by depth.
   * @internal
   */
  climb(hasher: Hasher, index: NodeIndex, value: Word): Result<Word[], MerkleError> {
    const notAWord = checkWord(value);
    if (notAWord) return err(notAWord);
    const values = [value];
    for (const [level, side] of index.route().reverse().entries()) {
      values.push(hasher.merge(...ordered(side, values[level], this.nodes[level])));
    }
    return ok(values.reverse());
  }
}

keepName(MerklePath, "MerklePath");
