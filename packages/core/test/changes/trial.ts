// Holds the verdict on one random edit against what the two codecs do.
import fc from "fast-check";
import { formats } from "../../src/index.js";
import { compareTypes } from "../../src/inspect/index.js";
import { build, isBuildable } from "../fuzz/schemas.js";
import { valuesOf } from "../fuzz/values.js";
import { editedType } from "./edits.js";
import { meansTheSame } from "./meaning.js";

const FORMATS = Object.values(formats);

/** Whether the reader gets from `bytes` what the writer does. */
function readsBack(writer, reader, bytes, format) {
  const [meant, got] = [writer, reader].map(({ schema }) => schema.fromBytes(bytes, format));
  return got.isOk() && meansTheSame({ ...writer, value: meant.value }, { ...reader, value: got.value });
}

/** Random values that `schema` writes and reads, as bytes. */
function storedBy(schema, format, seed) {
  return fc
    .sample(valuesOf(schema), { seed, numRuns: 30 })
    .map((value) => schema.tryToBytes(value, format).unwrapOr(undefined))
    .filter((bytes) => bytes && schema.fromBytes(bytes, format).isOk());
}

/** Throws if the verdict is wrong. Gives what came of the edit, to be counted. */
export function tryEdit(seed) {
  const { before, after, edits } = editedType(seed);
  if (!isBuildable(before) || !isBuildable(after)) return "unbuildable";
  const format = FORMATS[seed % FORMATS.length];
  const [writer, reader] = [before, after].map((source) => ({ source, schema: build(source) }));
  const { verdict, changes } = compareTypes(writer.schema, reader.schema, format);
  const fail = (problem, bytes) => {
    const lines = [`${problem} (seed ${seed}, ${format.name}, ${edits})`, before, after];
    throw new Error([...lines, ...changes.map(({ message }) => message), bytes].join("\n"));
  };

  if (verdict === "safe") {
    const stored = storedBy(writer.schema, format, seed);
    for (const bytes of stored)
      if (!readsBack(writer, reader, bytes, format)) fail("safe, but not for these bytes", bytes);
    return stored.length === 0 ? "unwritable" : changes.length > 0 ? "safe, with a note" : "safe";
  }
  if (verdict === "unknown") return verdict;

  const examples = changes.flatMap(({ example }) => example ?? []);
  for (const { bytes, old } of examples)
    if (old.isErr()) fail("the old type does not read the example", bytes);
  const isShown = (bytes) => !readsBack(writer, reader, bytes, format);
  if (examples.some(({ bytes }) => isShown(bytes))) return "breaking, as its example shows";
  const stored = storedBy(writer.schema, format, seed);
  if (stored.length === 0) return "unwritable";
  return stored.some(isShown) ? "breaking, with no example" : "breaking, though no sample shows it";
}

/** How often each outcome comes of so many seeds. */
export function tryEdits(count, first = 0) {
  const tally = {};
  for (let seed = first; seed < first + count; seed++) {
    const outcome = tryEdit(seed);
    tally[outcome] = (tally[outcome] ?? 0) + 1;
  }
  return tally;
}
