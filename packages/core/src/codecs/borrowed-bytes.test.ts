import { expect, test } from "vitest";
import { expectWire, hex, MinimalReader } from "../../test/support.js";
import { borrowedBytes, readStream, sized } from "../index.js";

test("has the bytes of bytes, and reads a view of the input", () => {
  expectWire(borrowedBytes, hex("0102"), "05 0102");
  const input = Buffer.from(hex("09 07 05 0102"));
  const view = sized(sized(borrowedBytes)).fromBytes(input).value;
  input[3] = 9;
  expect(view).toEqual(hex("0902"));
});

test("is a copy where a reader may use its buffer again", () => {
  for (const [codec, literal] of [
    [borrowedBytes, "05 0102"],
    [sized(borrowedBytes), "07 05 0102"],
  ]) {
    const input = hex(literal);
    const copy = new MinimalReader(input).read(codec).value;
    input.fill(0);
    expect(copy).toEqual(hex("0102"));
  }
});

test("outlives the chunks of a stream", async () => {
  const chunk = new Uint8Array(2);
  function* reusing() {
    for (const byte of [1, 2]) yield Object.assign(chunk, [3, byte]);
  }
  const views = [];
  for await (const record of readStream(borrowedBytes, reusing())) views.push(record.value);
  expect(views).toEqual([hex("01"), hex("02")]);
});
