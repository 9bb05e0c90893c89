// Streams against one-shot decodes of the same bytes.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { setImmediate as nextTurn } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { readBatches, readStream, struct, vec } from "bytetrail";
import { User } from "bytetrail/user";
import { TYPES } from "./libraries/bytetrail.js";
import {
  interleaved,
  megabytes,
  printTable,
  printTargets,
  ratio,
  sink,
  timeOnce,
  unwrap,
} from "./measure.js";
import { makeUsers } from "./workloads.js";

const { user, users } = TYPES;

/** Each chunk arrives in a turn of its own, as from a file or a socket. */
async function* chunked(bytes, size, repeats = 1) {
  for (let round = 0; round < repeats; round++) {
    for (let at = 0; at < bytes.length; at += size) yield await nextTurn(bytes.slice(at, at + size));
  }
}

async function count(results) {
  let total = 0;
  for await (const result of results) total += unwrap(result).length ?? 1;
  return total;
}

const sample = makeUsers(20_000);
const records = Uint8Array.from(sample.flatMap((fields) => [...user.toBytes(fields)]));

if (process.argv[2] === "gigabyte") {
  const repeats = Math.ceil(1e9 / records.length);
  assert.equal(await count(readBatches(User, chunked(records, 2 ** 16, repeats))), repeats * sample.length);
  console.log(process.resourceUsage().maxRSS * 1024);
  process.exit();
}
// Before this process grows: a child starts with its parent's high-water mark.
const resident = Number(execFileSync(process.execPath, [fileURLToPath(import.meta.url), "gigabyte"]));

// The one-shot side reads lists of 1,000, its best case: one long list would be slowed by the collector.
const lists = Array.from({ length: 20 }, (_, index) =>
  users.toBytes(sample.slice(1000 * index, 1000 * (index + 1))),
);
const forms = [
  () =>
    Array.from({ length: 200 }, (_, index) => unwrap(users.fromBytes(lists[index % 20])).length).reduce(
      (a, b) => a + b,
    ),
  () => count(readBatches(user, chunked(records, 2 ** 16, 10))),
  () => count(readStream(user, chunked(records, 2 ** 16, 10))),
];
for (const form of forms) assert.equal(await form(), 200_000);
const [oneShot, batched, single] = await interleaved(
  forms.map((form) => () => timeOnce(form)),
  15,
);
printTable(
  ["users in 64 KB chunks", "rate, to one-shot"],
  [
    ["`readBatches`", ratio(oneShot / batched)],
    ["`readStream`", ratio(oneShot / single)],
  ],
);

const rows = [];
const copies = Math.ceil(50e6 / records.length);
for (const [name, element, make] of [
  ["derived", user, (fields) => fields],
  ["hand-written", User, (fields) => new User(fields)],
]) {
  const type = struct("record", { users: vec(element) });
  const bytes = type.toBytes({ users: new Array(copies).fill(sample.map(make)).flat() });
  const sides = [
    () => unwrap(type.fromBytes(bytes)),
    async () => assert.equal(await count(readStream(type, chunked(bytes, 2 ** 14))), 1),
  ];
  const fresh = (side) => () => {
    sink.value = undefined;
    gc();
    return timeOnce(side);
  };
  const [whole, streamed] = await interleaved(sides.map(fresh), 5);
  rows.push([`one ${name} record of 50 MB in 16 KB chunks, to one-shot`, streamed / whole, "≤", 4]);
}

printTargets([
  ["rate of `readBatches`, to one-shot", oneShot / batched, "≥", 0.5],
  ...rows,
  ["peak resident memory for 1 GB of users", resident, "≤", 150e6, megabytes],
]);
