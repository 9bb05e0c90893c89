import type { Shown } from "./debug-text.js";
import { converted, renamed, unrelated, type WireShapes } from "./wire-shapes.js";

const itemsOf = (shown: Shown): Shown[] => ("items" in shown ? shown.items : []);

function leavesOf(shown: Shown): Shown[] {
  if (shown.kind === "braces") return shown.entries.flatMap(([key, value = key]) => leavesOf(value));
  return "items" in shown ? shown.items.flatMap(leavesOf) : [shown];
}

function withoutTrailingZeros(shown: Shown): Shown {
  const length = itemsOf(shown).findLastIndex((item) => !("text" in item && item.text === "0")) + 1;
  return { kind: "list", name: "", items: itemsOf(shown).slice(0, length) };
}

export const WINTERFELL: WireShapes = { "TraceInfo.trace_length": converted(Math.log2) };

export const MIDEN: WireShapes = {
  "StackInputs.elements": withoutTrailingZeros,
  "StackOutputs.elements": withoutTrailingZeros,
  // The wire has fewer entries than memory, or has them in other groups.
  "NoteMetadata.attachment_headers": unrelated,
  "MerkleStore.nodes": unrelated,
  "Mmr.nodes": unrelated,
  // Falcon's coefficients and a nonce of four field elements are bytes on the wire.
  Polynomial: unrelated,
  Nonce: (shown) => (leavesOf(shown).length === 4 ? unrelated() : shown),
  // A `MastNodeEntry` is packed into one integer with its tag.
  "Loop.body_id": unrelated,
  "Block.ops_offset": unrelated,
  "Call.callee_id": unrelated,
  "SysCall.callee_id": unrelated,
};

/** Each of these goes through an enum that only the wire has. */
export const SUI: WireShapes = {
  Transaction: (shown) => (shown.kind === "braces" ? { kind: "tuple", name: "V1", items: [shown] } : shown),
  GenesisObject: renamed("RawObject"),
  CheckpointContents: unrelated,
  "MoveStruct.type_": unrelated,
  ImmutableOrOwned: unrelated,
  Receiving: unrelated,
  // The variant of `Input`, and not that of `Owner`, which holds a number.
  Shared: (shown) => (itemsOf(shown)[0]?.kind === "braces" ? unrelated() : shown),
};

/** Printed as one run of hex digits in brackets. */
export const IROH: WireShapes = { "CustomAddr.data": (shown) => itemsOf(shown)[0] ?? shown };

/** These print a few of their fields, and the enum of the two prints no variant. */
export const NEAR: WireShapes = {
  PartialEncodedStateWitness: unrelated,
  PartialEncodedStateWitnessV2: unrelated,
};
