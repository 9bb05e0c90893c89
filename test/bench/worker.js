// One library in a process of its own. It checks its outputs, then times one cell for each message it gets.
import assert from "node:assert/strict";
import { OURS, PEERS } from "./libraries.js";
import { time } from "./measure.js";
import { WORKLOADS } from "./workloads.js";

/** Allows for each library's own forms: classes, bytes as arrays, a u64 as text. */
function assertSame(actual, expected) {
  if (expected === null) return assert.equal(actual ?? null, null);
  if (typeof expected === "bigint") return assert.equal(BigInt(actual), expected);
  if (typeof expected !== "object") return assert.equal(actual, expected);
  assert.equal(actual.length, expected.length);
  for (const key of Object.keys(expected)) assertSame(actual[key], expected[key]);
}

const { forms, codecs } = await { ...OURS, ...PEERS }[process.argv[2]]();
const cells = {};
for (const [workload, { encode, decode, refuse }] of Object.entries(codecs)) {
  const values = WORKLOADS[workload](forms, 1);
  const encoded = values.map((value) => {
    const bytes = encode(value);
    // A copy of the same kind, since some libraries return a view of memory that they reuse.
    return Buffer.isBuffer(bytes) ? Buffer.from(bytes) : bytes.slice();
  });
  const check = () => {
    for (const [index, value] of values.entries()) {
      assertSame(decode(encoded[index]), value);
      assertSame(decode(encode(value)), value);
    }
  };
  check();
  cells[`${workload} encode`] = [encode, values];
  cells[`${workload} decode`] = [decode, encoded];
  time(encode, values, 250);
  time(decode, encoded, 250);
  // Again, now that any generated code has taken over.
  check();

  if (workload === "user" && refuse) {
    const cut = encoded.map((bytes) => bytes.slice(0, -4));
    for (const bytes of cut) assert.match(refuse(bytes), /EOF|buffer/);
    cells.refusal = [refuse, cut];
  }
}

process.on("message", ({ cell, milliseconds }) => process.send(time(...cells[cell], milliseconds)));
process.send(Object.keys(cells));
