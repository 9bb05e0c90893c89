import {
  type ByteReader,
  type ByteWriter,
  type Codec,
  err,
  type JsonMapping,
  littleEndian,
  ok,
  type ReadResult,
  type Result,
  readFields,
  type Serializable,
  struct,
  transform,
  u8,
  u64,
  writeFields,
} from "@bytetrail/core";
import { keepName } from "./class-name.js";
import { MerkleError, type MerkleErrorKind, shown } from "./merkle-error.js";

export const MAX_DEPTH = 64;

/** How many positions there are at each depth. */
export const LAYER_SIZES: readonly bigint[] = /* @__PURE__ */ Array.from(
  { length: MAX_DEPTH + 1 },
  (_, depth) => 1n << BigInt(depth),
);

function invalidNode(kind: MerkleErrorKind, depth: number, position: bigint, expected: string): MerkleError {
  const node = `(${shown(depth, "number")}, ${shown(position, "bigint")})`;
  return new MerkleError(kind, `invalid node ${node}, expected ${expected}`, { depth, position });
}

/** Miden's bytes are the same in every format, so this is never a varint. */
export const fixedU64: Codec<bigint> = littleEndian(u64);

/** A node of a tree: its depth, 0 to 64, and its position from the left, below 2^depth. Immutable. */
export class NodeIndex implements Serializable {
  static readonly ROOT: NodeIndex = new NodeIndex(0, 0n);
  /** In JSON an index is `{ depth, position }`. */
  static readonly json: JsonMapping<NodeIndex> = {
    as: transform(struct("node index", { depth: u8, position: u64 }), {
      from: ({ depth, position }) => NodeIndex.of(depth, position),
      into: (index: NodeIndex) => index,
    }),
  };

  readonly depth: number;
  readonly position: bigint;

  private constructor(depth: number, position: bigint) {
    this.depth = depth;
    this.position = position;
  }

  static of(depth: number, position: bigint): Result<NodeIndex, MerkleError> {
    if (!Number.isInteger(depth) || depth < 0 || depth > MAX_DEPTH) {
      return err(invalidNode("InvalidDepth", depth, position, `a depth from 0 to ${MAX_DEPTH}`));
    }
    if (typeof position === "bigint" && position >= 0n && position < LAYER_SIZES[depth])
      return ok(new NodeIndex(depth, position));
    const expected =
      typeof position === "bigint" ? `from 0 to ${LAYER_SIZES[depth] - 1n}` : "that is a bigint";
    return err(invalidNode("InvalidPosition", depth, position, `a position ${expected}`));
  }

  static readFrom(source: ByteReader): ReadResult<NodeIndex> {
    return readFields(source, "node index", (from) =>
      from.unwrap(NodeIndex.of(from.field("depth", u8), from.field("position", fixedU64))),
    );
  }

  static minSerializedSize(): number {
    return 9;
  }

  /** By depth, then position, as Miden orders them. */
  static compare(a: NodeIndex, b: NodeIndex): number {
    return a.depth - b.depth || Number(a.position - b.position);
  }

  writeInto(target: ByteWriter): void {
    writeFields(target, "node index", (to) => {
      to.field("depth", u8, this.depth);
      to.field("position", fixedU64, this.position);
    });
  }

  sizeHint(): number {
    return 9;
  }

  equals(other: NodeIndex): boolean {
    return this.depth === other.depth && this.position === other.position;
  }

  /** `(depth, position)` */
  toString(): string {
    return `(${this.depth}, ${this.position})`;
  }

  /**
   * The left child for side 0, and the right for 1.
   * @internal
   */
  child(side: Side): NodeIndex {
    return new NodeIndex(this.depth + 1, 2n * this.position + (side ? 1n : 0n));
  }

  /**
   * The side to take at each level, from the root down to this node.
   * @internal
   */
  route(): Side[] {
    return this.depth === 0
      ? []
      : (Array.from(this.position.toString(2).padStart(this.depth, "0"), Number) as Side[]);
  }
}

keepName(NodeIndex, "NodeIndex");

/** @internal */
export type Side = 0 | 1;

/** The root is no leaf, and has no path. */
export function checkNotRoot(index: NodeIndex): Result<NodeIndex, MerkleError> {
  if (index.depth > 0) return ok(index);
  return err(
    new MerkleError("InvalidDepth", `invalid leaf ${index}, expected a depth from 1 to ${MAX_DEPTH}`, index),
  );
}
