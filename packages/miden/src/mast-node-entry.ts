import {
  type Codec,
  DeserializationError,
  enumeration,
  err,
  ok,
  type ReadResult,
  refine,
  transform,
  u32,
  u64,
  unit,
  withJson,
} from "@bytetrail/core";

/** A node of a MAST forest. Each ID is an index into `node_entries`, and `ops_offset` into `basic_block_data`. */
export type MastNodeEntry =
  | { tag: "Join"; value: { left_child_id: number; right_child_id: number } }
  | { tag: "Split"; value: { if_branch_id: number; else_branch_id: number } }
  | { tag: "Loop"; value: { body_id: number } }
  | { tag: "Block"; value: { ops_offset: number } }
  | { tag: "Call"; value: { callee_id: number } }
  | { tag: "SysCall"; value: { callee_id: number } }
  | { tag: "Dyn"; value: null }
  | { tag: "Dyncall"; value: null }
  | { tag: "External"; value: null };

// An entry is one u64. Its top four bits are the tag, and the rest holds two fields of 30 bits, one of 32, or none.

const PAYLOAD_BITS = 60;
const HALF_BITS = 30;

/** The fields of each kind, in the order of the tags. The first of two has the higher bits. */
const FIELDS: Readonly<Record<MastNodeEntry["tag"], readonly string[]>> = {
  Join: ["left_child_id", "right_child_id"],
  Split: ["if_branch_id", "else_branch_id"],
  Loop: ["body_id"],
  Block: ["ops_offset"],
  Call: ["callee_id"],
  SysCall: ["callee_id"],
  Dyn: [],
  Dyncall: [],
  External: [],
};
const TAGS = Object.keys(FIELDS) as MastNodeEntry["tag"][];

const half = refine(u32, (id) => id < 2 ** HALF_BITS, `must be below 2^${HALF_BITS}`);

function payloadOf(names: readonly string[]) {
  if (names.length === 0) return unit;
  return Object.fromEntries(names.map((name) => [name, names.length > 1 ? half : u32]));
}

/** The same values in bytes that are never kept. It gives them their JSON, and checks them before they are packed. */
const unpacked = enumeration(
  "MastNodeEntry",
  Object.fromEntries(TAGS.map((tag) => [tag, payloadOf(FIELDS[tag])])),
) as Codec<MastNodeEntry>;

/** Rust ignores the payload of a kind that has none. It is refused here, since it could not be written back. */
function unpack(bits: bigint): ReadResult<MastNodeEntry> {
  const index = Number(bits >> BigInt(PAYLOAD_BITS));
  if (index >= TAGS.length) return err(DeserializationError.unknownVariant(index, TAGS));
  const tag = TAGS[index];
  const [first, second] = FIELDS[tag];
  const payload = BigInt.asUintN(PAYLOAD_BITS, bits);
  if (second) {
    const [high, low] = [payload >> BigInt(HALF_BITS), BigInt.asUintN(HALF_BITS, payload)];
    return ok({ tag, value: { [first]: Number(high), [second]: Number(low) } } as MastNodeEntry);
  }
  if (payload >= (first ? 2n ** 32n : 1n))
    return err(
      DeserializationError.invalidValue(payload, `${first ? "a u32" : "0"} as the payload of ${tag}`),
    );
  return ok({ tag, value: first ? { [first]: Number(payload) } : null } as MastNodeEntry);
}

function pack(entry: MastNodeEntry): bigint {
  unpacked.serializedSize(entry);
  const payload = fieldsOf(entry).reduce((high, field) => (high << BigInt(HALF_BITS)) | BigInt(field), 0n);
  return (BigInt(TAGS.indexOf(entry.tag)) << BigInt(PAYLOAD_BITS)) | payload;
}

/** The IDs of a node's children, or the offset of a block. */
export function fieldsOf({ tag, value }: MastNodeEntry): number[] {
  return FIELDS[tag].map((name) => (value as Record<string, number>)[name]);
}

export const mastNodeEntry: Codec<MastNodeEntry> = withJson(transform(u64, { from: unpack, into: pack }), {
  as: unpacked,
});
