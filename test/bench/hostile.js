// Inputs of up to 1 MB that are built to cost as much as they can. It fails unless each is refused.
import assert from "node:assert/strict";
import * as b from "bytetrail";
import { PartialMerkleTree, rpo256 } from "bytetrail/merkle";
import { duration, printTargets, timeOnce } from "./measure.js";

const SIZE = 2 ** 20;

/** What `write` writes, then `filler` up to 1 MB. */
function input(write, filler, options) {
  const writer = new b.VecWriter(options);
  write(writer);
  const bytes = new Uint8Array(filler === undefined ? writer.position : SIZE).fill(filler);
  bytes.set(writer.toBytes());
  return bytes;
}

const repeat = (count, step) => (writer) => {
  for (let index = 0; index < count; index++) step(writer, index);
};

const tree = b.vec(b.lazy(() => tree));
const list = b.struct("list", { next: b.option(b.lazy(() => list)) });
const frames = b.tuple(b.sized(b.lazy(() => frames)));
const merkle = PartialMerkleTree.codec(rpo256);
const claimTheRest = repeat(600, (writer) => writer.writeLength(SIZE - writer.position - 3));

function leaves(count, depth, positionOf) {
  return input((writer) => {
    writer.writeU64(BigInt(count));
    repeat(count, (_, index) =>
      writer.write(b.tuple(b.u8, b.u64, b.byteArray(32)), [
        depth,
        positionOf(BigInt(index)),
        new Uint8Array(32),
      ]),
    )(writer);
  });
}

const keys = Array.from({ length: 262_000 }, (_, index) => ((index % 261_999) * 1_000_003) % 2 ** 24);
const shuffledKeys = b.vec(b.u32).toBytes(keys);

const CASES = [
  [
    "a claimed count",
    b.vec(b.u64),
    input((writer) => writer.writeU32(2 ** 32 - 1), 0),
    "UnexpectedEof",
    { format: b.borsh },
  ],
  [
    "a count that is nearly true",
    b.vec(b.u64),
    input((writer) => writer.writeLength(SIZE - 3), 0),
    "UnexpectedEof",
  ],
  ["claims that add up", tree, input(claimTheRest, 1), "DepthExceeded"],
  [
    "many empty lists, then a cut",
    tree,
    input((writer) => writer.writeLength(SIZE - 3), 1).fill(2, -1),
    "UnexpectedEof",
  ],
  ["empty elements", b.vec(b.unit), input((writer) => writer.writeLength(2 ** 53 - 1)), "InvalidLength"],
  [
    "nested empty elements",
    b.vec(b.vec(b.unit)),
    input((writer) => writer.writeLength(SIZE - 3), 0xff),
    "InvalidLength",
  ],
  ["recursion", list, input(() => {}, 1), "DepthExceeded"],
  ["frames in frames", frames, input(claimTheRest, 1), "DepthExceeded"],
  ["an endless varint", b.u128, input(() => {}, 0x80), "InvalidValue", { format: b.postcard }],
  [
    "bad UTF-8 at the end",
    b.string,
    input((writer) => writer.writeLength(SIZE - 3), 0x61).fill(0xc3, -1),
    "InvalidUtf8",
  ],
  [
    "a bad flag at the end",
    b.vec(b.bool),
    input((writer) => writer.writeLength(SIZE - 3), 1).fill(2, -1),
    "InvalidBoolean",
  ],
  ["shuffled byte keys, then a repeat", b.map(b.byteArray(3), b.u8), shuffledKeys, "DuplicateKey"],
  [
    "shuffled struct keys, then a repeat",
    b.map(b.struct("key", { a: b.u8, b: b.u16 }), b.u8),
    shuffledKeys,
    "DuplicateKey",
  ],
  ["a leaf count with no body", merkle, input((writer) => writer.writeU64(2n ** 40n)), "UnexpectedEof"],
  [
    "scattered leaves at depth 64",
    merkle,
    leaves(25_000, 64, (index) => BigInt.asUintN(64, index * 0x9e3779b97f4a7c15n)),
    "ValidationFailed",
  ],
  ["a tree that lacks its last leaf", merkle, leaves(2 ** 14 - 1, 14, (index) => index), "ValidationFailed"],
];

const times = [];
for (const jit of [true, false]) {
  b.configure({ jit });
  for (const [name, type, bytes, kind, options] of CASES) {
    assert.ok(bytes.length <= SIZE, name);
    times.push([
      await timeOnce(() => assert.equal(type.fromBytes(bytes, options).error?.kind, kind, name)),
      name,
    ]);
  }
}
const [[slowest, name]] = times.sort((a, z) => z[0] - a[0]);
printTargets([
  [
    `slowest refusal of ${CASES.length} hostile inputs, in either engine (${name})`,
    slowest,
    "≤",
    1e9,
    duration,
  ],
]);
