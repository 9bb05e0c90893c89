import { expect, test, vi } from "vitest";
import { hex } from "../../test/support.js";
import { bool, DecoderStream, EncoderStream, postcard, u8, u32 } from "../index.js";

const drain = async (stream) => {
  const chunks = [];
  for await (const chunk of stream) chunks.push(chunk);
  return chunks;
};

test("values go through both directions", async () => {
  const options = { format: postcard };
  const stream = ReadableStream.from([1, 300])
    .pipeThrough(new EncoderStream(u32, options))
    .pipeThrough(new DecoderStream(u32, options));
  expect((await drain(stream)).map((result) => result.value)).toEqual([1, 300]);
});

test("a fault, or a failing source, is the last chunk", async () => {
  const faulty = await drain(ReadableStream.from([hex("01 00 07 01")]).pipeThrough(new DecoderStream(bool)));
  expect(faulty.map((result) => result.value ?? result.error.kind)).toEqual([true, false, "InvalidBoolean"]);

  const failing = ReadableStream.from(
    (function* () {
      yield hex("01");
      throw new Error("reset");
    })(),
  );
  const failed = await drain(failing.pipeThrough(new DecoderStream(bool)));
  expect(failed.map((result) => result.value ?? result.error.message)).toEqual([
    true,
    "failed to deserialize record[1] → I/O error → reset",
  ]);
});

test("cancelling reaches a source that is silent", async () => {
  const cancel = vi.fn();
  const silent = new ReadableStream({ start: (controller) => controller.enqueue(hex("01")), cancel });
  for await (const _ of silent.pipeThrough(new DecoderStream(u8))) break;
  await vi.waitFor(() => expect(cancel).toHaveBeenCalled());
});

test("a refused value errors the stream with its index", async () => {
  await expect(drain(ReadableStream.from([1, -1]).pipeThrough(new EncoderStream(u8)))).rejects.toThrow(
    "failed to serialize record[1] → invalid value: -1",
  );
});

test("a write after a fault is rejected with that fault", async () => {
  const { readable, writable } = new DecoderStream(bool);
  const writer = writable.getWriter();
  const [results] = await Promise.all([drain(readable), writer.write(hex("07"))]);
  await expect(writer.write(hex("01"))).rejects.toBe(results[0].error);
});
