import {
  type ByteReader,
  type ByteWriter,
  type Codec,
  custom,
  err,
  type JsonMapping,
  ok,
  type ReadResult,
  type Result,
  type Serializable,
  struct,
  transform,
  u8,
  u64,
} from "@bytetrail/core";
import { MerkleError, shown } from "./merkle-error.js";

export const MAX_DEPTH = 64;

/** Miden's bytes are the same in every format, so this is never a varint. */
const fixedU64: Codec<bigint> = custom("u64", {
  read: (source) => source.readU64(),
  write: (target, value) => target.writeU64(value),
  minSerializedSize: () => 8,
  json: { as: u64 },
});

const layout: Codec<NodeIndex> = transform(struct("node index", { depth: u8, position: fixedU64 }), {
  from: ({ depth, position }) => NodeIndex.of(depth, position),
  into: (index: NodeIndex) => index,
});

/** A node of a tree: its depth, 0 to 64, and its position from the left, below 2^depth. Immutable. */
export class NodeIndex implements Serializable {
  static readonly ROOT: NodeIndex = new NodeIndex(0, 0n);
  /** In JSON an index is `{ depth, position }`. */
  static readonly json: JsonMapping<NodeIndex> = { as: layout };

  readonly depth: number;
  readonly position: bigint;

  private constructor(depth: number, position: bigint) {
    this.depth = depth;
    this.position = position;
  }

  static of(depth: number, position: bigint): Result<NodeIndex, MerkleError> {
    const refuse = (kind: "InvalidDepth" | "InvalidPosition", expected: string) => {
      const node = `(${shown(depth, "number")}, ${shown(position, "bigint")})`;
      return err(new MerkleError(kind, `invalid node ${node}, expected ${expected}`, { depth, position }));
    };
    if (!Number.isInteger(depth) || depth < 0 || depth > MAX_DEPTH)
      return refuse("InvalidDepth", `a depth from 0 to ${MAX_DEPTH}`);
    if (typeof position !== "bigint") return refuse("InvalidPosition", "a position that is a bigint");
    if (position >> BigInt(depth) !== 0n)
      return refuse("InvalidPosition", `a position from 0 to ${2n ** BigInt(depth) - 1n}`);
    return ok(new NodeIndex(depth, position));
  }

  static readFrom(source: ByteReader): ReadResult<NodeIndex> {
    return layout.readFrom(source);
  }

  static minSerializedSize(): number {
    return 9;
  }

  /** By depth, then position, as Miden orders them. */
  static compare(a: NodeIndex, b: NodeIndex): number {
    return a.depth - b.depth || Number(a.position - b.position);
  }

  writeInto(target: ByteWriter): void {
    layout.writeInto(target, this);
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

/** @internal */
export type Side = 0 | 1;

/** The index of a leaf, which cannot be the root. */
export function leafIndex(depth: number, position: bigint): Result<NodeIndex, MerkleError> {
  return NodeIndex.of(depth, position).andThen((index) =>
    depth > 0
      ? ok(index)
      : err(
          new MerkleError(
            "InvalidDepth",
            `invalid leaf ${index}, expected a depth from 1 to ${MAX_DEPTH}`,
            index,
          ),
        ),
  );
}
