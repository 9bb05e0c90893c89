// Literal bytes in every format, and a sample of everything that is built on them.
import * as b from "bytetrail";
import { explain, fromJson, parseBytes, toJson } from "bytetrail/inspect";
import { NodeIndex, PartialMerkleTree, poseidon2, rpo256 } from "bytetrail/merkle";
import { codecFor, generate } from "bytetrail/rust";
import { pubkey, uuid } from "bytetrail/std";
import { deserializeUser, User } from "bytetrail/user";
import { TREES } from "../trees.js";
import { ALICE, ALICE_HEX, bothWays, equal, errorOf, fromHex, toHex, untilHot, unwrap } from "./assert.js";

const SAMPLE = { id: 300, name: "é", tags: [-2n], ratio: 1.5 };
const SAMPLE_BYTES = {
  winter: "2c010000 05c3a9 03 feffffffffffffff 01 0000c03f",
  borsh: "2c010000 02000000c3a9 01000000 feffffffffffffff 01 0000c03f",
  bcs: "2c010000 02c3a9 01 feffffffffffffff",
  postcard: "ac02 02c3a9 01 03 01 0000c03f",
  bincode1: "2c010000 0200000000000000c3a9 0100000000000000 feffffffffffffff 01 0000c03f",
  bincode2: "fb2c01 02c3a9 01 03 01 0000c03f",
  "bincode1-be": "0000012c 0000000000000002c3a9 0000000000000001 fffffffffffffffe 01 3fc00000",
  "bincode2-be": "fb012c 02c3a9 01 03 01 3fc00000",
};

// Made hot while the module loads, which is the only time that workerd allows eval.
const early = b.struct("early", { id: b.u16, name: b.string });
bothWays(early, { id: 1, name: "a" }, "0100 0361");

export const formats = {
  "every format"() {
    equal(Object.keys(b.formats), Object.keys(SAMPLE_BYTES));
    const fields = { id: b.u32, name: b.string, tags: b.vec(b.i64) };
    const { ratio: _, ...withoutFloat } = SAMPLE;
    for (const [name, hex] of Object.entries(SAMPLE_BYTES)) {
      const options = { format: b.formats[name] };
      if (name === "bcs") bothWays(b.struct("sample", fields), withoutFloat, hex, options);
      else bothWays(b.struct("sample", { ...fields, ratio: b.option(b.f32) }), SAMPLE, hex, options);
    }
  },

  "codecs that get hot at start-up and later"() {
    bothWays(early, { id: 1, name: "a" }, "0100 0361");
    bothWays(early, { id: 1, name: "a" }, "01 0161", { format: b.postcard });
    untilHot(() => {
      equal(errorOf(early.fromBytes(fromHex("0100 03"))).path, ["name"]);
      equal(unwrap(deserializeUser(fromHex(ALICE_HEX))), ALICE);
    });
  },

  "a format in place of the options"() {
    bothWays(b.string, "hi", "02000000 6869", b.borsh);
  },

  "maps, enums and recursion"() {
    const tree = b.enumeration("tree", {
      Leaf: b.u8,
      Node: b.map(
        b.string,
        b.lazy(() => tree),
      ),
    });
    const value = { tag: "Node", value: new Map([["a", { tag: "Leaf", value: 7 }]]) };
    bothWays(tree, value, "01 01 0161 00 07", b.postcard);
    equal(errorOf(tree.fromBytes(fromHex("01010161".repeat(5000)), b.postcard)).kind, "DepthExceeded");
  },

  "numbers, typed arrays, frames and tails"() {
    bothWays(b.u256, 2n ** 255n + 1n, `01${"00".repeat(30)}80`);
    bothWays(b.prefixed(b.compactU16, b.vec(b.bigEndian(b.u16))), [0x1234], "01 1234");
    bothWays(b.typedArray(Float32Array), Float32Array.of(1.5), "01000000 0000c03f", b.borsh);
    bothWays(b.cobs(b.array(b.u8, 3)), [1, 0, 2], "02 01 02 02 00");
    bothWays(
      b.magic([0xca, 0xfe], b.padded(b.unitEnum("colour", ["Red", "Green"]), 3)),
      "Green",
      "cafe 010000",
    );
  },

  "ready types"() {
    bothWays(uuid, "550e8400-e29b-41d4-a716-446655440000", "10 550e8400e29b41d4a716446655440000", b.postcard);
    equal(
      toJson(pubkey, unwrap(pubkey.fromBytes(new Uint8Array(32), b.borsh)), { format: b.borsh }),
      `"${"1".repeat(32)}"`,
    );
  },

  "a codec and a module from Rust source"() {
    const source =
      "#[derive(borsh::BorshSerialize, borsh::BorshDeserialize)] pub struct Order { id: u16, note: Option<String> }";
    const options = { format: b.borsh };
    bothWays(unwrap(codecFor(source, "Order", options)), { id: 1, note: "a" }, "0100 01 0100000061");
    const { types, refusals } = generate(source, options);
    equal([types.map(({ name }) => name), refusals], [["Order"], []]);
  },

  "the dump, JSON and pasted bytes"() {
    const { bytes } = unwrap(parseBytes("00000000: 7b00 0000 0b61 6c  {....al"));
    equal(explain(User, bytes).split("\n").at(-1), "failed to deserialize user → username → unexpected EOF");
    equal(toHex(unwrap(parseBytes('["49MVaN", "base58"]')).bytes), "7b000bff");
    equal(toJson(User, unwrap(fromJson(User, JSON.stringify(ALICE)))), JSON.stringify(ALICE));
  },

  "Merkle roots as in Rust"() {
    for (const [name, hasher] of Object.entries({ rpo256, poseidon2 })) {
      const { hex, root } = TREES[name];
      const tree = unwrap(PartialMerkleTree.codec(hasher).fromBytes(fromHex(hex)));
      equal([tree.root().toHex(), toHex(b.toBytes(tree))], [`0x${root}`, hex]);
      equal(unwrap(tree.getNode(NodeIndex.ROOT)).toHex(), `0x${root}`);
    }
  },
};
