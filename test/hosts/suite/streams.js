import { bool, cobs, DecoderStream, EncoderStream, readStream } from "bytetrail";
import { User } from "bytetrail/user";
import { ALICE, ALICE_HEX, equal, fromHex, unwrap } from "./assert.js";

async function* byteByByte(hex) {
  for (const byte of fromHex(hex)) yield Uint8Array.of(byte);
}

async function collect(results) {
  const all = [];
  for await (const result of results) all.push(result.isOk() ? result.value : result.error.kind);
  return all;
}

export const streams = {
  async "records from chunks"() {
    const records = await collect(readStream(User, byteByByte(`${ALICE_HEX.repeat(100)}7b`)));
    equal(records, [...new Array(100).fill(ALICE), "UnexpectedEof"]);
  },

  async "frames after a damaged one"() {
    const line = byteByByte("020100 020700 010100");
    equal(await collect(readStream(cobs(bool), line, { recover: true })), [true, "InvalidBoolean", false]);
  },
};

/** Jest's jsdom and React Native have no web streams. */
export const webStreams = {
  async "through an EncoderStream and a DecoderStream"() {
    const users = new ReadableStream({
      start(controller) {
        controller.enqueue(new User(ALICE));
        controller.close();
      },
    });
    const reader = users
      .pipeThrough(new EncoderStream(User))
      .pipeThrough(new DecoderStream(User))
      .getReader();
    equal([unwrap((await reader.read()).value), (await reader.read()).done], [ALICE, true]);
  },

  async "return() releases the source, before a read or during one"() {
    for (const isReading of [false, true]) {
      let isCancelled = false;
      const silent = new ReadableStream({
        cancel() {
          isCancelled = true;
        },
      });
      const records = readStream(User, silent);
      const pending = isReading ? records.next() : { done: true };
      await records.return();
      equal([isCancelled, (await pending).done], [true, true]);
    }
  },
};
