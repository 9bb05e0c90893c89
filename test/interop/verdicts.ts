// Holds us to Rust's verdict on one case.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as core from "@bytetrail/core";
import { hex, toHex } from "../../packages/core/test/minimal.js";
import { codecOf, valueFrom } from "./types.js";

const DERIVED = ["borsh", "bcs", "postcard", "bincode1", "bincode2"];

/** The files of cases, with the least that each holds. Those of `blocks` have the types of other crates. */
export const SUITES = [
  ...["winter", ...DERIVED].map((format) => ({ file: format, format, atLeast: 2000 })),
  ...[...DERIVED, "bincode1-be", "bincode2-be"].map((format) => ({
    file: `${format}.blocks`,
    format,
    atLeast: 400,
  })),
];
export const COMMITTED = fileURLToPath(new URL("vectors", import.meta.url));

export function readLines(folder, name) {
  return readFileSync(join(folder, `${name}.jsonl`), "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/**
 * `{ type, codec, cases }` for each type of one file. A `type` line is followed by its cases. A case has `hex` and either
 * `value` or Rust's `error`; `left` counts left-over bytes, `rewritten` is what Rust writes back if that differs, and
 * `unwritable` is why it refuses a value.
 */
export function readGroups(folder, file) {
  const groups = [];
  for (const line of readLines(folder, file)) {
    if (line.type) groups.push({ type: line.type, codec: codecOf(line.type), cases: [] });
    else groups.at(-1).cases.push(line);
  }
  return groups;
}

function size(value) {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return 1;
  return (Symbol.iterator in value ? [...value] : Object.values(value)).reduce(
    (sum, part) => sum + size(part),
    1,
  );
}

/** Where we refuse what Rust accepts. Each is shown from Rust's side, not taken on our error's word. */
function statedDifference({ type }, verdict, options) {
  const text = JSON.stringify([type, verdict.value]);
  if (type === "list" && verdict.value > 512) return "DepthExceeded";
  if (type.cobs && !hex(verdict.hex).includes(0)) return "UnexpectedEof";
  if (/[ui]size/.test(text) && text.match(/\d+/g)?.some((digits) => BigInt(digits) >= 2n ** 53n))
    return "InvalidValue";
  if (/"(map|set|indexMap|indexSet)"/.test(text)) {
    const onTheWire = core
      .takeFromBytes(codecOf(type, true), hex(verdict.hex), options)
      ._unsafeUnwrap().value;
    if (size(onTheWire) > size(valueFrom(type, verdict.value))) return "DuplicateKey";
  }
  return verdict.left ? "UnconsumedBytes" : undefined;
}

/** A Float32Array is compared as a list, since `deepEqual` would tell one NaN from another by its bits. */
export function assertSame(actual, expected, where?) {
  const comparable = (value) => (value instanceof Float32Array ? { floats: [...value] } : value);
  assert.deepEqual(comparable(actual), comparable(expected), where);
}

export function checkVerdict(format, group, verdict) {
  const { type, codec } = group;
  const options = { format: core.formats[format] };
  const where = `${format} ${JSON.stringify(type)} ${JSON.stringify(verdict)}`;
  if (verdict.unwritable)
    return assert.ok(codec.tryToBytes(valueFrom(type, verdict.value), options).isErr(), where);

  const bytes = hex(verdict.hex);
  const result = codec.fromBytes(bytes, options);
  if (verdict.error) return assert.ok(result.isErr(), where);

  const difference = statedDifference(group, verdict, options);
  assert.equal(result.error?.kind, difference, where);
  const value = valueFrom(type, verdict.value);
  if (difference === "UnconsumedBytes") {
    const taken = core.takeFromBytes(codec, bytes, options)._unsafeUnwrap();
    assertSame(taken.value, value, where);
    assert.equal(taken.bytesRead, bytes.length - verdict.left, where);
  }
  if (difference) return;

  assertSame(result.value, value, where);
  // JavaScript cannot hold a NaN's payload, so we write another NaN and call the input non-canonical.
  const losesPayload = JSON.stringify(verdict.value).includes("NaN with a payload");
  if (!losesPayload) {
    assert.equal(toHex(codec.toBytes(value, options)), verdict.rewritten ?? verdict.hex, where);
    assert.equal(toHex(codec.toBytes(result.value, options)), verdict.rewritten ?? verdict.hex, where);
  }
  const canonical = codec.fromBytes(bytes, { ...options, canonical: true });
  assert.equal(
    canonical.error?.kind,
    verdict.rewritten !== undefined || losesPayload ? "NonCanonical" : undefined,
    where,
  );
}
