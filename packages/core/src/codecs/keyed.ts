import { err, ok } from "neverthrow";
import { type DeserializationError, fault } from "../errors/deserialization-error.js";
import { nonCanonical } from "../errors/faults.js";
import { enclosed, refusal } from "../errors/serialization-error.js";
import { describe } from "../errors/text.js";
import type { ByteReader } from "../io/byte-reader.js";
import type { ByteWriter } from "../io/byte-writer.js";
import { checkCount } from "../io/elements.js";
import type { Format } from "../io/format.js";
import { replayable } from "../io/recording-reader.js";
import type { ReadResult } from "../io/traits.js";
import { partWriter } from "../io/vec-writer.js";
import type { Schema } from "./codec.js";
import { readCollectionLength, writeCollectionLength } from "./collection.js";
import {
  asText,
  compareKeys,
  findRepeat,
  repeatAmongSorted,
  type SortKey,
  sortIndexes,
  sortKeyOf,
} from "./order.js";

// The entries of a map, or with no `value` those of a set: their order, and the refusal of repeats.

export type Entry = [key: unknown, value: unknown];

export function duplicateKey(key: unknown): string {
  return typeof key === "object" && key !== null ? "duplicate key" : `duplicate key: ${describe(key)}`;
}

/** serde writes a set as a plain sequence, so a format's map order does not apply to it. */
function ordersByBytes(format: Format, value: Schema | undefined): boolean {
  return value !== undefined && format.rules.mapOrder === "bytes";
}

export function readEntries(source: ByteReader, key: Schema, value?: Schema): ReadResult<Entry[]> {
  const { format } = source;
  const length = readCollectionLength(source, key);
  if (length.isErr()) return err(length.error);
  const minSize = key.minSerializedSize(format) + (value?.minSerializedSize(format) ?? 0);
  const falseCount = checkCount(source, length.value, minSize);
  if (falseCount) return err(falseCount);

  const byBytes = ordersByBytes(format, value);
  const entries: Entry[] = [];
  const sortKeys: SortKey[] = [];
  const offsets: number[] = [];
  const repeated = (index: number, found: unknown): DeserializationError =>
    fault("DuplicateKey", duplicateKey(found), offsets[index]).inIndex(index);
  let previous: string | undefined;
  let ascending = true;

  for (let index = 0; index < length.value; index++) {
    const start = source.position;
    const recorder = byBytes ? replayable(source) : undefined;
    const readKey = (recorder ?? source).read(key);
    if (readKey.isErr()) return err((value ? readKey.error.inField("key") : readKey.error).inIndex(index));
    offsets.push(start);
    sortKeys.push(sortKeyOf(key, readKey.value));

    // A repeat next to its twin is refused here, which also ends a huge count of empty keys.
    const order = index === 0 ? 1 : compareKeys(sortKeys[index], sortKeys[index - 1]);
    if (order === 0) return err(repeated(index, readKey.value));
    ascending &&= order > 0;

    const current = recorder && asText(recorder.consumedSince(start));
    const inOrder = current === undefined ? order > 0 : previous === undefined || current > previous;
    if (!inOrder && (byBytes || source.canonical)) {
      const seen = findRepeat(sortKeys) === index;
      return err(
        seen ? repeated(index, readKey.value) : nonCanonical("keys are out of order", start).inIndex(index),
      );
    }
    previous = current;

    const readValue = value ? source.read(value) : ok(undefined);
    if (readValue.isErr()) return err(readValue.error.inField("value").inIndex(index));
    entries.push([readKey.value, readValue.value]);
  }

  const repeat = ascending ? undefined : findRepeat(sortKeys);
  return repeat === undefined ? ok(entries) : err(repeated(repeat, entries[repeat][0]));
}

/** An error's index counts in the order of `entries`, not in the order of the wire. */
export function writeEntries(target: ByteWriter, entries: Entry[], key: Schema, value?: Schema): void {
  writeCollectionLength(target, key, entries.length);
  const write = (writer: ByteWriter, index: number, role: "key" | "value", schema: Schema): void => {
    try {
      writer.writeAs(schema, entries[index][role === "key" ? 0 : 1]);
    } catch (thrown) {
      throw enclosed(thrown, (error) => (value ? error.inField(role) : error).inIndex(index));
    }
  };

  // Keys are written aside first, which checks them before anything compares them.
  const keys = partWriter(target);
  const ends = entries.map((_, index) => {
    write(keys, index, "key", key);
    return keys.position;
  });
  const keyBytes = ends.map((end, index) => keys.bytes.subarray(ends[index - 1] ?? 0, end));

  const sortKeys = ordersByBytes(target.format, value)
    ? keyBytes.map(asText)
    : entries.map((entry) => sortKeyOf(key, entry[0]));
  const sorted = sortIndexes(sortKeys);
  const repeat = repeatAmongSorted(sortKeys, sorted);
  if (repeat !== undefined) throw refusal("DuplicateKey", duplicateKey(entries[repeat][0])).inIndex(repeat);
  for (const index of sorted) {
    target.writeBytes(keyBytes[index]);
    if (value) write(target, index, "value", value);
  }
}
