// Ten times the data, and what a huge write leaves behind.
import { bytes, map, set, u8, u128, vec } from "bytetrail";
import { TYPES } from "./libraries/bytetrail.js";
import { NATIVE } from "./libraries/forms.js";
import { setUp as setUpMsgpackr } from "./libraries/msgpackr.js";
import {
  duration,
  interleaved,
  megabytes,
  printTable,
  printTargets,
  ratio,
  sink,
  time,
  unwrap,
} from "./measure.js";
import { WORKLOADS } from "./workloads.js";

function used() {
  sink.value = undefined;
  for (let pass = 0; pass < 3; pass++) gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The bytes that one result keeps alive. */
function held(run, input) {
  const before = used();
  const results = Array.from({ length: 40 }, () => run(input));
  return (used() - before) / results.length;
}

// A peer shows how much of a step is the runtime's: a result past some size leaves the young heap or the cache.
const peer = setUpMsgpackr();
const SCALES = [1, 10, 100];

async function steps(run, inputs) {
  for (const input of inputs) time(run, [input], 200);
  const times = await interleaved(
    inputs.map((input) => () => time(run, [input], 40)),
    11,
  );
  return [times[1] / times[0], times[2] / times[1]];
}

const rows = [];
for (const name of ["users", "batch", "text", "numbers"]) {
  const type = TYPES[name];
  const sides = [
    [NATIVE, (value) => type.toBytes(value), (input) => unwrap(type.fromBytes(input))],
    [peer.forms, peer.codecs[name].encode, peer.codecs[name].decode],
  ].map(([forms, encode, decode]) => {
    const values = SCALES.map((scale) => WORKLOADS[name](forms, scale)[0]);
    return { encode: [encode, values], decode: [decode, values.map((value) => Buffer.from(encode(value)))] };
  });
  for (const direction of ["encode", "decode"]) {
    const [[run, inputs], theirs] = sides.map((side) => side[direction]);
    rows.push([
      `${name} ${direction}`,
      ...(await steps(run, inputs)),
      held(run, inputs[1]) / held(run, inputs[0]),
      ...(await steps(...theirs)),
    ]);
  }
}
printTable(
  ["cell", "time, 1→10", "time, 10→100", "memory, 1→10", "msgpackr, 1→10", "msgpackr, 10→100"],
  rows.map(([cell, ...ratios]) => [cell, ...ratios.map(ratio)]),
);

const EMPTY = {
  "vec(u8)": vec(u8),
  "vec(vec(u8))": vec(vec(u8)),
  "vec(bytes)": vec(bytes),
  "vec(map(u8, u8))": vec(map(u8, u8)),
};
const smallest = bytes.toBytes(new Uint8Array(10_000).fill(1));
printTable(
  ["smallest elements of", "bytes held for each byte read"],
  Object.entries(EMPTY).map(([name, type]) => [
    `\`${name}\``,
    Math.round(held((input) => unwrap(type.fromBytes(input)), smallest) / smallest.length),
  ]),
);

// V8 hashes only the low 64 bits of a bigint, so these keys all land in one bucket of the Set.
const keyed = (shift) =>
  vec(u128).toBytes(Array.from({ length: 20_000 }, (_, index) => BigInt(index) << shift));
const [spread, colliding] = [0n, 64n].map((shift) =>
  time((input) => unwrap(set(u128).fromBytes(input)), [keyed(shift)], 200),
);
printTable(
  ["`set(u128)` of 20,000 keys (320 KB)", "time"],
  [
    ["ordinary keys", duration(spread)],
    ["keys that collide in V8", duration(colliding)],
  ],
);

const [, , fromSmallToLarge] = rows.find(([cell]) => cell === "numbers encode");
const before = used();
(() => bytes.toBytes(new Uint8Array(2 ** 28)).length)();
printTargets([
  ["time to encode 4 MB of u32, to 400 KB", fromSmallToLarge, "≤", 20],
  ["time for ten times the data, worst cell", Math.max(...rows.flatMap((row) => row.slice(1, 3))), "≤", 12],
  ["memory for ten times the data, worst cell", Math.max(...rows.map((row) => row[3])), "≤", 12],
  ["memory still held after a write of 256 MiB", Math.max(0, used() - before), "≤", 2 ** 21, megabytes],
]);
