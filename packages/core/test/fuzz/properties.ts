// What must hold for every schema, format, value and input.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import * as core from "../../src/index.js";
import { explain, fromJson, inspect, toJson } from "../../src/inspect/index.js";
import { FileReader } from "../../src/node/index.js";
import { jit } from "../../src/schema/engine.js";
import { MinimalReader } from "../minimal.js";
import { build, schemaSources } from "./schemas.js";
import { damaged, damages, spoiled, valuesOf, WRONG_VALUES } from "./values.js";

const { BudgetedReader, configure, readAll, readStream, SliceReader, SliceWriter } = core;

/** FileReader's buffer, whose end an input is laid across. */
const FILE_BUFFER = 2 ** 16;

function outcome(result, base = 0) {
  if (result.isOk()) return { value: result.value };
  const { kind, path, offset, message, needed } = result.error;
  assert.equal(typeof offset, "number", message);
  return { kind, path, offset: offset - base, message, needed };
}

function inBothEngines(run) {
  configure({ jit: false });
  const interpreted = run();
  configure({ jit: true });
  assert.deepEqual(run(), interpreted, "the engines differ");
  return interpreted;
}

function checkWrite(codec, value, options) {
  const written = inBothEngines(() =>
    codec.tryToBytes(value, options).match(
      (bytes) => ({ bytes }),
      (error) => error.toJSON(),
    ),
  );
  if (!written.bytes) return undefined;
  const { length } = written.bytes;
  assert.equal(codec.serializedSize(value, options), length);
  assert.ok(codec.minSerializedSize(options.format) <= length);
  const exact = new Uint8Array(length);
  new SliceWriter(exact, options).write(codec, value);
  assert.deepEqual(exact, written.bytes);
  if (length > 0)
    assert.throws(() => new SliceWriter(exact.subarray(1), options).write(codec, value), {
      kind: "BufferFull",
    });
  return written.bytes;
}

function checkReaders(codec, bytes, options, budget, file) {
  const read = (reader) => outcome(reader.read(codec));
  const expected = inBothEngines(() => read(new SliceReader(bytes, options)));
  assert.deepEqual(read(new MinimalReader(bytes, options)), expected);
  assert.deepEqual(read(new BudgetedReader(new MinimalReader(bytes, options), bytes.length)), expected);
  assert.deepEqual(read(new BudgetedReader(new SliceReader(bytes, options), bytes.length)), expected);

  const budgeted = inBothEngines(() => read(new SliceReader(bytes, { ...options, budget })));
  assert.deepEqual(read(new BudgetedReader(new MinimalReader(bytes, options), budget)), budgeted);
  assert.deepEqual(
    read(new BudgetedReader(new BudgetedReader(new SliceReader(bytes, options), budget), budget + 1)),
    budgeted,
  );

  const canonical = inBothEngines(() => outcome(codec.fromBytes(bytes, { ...options, canonical: true })));
  if ("value" in canonical)
    assert.deepEqual(codec.toBytes(canonical.value, options), bytes, "canonical accepted another spelling");

  if (!file) return;
  const padding = FILE_BUFFER - budget;
  writeFileSync(file, Buffer.concat([new Uint8Array(padding), bytes]));
  const reader = new FileReader(file, options);
  reader.readSlice(padding);
  assert.deepEqual(outcome(reader.read(codec), padding), expected);
  reader.close();

  const whole = codec.fromBytes(bytes, options);
  assert.deepEqual(inspect(codec, bytes, options).error?.toJSON(), whole.error?.toJSON());
  assert.doesNotMatch(explain(codec, bytes, options), /[^\P{Cc}\n]/u);
}

async function checkChunkings(codec, bytes, options, step) {
  const expected = [...readAll(codec, bytes, options)].map((result) => outcome(result));
  const chunks = Array.from({ length: Math.ceil(bytes.length / step) }, (_, index) =>
    bytes.subarray(index * step, (index + 1) * step),
  );
  const streamed = [];
  for await (const result of readStream(codec, chunks, options)) streamed.push(outcome(result));
  assert.deepEqual(streamed, expected, "the chunkings differ");
}

/** Tries `schemas` random schemas, and returns how many inputs that made. */
export async function fuzz({ schemas, seed }) {
  const folder = mkdtempSync(join(tmpdir(), "bytetrail-fuzz-"));
  const formats = fc.constantFrom(...Object.keys(core.formats));
  const trials = schemaSources.chain((source) =>
    fc.record({
      source: fc.constant(source),
      format: formats,
      maxDepth: fc.constantFrom(512, 512, 512, 1, 2),
      values: fc.array(valuesOf(build(source)), { minLength: 4, maxLength: 4 }),
      edits: fc.array(damages, { minLength: 7, maxLength: 7 }),
      dice: fc.nat(),
    }),
  );
  let cases = 0;
  jit.warmUp = 0;

  const property = fc.asyncProperty(trials, async ({ source, format, maxDepth, values, edits, dice }) => {
    const codec = build(source);
    const options = { format: core.formats[format], maxDepth };
    for (const [index, value] of values.entries()) {
      checkWrite(
        codec,
        spoiled(value, dice >> index, WRONG_VALUES[(dice + index) % WRONG_VALUES.length]),
        options,
      );
      const bytes = checkWrite(codec, value, options);
      if (bytes) {
        assert.deepEqual(
          codec.fromBytes(bytes, { ...options, canonical: true, budget: bytes.length })._unsafeUnwrap(),
          value,
        );
        assert.deepEqual(
          fromJson(codec, toJson(codec, value, { ...options, indent: index }))._unsafeUnwrap(),
          value,
        );
      }
      const original = bytes ?? Uint8Array.of(1, 1, 0, 0);
      const inputs = [original, ...edits.map((edit) => damaged(original, edit))];
      for (const [rank, input] of inputs.entries()) {
        checkReaders(
          codec,
          input,
          options,
          (dice >> rank) % (input.length + 2),
          rank === dice % 8 && join(folder, "input"),
        );
        cases++;
      }
      const stream = Uint8Array.from([...original, ...inputs[1 + (dice % 7)], ...original]);
      await checkChunkings(
        codec,
        stream,
        {
          ...options,
          budget: dice % 3 ? undefined : dice % 50,
          recover: /^(cobs|sized)\(/.test(source) && dice % 2 === 0,
        },
        1 + (dice % 11) + (stream.length >> 5),
      );
    }
  });
  try {
    await fc.assert(property, { numRuns: schemas, seed, endOnFailure: true });
  } finally {
    rmSync(folder, { recursive: true });
  }
  return cases;
}
