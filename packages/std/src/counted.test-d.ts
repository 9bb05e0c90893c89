import { type Codec, type Infer, option, prefixed, tuple, u8, u64, usize, vec } from "@bytetrail/core";
import { expectTypeOf } from "vitest";
import { countedBy, countedStruct, lessOne } from "./index.js";

const leaf = countedStruct("leaf", {
  count: usize,
  note: option(u8),
  keys: countedBy("count"),
  entries: countedBy("count", tuple(u64, u8)),
});
type Leaf = { count: number; note: number | null; keys: Uint8Array; entries: [bigint, number][] };

expectTypeOf<Infer<typeof leaf>>().toEqualTypeOf<Leaf>();
leaf satisfies Codec<Leaf>;
leaf.toBytes({ count: 1, note: undefined, keys: Uint8Array.of(1), entries: [[1n, 2]] as const });
// @ts-expect-error: bytes are no array
leaf.toBytes({ count: 1, note: null, keys: [1], entries: [[1n, 2]] });

prefixed(lessOne(u64), vec(u8)) satisfies Codec<number[]>;
